import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { generator, times } from "conformal-test-utils";

const COMMAND = fileURLToPath(new URL("../packages/cli/dist/index.js", import.meta.url));
const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error("maxRSS",process.resourceUsage().maxRSS))';

/** `conformal multi` by split on a CSV file of 20 covariates and 5 responses, with 100 rows to predict. */
export function measureCommand(rows) {
  const folder = mkdtempSync(join(tmpdir(), "conformal-bench-"));
  try {
    const file = join(folder, "rows.csv");
    const responses = times(5, (j) => `y${j}`);
    const random = generator(1);
    const line = (values) => values.map((value) => value.toFixed(5)).join();
    appendFileSync(file, `${[...times(20, (a) => `x${a}`), ...responses]}\n`);
    for (let written = 0; written < rows; written += 10_000) {
      const { x, y } = random.linearData(10_000, 20, 5);
      appendFileSync(file, x.map((row, i) => `${line([...row, ...y[i]])}\n`).join(""));
    }
    appendFileSync(
      file,
      random
        .matrix(100, 20)
        .map((row) => `${line(row)},,,,,\n`)
        .join(""),
    );

    const start = performance.now();
    const { status, stderr } = spawnSync(
      process.execPath,
      [
        "--import",
        REPORT_MEMORY,
        COMMAND,
        "multi",
        file,
        "--y",
        responses.join(),
        "--format",
        "csv",
      ],
      { encoding: "utf8" },
    );
    if (status !== 0) throw new Error(stderr);
    return {
      median: performance.now() - start,
      megabytes: (stderr.match(/maxRSS (\d+)/)[1] * 1024) / 1e6,
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
