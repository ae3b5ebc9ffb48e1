import { once } from "node:events";
import {
  chmodSync,
  chownSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { parse } from "csv-parse/sync";
import { describe, expect, test, vi } from "vitest";
import { writeFiles } from "../src/output/write.js";
import { clearProgress, progressBar } from "../src/terminal/progress.js";
import { workspace } from "./harness.js";
import { days, longRecords, toCsv, walkers } from "./samples.js";

const { folder, json, path, read, refusal, start, succeed, write } = workspace();
write("days.csv", toCsv(days(60)));
write("new.csv", toCsv(days(3, 999)));
write("many.csv", toCsv(days(20_000)));
const base = "multi days.csv --y start,end --id day";

test("in CSV, text cannot run as a formula and negative numbers stay numbers", async () => {
  const labels = ["=1+1", "+A1", "-A1", "@SUM(A1)", "-5", 'a,"b"', "a;=1"];
  const input = JSON.stringify(labels.map((day) => ({ day, rain: 100 })));
  const rows = parse((await succeed(`${base} --x rain --new - --format csv`, { input })).stdout, {
    columns: true,
  });
  expect(rows.map(({ day }) => day)).toEqual([
    "'=1+1",
    "'+A1",
    "'-A1",
    "'@SUM(A1)",
    "-5",
    'a,"b"',
    "a;=1",
  ]);
  const [lower] = (await json(`${base} --x rain --new -`, { input })).regions[0].lower;
  expect(lower).toBeLessThan(0);
  expect(rows[0].start_lower).toBe(String(lower));
});

test("the table keeps enough digits to show a narrow region far from zero", async () => {
  const input = toCsv(days(60).map(({ start }) => ({ y: 1e6 + start / 1000 })));
  const [{ lower }] = (await json("multi - --y y", { input })).regions;
  const [, row] = (await succeed("multi - --y y", { input })).stdout.split("\n");
  expect(Number(row.split(/ +/)[2])).toBeCloseTo(lower[0], 4);
});

describe("--out", () => {
  test("takes its format from its name, writes through a link and keeps the file's mode", async () => {
    chmodSync(write("real.json", "old"), 0o600);
    symlinkSync("real.json", path("link.json"));
    expect((await succeed(`${base} --new new.csv --out link.json`)).stdout).toBe("");
    expect(JSON.parse(read("real.json")).regions).toHaveLength(3);
    expect(lstatSync(path("link.json")).isSymbolicLink()).toBe(true);
    expect(statSync(path("real.json")).mode & 0o777).toBe(0o600);
  });

  test("writes through links to a file that is not there yet", async () => {
    symlinkSync("next.csv", path("latest.csv"));
    symlinkSync("future.csv", path("next.csv"));
    expect(await refusal(`${base} --new new.csv --out latest.csv --save future.csv`)).toContain(
      "same file",
    );
    await succeed(`${base} --new new.csv --out latest.csv`);
    expect(lstatSync(path("latest.csv")).isSymbolicLink()).toBe(true);
    expect(read("future.csv")).toMatch(/^day,/);
  });

  test.each([
    ["absent/a.csv", /no such file or folder/],
    ["circle.csv", /links run in a circle/],
  ])("refuses a link to %s", async (target, message) => {
    const name = target.replace("/", "-");
    symlinkSync(target, path(name));
    expect(await refusal(`${base} --new new.csv --out ${name}`)).toMatch(message);
  });

  test.runIf(process.getuid?.() === 0)("keeps the owner of a file", async () => {
    chownSync(write("theirs.csv", "old"), 1234, 5678);
    await succeed(`${base} --new new.csv --out theirs.csv`);
    expect(statSync(path("theirs.csv"))).toMatchObject({ uid: 1234, gid: 5678 });
    expect(read("theirs.csv")).toMatch(/^day,/);
  });

  test.each([3, 100_000])("keeps the hard links of a file of %d bytes", async (size) => {
    linkSync(write(`one${size}.csv`, "x".repeat(size)), path(`two${size}.csv`));
    const line = `${base} --new new.csv --format csv`;
    const before = readdirSync(folder);
    await succeed(`${line} --out one${size}.csv`);
    expect([read(`two${size}.csv`), readdirSync(folder)]).toEqual([
      (await succeed(line)).stdout,
      before,
    ]);
    expect(await refusal(`${line} --out one${size}.csv --save two${size}.csv`)).toContain(
      "same file",
    );
  });

  test("is left as it was by a run that fails", async () => {
    write("kept.csv", "old");
    await refusal(`${base} --new - --out kept.csv`, {
      input: "rain,temp,zone\n1,warm,east\n",
      env: {},
    });
    expect(read("kept.csv")).toBe("old");
  });

  test("is left as it was, with no draft beside it, if another output fails midway", async () => {
    write("kept.csv", "old");
    const before = readdirSync(folder);
    function* broken() {
      yield "half";
      throw new Error("no more");
    }
    const files = [
      { path: path("kept.csv"), content: ["new"] },
      { path: path("other.csv"), content: broken() },
    ];
    await expect(writeFiles(files)).rejects.toThrow("no more");
    expect(read("kept.csv")).toBe("old");
    expect(readdirSync(folder)).toEqual(before);
  });

  linkSync(path("days.csv"), path("alias.csv"));
  test.each([
    ["--out ./days.csv", /also an input/],
    ["--out alias.csv", /also an input/],
    ["--save new.csv", /also an input/],
    ["--out a.json --save ./a.json", /the same file/],
    ["--out absent/a.csv", /no such file or folder/],
    ["--plot a.pdf", /.svg, .png or .html/],
  ])("%s is refused", async (flags, message) =>
    expect(await refusal(`${base} --new new.csv ${flags}`)).toMatch(message),
  );
});

describe("--plot", () => {
  test("writes a report in which a column's name stays text", async () => {
    const name = "<script>alert(1)</script> & x";
    const input = toCsv(days(60)).replace("start", name);
    await succeed(["multi", "-", "--y", `${name},end`, "--new", "new.csv", "--plot", "a.html"], {
      input,
    });
    expect(read("a.html")).toContain("with probability at least 90%");
    expect(read("a.html")).toContain("&lt;script&gt;alert(1)");
    expect(read("a.html")).not.toContain("<script>alert");
  });

  test("draws bands from a pipe as SVG, and an evaluation as PNG", async () => {
    const input = toCsv(longRecords(walkers(30)));
    await succeed("fd - --id child --time t --y hip,knee --plot a.svg", { input, env: {} });
    expect(read("a.svg")).toMatch(/<svg.*>knee</s);
    await succeed(`${base} --evaluate --plot a.png`);
    expect(readFileSync(path("a.png")).toString("latin1", 1, 4)).toBe("PNG");
  });
});

describe("on the terminal", () => {
  const watch = (child) => {
    let stderr = "";
    child.stderr.on("data", (text) => (stderr += text));
    return once(child, "close").then(([status, signal]) => ({ status, signal, stderr }));
  };

  test("a closed pipe ends the run quietly", async () => {
    const child = start(`${base} --new many.csv`);
    child.stdout.once("data", () => child.stdout.destroy());
    const { status, stderr } = await watch(child);
    expect(status).toBe(0);
    expect(stderr).not.toMatch(/error|EPIPE/i);
  });

  test("Ctrl-C ends long work quietly, with no bar in the pipe and the output untouched", async () => {
    write("kept.csv", "old");
    const child = start(
      "multi many.csv --y start --id day --evaluate --folds 20000 --out kept.csv",
    );
    child.stderr.once("data", () => child.kill("SIGINT"));
    const { signal, stderr } = await watch(child);
    expect(signal).toBe("SIGINT");
    expect(stderr).not.toMatch(/error|\r/i);
    expect(read("kept.csv")).toBe("old");
  });

  test("a bar appears only on a terminal, once work has gone on for a while, and is erased", () => {
    const stderr = { isTTY: false, write: vi.fn() };
    vi.spyOn(process, "stderr", "get").mockReturnValue(stderr);
    vi.stubEnv("TERM", "xterm");
    const clock = vi.spyOn(performance, "now").mockReturnValue(0);
    expect(progressBar("Fitting")).toBeUndefined();
    stderr.isTTY = true;
    const bar = progressBar("Fitting");
    bar({ done: 1, total: 8 });
    clock.mockReturnValue(1000);
    bar({ done: 2, total: 8 });
    clearProgress();
    vi.restoreAllMocks();
    vi.unstubAllEnvs();
    expect(stderr.write.mock.calls.flat()).toEqual([
      expect.stringMatching(/Fitting █{6}░{18} 25%, 3 s left$/),
      "\r\u001b[2K",
    ]);
  });
});
