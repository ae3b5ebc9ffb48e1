import { spawnSync } from "node:child_process";
import { closeSync, openSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parquetReadObjects } from "hyparquet";
import { expect, onTestFinished, test } from "vitest";
import { workspace } from "./harness.js";
import { days, toCsv } from "./samples.js";

const { folder, path, write, read, succeed, json } = workspace();
const built = (name) => new URL(`../dist/${name}`, import.meta.url);
const isPosix = process.platform !== "win32";
write("days.csv", toCsv(days(30)));
write("new.csv", "day,rain\n\u001b[31mred\u009b,1\n=2,3\n");
const line = "multi days.csv --y start --x rain --id day --new new.csv";

test.runIf(isPosix)("/dev/stdout and /dev/fd/3 add to the logs that they stand for", () => {
  const logs = ["out.log", "saved.log"].map((name) => openSync(write(name, "earlier\n"), "a"));
  const words = `${line} --format csv --out /dev/stdout --save /dev/fd/3`.split(" ");
  const { status } = spawnSync(process.execPath, [fileURLToPath(built("index.js")), ...words], {
    cwd: folder,
    stdio: ["ignore", logs[0], "ignore", logs[1]],
  });
  for (const log of logs) closeSync(log);
  expect(status).toBe(0);
  expect(read("out.log")).toMatch(/^earlier\nday,start_prediction/);
  expect(read("saved.log")).toMatch(/^earlier\n\{"format":"conformal-cli"/);
});

test.each(["csv", "json"])("%s keeps control characters from a terminal alone", async (format) => {
  expect((await succeed(`${line} --format ${format}`)).stdout).toContain("red\u009b");
  const { isTTY } = process.stdout;
  onTestFinished(() => {
    process.stdout.isTTY = isTTY;
  });
  process.stdout.isTTY = true;
  const { stdout } = await succeed(`${line} --format ${format}`);
  expect(stdout).toContain("[31mred");
  expect(stdout).not.toMatch(/[^\P{Cc}\n]/u);
});

test.runIf(isPosix)("a hangup in mid-write leaves the old file, and no other", () => {
  write("kept.csv", "old");
  const before = readdirSync(folder);
  const script = `
    import { writeFiles } from "${built("output/write.js")}";
    function* content() {
      process.kill(process.pid, "SIGHUP");
      for (let block = 0; block < 1000; block++) yield "x".repeat(1 << 16);
    }
    await writeFiles([{ path: "kept.csv", content: content() }]);`;
  const { signal } = spawnSync(process.execPath, ["--input-type=module", "-e", script], {
    cwd: folder,
  });
  expect([signal, read("kept.csv"), readdirSync(folder)]).toEqual(["SIGHUP", "old", before]);
});

test("Parquet holds the numbers of the JSON output, infinite ones too, and labels as they are", async () => {
  const rowsOf = async (words) => {
    await succeed(`${words} --out rows.parquet`);
    return parquetReadObjects({ file: new Uint8Array(readFileSync(path("rows.parquet"))).buffer });
  };
  const { regions } = await json(line);
  expect(await rowsOf(line)).toEqual(
    regions.map(({ id, prediction, lower, upper }) => ({
      day: id,
      start_prediction: prediction[0],
      start_lower: lower[0],
      start_upper: upper[0],
    })),
  );
  expect((await rowsOf(`${line} --alpha 0.01`))[0].start_upper).toBe(Infinity);
  expect(await rowsOf("multi days.csv --y start --evaluate")).toMatchObject([
    { method: "split", total: 30 },
  ]);
});
