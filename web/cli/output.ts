// Results go to standard output, and all else to standard error. A reader such as `head` may leave either early.

export function complain(words: string, code: number): void {
  console.error(`dnehb: ${words}`);
  process.exitCode = code;
}

/** Resolves to whether anyone still reads. */
export async function print(text: string): Promise<boolean> {
  const failure = await new Promise<NodeJS.ErrnoException | null | undefined>((done) =>
    process.stdout.write(text, done),
  );
  if (failure && failure.code !== "EPIPE") complain(`the results could not be written: ${failure.message}`, 1);
  return !failure;
}

// Unheard, a stream's error would end the process with a stack trace.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
