/**
 * Draws rules that pass the checker, from every part of the language. Most stay finite for a few steps.
 * `more` has further shapes, in which A is a value of the kind wanted, S a scalar, R a row and U a roster.
 */
export function drawRule({ whole, pick }, more = {}) {
  const known = {
    scalar: ["alpha", "beta", "c", "0.5", "1/(k + 2)", "degree/m"],
    row: ["z", "last(z)"],
    roster: ["me"],
  };
  let exchanges = 0;
  const shapes = {
    any: [
      "(A + A)/2",
      "(A - A)",
      "S*A",
      "A*S",
      "A*A",
      "-A",
      "A/(2 + abs(A))",
      "(A + S)",
      "min(A, A)",
      "max(A, S)",
      "sign(A)",
    ],
    rare: ["sqrt(abs(A))", "tanh(A)", "sin(A)*cos(A)", "log(1 + A^2)", "exp(-abs(A))", "abs(A)^1.5"],
    exchange: ["mix(A)", "mix(A)", "heard(A)/m", "push(A)"],
    scalar: ["norm(R)/m", "dot(R, R)/9", "mine(U)", "dot(U, S)", "norm(grad(R))/9", "dot(own(R), R)"],
    row: [
      "alpha*grad(R)",
      "(R - alpha*grad(R))",
      "(grad(R)/9 + R)",
      "clip(R)",
      "own(R)",
      "others(R)",
      "own(S)",
      "prox(R, alpha)",
      "clip(grad(R))",
    ],
    roster: [],
  };
  for (const [family, added] of Object.entries(more)) shapes[family].push(...added);
  function draw(kind, depth) {
    if (depth === 0 || whole(0, 9) === 0) return `(${pick(known[kind])})`;
    const family = pick(["any", "any", "any", "exchange", "exchange", kind, kind, kind, kind, "rare"]);
    const heard = family === "exchange" && exchanges++ < 16;
    const options = heard
      ? [...shapes.exchange, ...(kind === "row" ? ["relay(A)"] : [])]
      : family === "exchange"
        ? []
        : shapes[family];
    const kinds = { A: kind, S: "scalar", R: "row", U: "roster" };
    return `(${pick(options.length > 0 ? options : shapes.any).replace(/[ASRU]/g, (slot) => draw(kinds[slot], depth - 1))})`;
  }
  const lines = ["param c = 0.3"];
  const states = Array.from({ length: whole(0, 3) }, (_, i) => [`s${i}`, pick(["scalar", "row", "row", "roster"])]);
  for (const [name, kind] of states) {
    lines.push(
      `state ${name} = ${pick({ scalar: ["1"], row: ["0*z", "grad(z)/9", "last(z)"], roster: ["me"] }[kind])}`,
    );
    known[kind].push(name, `last(${name})`);
  }
  const names = Array.from({ length: whole(0, 3) }, (_, i) => [
    `v${i}`,
    pick(["scalar", "row", "row", "row", "roster"]),
  ]);
  const statements = [...names, ...[...states, ["z", "row"]].map(([name, kind]) => [`${name}'`, kind])];
  while (statements.length > 0) {
    const [[name, kind]] = statements.splice(whole(0, Math.min(1, statements.length - 1)), 1);
    lines.push(`${name} = ${draw(kind, whole(1, 3))}`);
    known[kind].push(name, name, name);
  }
  return lines.join("\n");
}
