import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect } from "vitest";

export const bin = fileURLToPath(new URL("../dist/index.js", import.meta.url));

/** Splits a command line at spaces, unless it is a list already. */
const words = (line) => (Array.isArray(line) ? line : line.split(" "));

/** A folder of the test file's own, and ways to run the built command in it. */
export function workspace() {
  const folder = mkdtempSync(join(tmpdir(), "conformal-cli-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  const run = (line, options = {}) =>
    spawnSync(process.execPath, [bin, ...words(line)], {
      cwd: folder,
      env: {},
      encoding: "utf8",
      maxBuffer: 1 << 26,
      ...options,
    });
  const succeed = (line, options = {}) => {
    const result = run(line, options);
    expect(result.status, result.stderr).toBe(0);
    return result;
  };
  return {
    folder,
    path,
    run,
    succeed,
    start: (line) => spawn(process.execPath, [bin, ...words(line)], { cwd: folder, env: {} }),
    write(name, content) {
      writeFileSync(path(name), content);
      return path(name);
    },
    read: (name) => readFileSync(path(name), "utf8"),
    json: (line, options = {}) =>
      JSON.parse(succeed([...words(line), "--format", "json"], options).stdout),
    /** The one message of a run that must be refused. */
    refusal(line, options = {}) {
      const { status, stdout, stderr } = run(line, options);
      expect(status, stderr).toBe(2);
      expect(stdout).toBe("");
      expect(stderr).not.toMatch(/^\s+at /m);
      expect(stderr.match(/^Error: /gm)).toHaveLength(1);
      return stderr.slice(stderr.indexOf("Error: "));
    },
  };
}

/** The corners of regions or bands, as the JSON output gives them. */
export function corners(regions) {
  const plain = regions.map(({ prediction, lower, upper }) => ({ prediction, lower, upper }));
  const spell = (_, value) => (Math.abs(value) === Infinity ? String(value) : value);
  return JSON.parse(
    JSON.stringify(plain, (key, value) => (typeof value === "number" ? spell(key, value) : value)),
  );
}
