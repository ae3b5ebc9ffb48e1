import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { inspect } from "node:util";

const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'](\.\.?\/[^"'\n]+)["']/g;

export function isFile(url: URL): boolean {
  try {
    return statSync(url).isFile();
  } catch {
    return false;
  }
}

/**
 * A hash of a module's text and of the files that it imports by relative path. It ignores where
 * they lie and how their lines end, which differ between machines that run the same code.
 */
export function hashSource(url: string): string {
  const hash = createHash("sha256");
  const files = new Set([url]);
  for (const file of files) {
    if (!isFile(new URL(file))) continue;
    const text = readFileSync(new URL(file), "latin1").replaceAll("\r\n", "\n");
    hash.update(`${text.length}:${text}`);
    for (const [, path] of text.matchAll(RELATIVE_IMPORT)) files.add(new URL(path, file).href);
  }
  return hash.digest("hex");
}

/** Equal for the same source with equal options, whatever the order of their keys. */
export function fingerprintOf(source: string, options: unknown): string {
  const whole = { depth: null, maxArrayLength: null, maxStringLength: null };
  const text = inspect(options, { ...whole, sorted: true, compact: true, breakLength: Infinity });
  return createHash("sha256").update(source).update(text).digest("hex");
}
