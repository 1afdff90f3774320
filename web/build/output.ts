import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

type Content = string | Uint8Array;

export function digest(content: Content, encoding: "hex" | "base64"): string {
  return createHash("sha256").update(content).digest(encoding);
}

/** What names a file, or a cache, by its content. */
export const shortHash = (content: Content): string => digest(content, "hex").slice(0, 10);

/** The site's files, gathered in memory so that a failed build leaves dist/ as it was. */
export class Output {
  readonly files = new Map<string, Content>();

  add(name: string, content: Content): void {
    this.files.set(name, content);
  }

  /** Adds a file named by its content, so that no cache can mix two releases, and returns the name. */
  addHashed(stem: string, extension: string, content: Content): string {
    const name = `${stem}-${shortHash(content)}.${extension}`;
    this.add(name, content);
    return name;
  }

  write(folder: string): void {
    const staging = ".cache/staging";
    rmSync(staging, { recursive: true, force: true });
    for (const [name, content] of this.files) {
      mkdirSync(dirname(join(staging, name)), { recursive: true });
      writeFileSync(join(staging, name), content);
    }
    // The folder itself stays, for a server that has it open.
    mkdirSync(folder, { recursive: true });
    for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true });
    for (const name of readdirSync(staging)) renameSync(join(staging, name), join(folder, name));
  }
}
