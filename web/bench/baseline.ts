// The speed to beat: DNE-HB as a careful JavaScript programmer writes it. Typed arrays, one
// fused pass, market totals in place of a dense Jacobian, a stop check that exits early,
// no allocation in the loop. Random Cournot game, shuffled cycle, uniform weights.
// biome-ignore-all lint/style/noNonNullAssertion: a check on each index would slow the yardstick

export interface Workload {
  firms?: number;
  markets?: number;
  decisions?: number;
  alpha?: number;
  beta?: number;
  iterations: number;
}

export function baseline({
  firms: m = 20,
  markets = 7,
  decisions: n = 32,
  alpha = 0.01,
  beta = 0.5,
  iterations,
}: Workload): { nanosPerIteration: number; agreed: number } {
  const draw = (count: number, low: number, high: number) =>
    Float64Array.from({ length: count }, () => low + (high - low) * Math.random());
  const owner = Int32Array.from({ length: n }, (_, j) => j % m);
  const market = Int32Array.from({ length: n }, (_, j) => ((j % m) + Math.floor(j / m)) % markets);
  const sellers = Array.from({ length: markets }, (_, h) =>
    Int32Array.from(market.keys()).filter((j) => market[j]! === h),
  );
  const Q = draw(n, 5, 8),
    q = draw(n, 1, 2),
    intercept = draw(markets, 10, 20),
    slope = draw(markets, 0.01, 0.02);
  const order = Int32Array.from({ length: m }, (_, i) => i),
    sender = new Int32Array(m);
  let z = draw(m * n, 0, 1),
    previous = z.slice(),
    next = z.slice(),
    agreed = 0;

  const start = performance.now();
  for (let k = 0; k < iterations; k++) {
    for (let i = m - 1; i > 0; i--) {
      const j = (Math.random() * (i + 1)) | 0,
        held = order[i]!;
      order[i] = order[j]!;
      order[j] = held;
    }
    for (let i = 0, last = order[m - 1]!; i < m; last = order[i++]!) sender[order[i]!] = last;
    for (let i = 0; i < m; i++) {
      const a = i * n,
        b = sender[i]! * n;
      for (let j = 0; j < n; j++) {
        const mine = z[a + j]!;
        next[a + j] = 0.5 * mine + 0.5 * z[b + j]! + beta * (mine - previous[a + j]!);
      }
    }
    for (let j = 0; j < n; j++) {
      const a = owner[j]! * n,
        b = sender[owner[j]!]! * n,
        h = market[j]!,
        list = sellers[h]!;
      let total = 0;
      for (let s = 0; s < list.length; s++) total += 0.5 * (z[a + list[s]!]! + z[b + list[s]!]!);
      const x = 0.5 * (z[a + j]! + z[b + j]!);
      next[a + j]! -= alpha * (2 * Q[j]! * x + q[j]! - intercept[h]! + slope[h]! * (total + x));
    }
    const spare = previous;
    previous = z;
    z = next;
    next = spare;
    let low = z[0]!,
      high = low;
    for (let i = 1; i < m; i++) {
      const value = z[i * n]!;
      if (value < low) low = value;
      else if (value > high) high = value;
    }
    if (high - low < 1e-5) agreed++;
  }
  return { nanosPerIteration: ((performance.now() - start) * 1e6) / iterations, agreed };
}
