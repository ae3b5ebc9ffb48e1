import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import { afterAll, expect, vi } from "vitest";
import { main } from "../dist/main.js";

const bin = fileURLToPath(new URL("../dist/index.js", import.meta.url));

/** Splits a command line at spaces, unless it is a list already. */
const words = (line) => (Array.isArray(line) ? line : line.split(" "));

/** Runs the built command with its streams captured, which saves starting Node each time. */
async function runHere(line, folder, input) {
  const output = { stdout: "", stderr: "" };
  const home = process.cwd();
  const spies = [
    vi.spyOn(process, "stdin", "get").mockReturnValue(Readable.from([Buffer.from(input)])),
    ...["stdout", "stderr"].map((name) =>
      vi.spyOn(process[name], "write").mockImplementation((text) => {
        output[name] += text;
        return true;
      }),
    ),
  ];
  process.chdir(folder);
  try {
    return { status: await main(line), ...output };
  } finally {
    process.chdir(home);
    for (const spy of spies) spy.mockRestore();
  }
}

/**
 * A folder of the test file's own, and ways to run the command in it. Given an `env`, it runs in a
 * process of its own.
 */
export function workspace() {
  const folder = mkdtempSync(join(tmpdir(), "conformal-cli-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  const run = (line, { input = "", env = undefined } = {}) =>
    env
      ? spawnSync(process.execPath, [bin, ...words(line)], {
          cwd: folder,
          encoding: "utf8",
          input,
          env,
        })
      : runHere(words(line), folder, input);
  const succeed = async (line, options = {}) => {
    const result = await run(line, options);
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
    json: async (line, options = {}) =>
      JSON.parse((await succeed([...words(line), "--format", "json"], options)).stdout),
    /** The one message of a run that must be refused. */
    async refusal(line, options = {}) {
      const { status, stdout, stderr } = await run(line, options);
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
