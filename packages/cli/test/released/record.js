// Records what a built release gives for each line: node record.js PATH/packages/cli/dist
// Run it only on the release, to add lines. Run on a later build, it would hide every break.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Readable } from "node:stream";
import { pathToFileURL } from "node:url";
import { lines, writeInputs } from "./lines.js";
import { inputsChecksum, recordingPath, resultOf, valueOfFlag } from "./results.js";

if (process.argv.length !== 3) throw new Error("Give the path of a release's packages/cli/dist.");
const { main } = await import(pathToFileURL(resolve(process.argv[2], "main.js")).href);
delete process.env.CONFORMAL_REDIS_URL;

async function run({ words, stdin }) {
  const output = { stdout: "", stderr: "" };
  const value = Readable.from([stdin ? readFileSync(stdin) : Buffer.alloc(0)]);
  Object.defineProperty(process, "stdin", { value, configurable: true });
  for (const name of ["stdout", "stderr"]) {
    process[name].write = (text) => {
      output[name] += text;
      return true;
    };
  }
  try {
    return { status: await main(words), ...output };
  } finally {
    for (const name of ["stdout", "stderr"]) delete process[name].write;
  }
}

/** Drops what is never compared, so that the recording is small and the same every time. */
function compact(key, value) {
  if (key === "warnings") return [];
  if (key === "seconds") return 0;
  if (key === "csv") {
    const at = value.columns.indexOf("seconds");
    return at < 0 ? value : { ...value, rows: value.rows.map((row) => row.with(at, 0)) };
  }
  return typeof value === "number" && !Number.isInteger(value) ? +value.toPrecision(13) : value;
}

/** The flags in the help of each command, and of the program itself. */
async function listedFlags() {
  const flags = {};
  for (const command of ["", "multi", "fd", "predict", "forecast", "worker"]) {
    const { stdout } = await run({ words: [command, "--help"].filter(Boolean) });
    flags[command] = [...stdout.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(([, flag]) => flag);
  }
  return flags;
}

async function record(folder) {
  const [results, saved, faults] = [{}, {}, []];
  for (const entry of lines) {
    const output = await run(entry);
    if (output.status !== (entry.isRefused ? 2 : 0)) {
      faults.push(`${entry.line}\nexits with ${output.status}: ${output.stderr}`);
      continue;
    }
    results[entry.line] = resultOf(entry, output, folder);
    const name = valueOfFlag(entry, "--save");
    if (name && !entry.isRefused) saved[name] = readFileSync(name, "utf8");
  }
  if (faults.length > 0) throw new Error(`Nothing was recorded.\n${faults.join("\n")}`);
  const section = (object) => {
    const line = ([key, value]) => `${JSON.stringify(key)}:${JSON.stringify(value, compact)}`;
    return `{\n${Object.entries(object).map(line).join(",\n")}\n}`;
  };
  const flags = section(await listedFlags());
  return `{"inputs":"${inputsChecksum()}",\n"flags":${flags},\n"results":${section(results)},\n"saved":${section(saved)}}\n`;
}

const folder = mkdtempSync(join(tmpdir(), "conformal-release-"));
try {
  writeInputs(folder);
  process.chdir(folder);
  writeFileSync(recordingPath, await record(folder));
  console.log(`Recorded ${lines.length} lines.`);
} finally {
  process.chdir(tmpdir());
  rmSync(folder, { recursive: true });
}
