import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { times } from "conformal-test-utils";
import { findPython } from "../scripts/workspace/python.js";
import { namesOf, writeCategories, writeCsv, writeParquet, writeXlsx } from "./tables.js";

const COMMAND = fileURLToPath(new URL("../packages/cli/dist/index.js", import.meta.url));
const SCRIPT = fileURLToPath(new URL("split-by-hand.py", import.meta.url));
const REPORT_USAGE =
  'data:text/javascript,process.on("exit",()=>{const u=process.resourceUsage();' +
  'console.error("usage",u.maxRSS,u.userCPUTime+u.systemCPUTime)})';

/** Each is `conformal multi` by split. `write` makes its file, which has `q` responses. */
const workloads = [
  { name: "CSV, 100,000 × 25", q: 5, write: (file) => writeCsv(file, 1e5, 20, 5) },
  {
    name: "CSV, 1,000,000 × 25",
    q: 5,
    write: (file) => writeCsv(file, 1e6, 20, 5),
    hasPeer: true,
  },
  {
    name: "Parquet, 1,000,000 × 25",
    q: 5,
    write: (file) => writeParquet(file, 1e6, 20, 5),
  },
  {
    name: "xlsx, 1,000,000 × 5",
    q: 2,
    write: (file) => writeXlsx(file, 1e6, 3, 2),
  },
  { name: "CSV, 20,000 rows, 100 levels", q: 1, write: (file) => writeCategories(file, 2e4, 100) },
  {
    name: "CSV, 20,000 rows, 1,000 levels",
    q: 1,
    write: (file) => writeCategories(file, 2e4, 1000),
  },
];

/** The middle one of three runs of a whole process, by the clock. */
function measure(program, words) {
  const runs = times(3, () => {
    const start = performance.now();
    const { status, stderr } = spawnSync(program, words, { encoding: "utf8" });
    if (status !== 0) throw new Error(stderr);
    const [, kilobytes, microseconds] = stderr.match(/usage (\d+) (\d+)/);
    const median = performance.now() - start;
    return { median, cpu: microseconds / 1000, megabytes: (kilobytes * 1024) / 1e6 };
  });
  return runs.sort((a, b) => a.median - b.median)[1];
}

/** Times the command on each form of file, and the same work in Python where its libraries are found. */
export function* measureCommand(isWanted) {
  const python = findPython();
  const folder = mkdtempSync(join(tmpdir(), "conformal-bench-"));
  const file = join(folder, "table");
  try {
    for (const { name, q, write, hasPeer } of workloads) {
      if (!isWanted(name)) continue;
      write(file);
      const responses = namesOf("y", q).join();
      const words = [COMMAND, "multi", file, "--y", responses, "--format", "csv"];
      yield { name, ...measure(process.execPath, ["--import", REPORT_USAGE, ...words]) };
      if (!hasPeer || !python) continue;
      const peer = measure(python, [SCRIPT, file, responses]);
      yield { name: "the same with pandas and scikit-learn", ...peer };
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const commandWorkloads = workloads.map(({ name }) => name);
