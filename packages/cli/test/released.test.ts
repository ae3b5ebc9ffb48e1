import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { workspace } from "./harness.js";
import { lines, writeInputs } from "./released/lines.js";
import {
  differences,
  inputsChecksum,
  recordingPath,
  resultOf,
  valueOfFlag,
} from "./released/results.js";

const recording = JSON.parse(readFileSync(recordingPath, "utf8"));
const { folder, path, read, run, write } = workspace();
writeInputs(folder);

async function expectAsRecorded(entry) {
  const output = await run(entry.words, { input: entry.stdin ? read(entry.stdin) : "" });
  const result = resultOf(entry, output, folder);
  const found = differences(result, recording.results[entry.line], entry.isLearnt);
  expect(found.slice(0, 10), output.stderr).toEqual([]);
}

const named = (entries) => entries.map((entry) => [entry.line, entry]);

test("the recording is of these lines and these inputs", () => {
  expect(lines.map(({ line }) => line)).toEqual(Object.keys(recording.results));
  expect(inputsChecksum()).toBe(recording.inputs);
});

test("each flag in the release's help is in a line of its command that succeeds", () => {
  const isUsed = (command, flag) =>
    lines.some(
      ({ words, isRefused }) =>
        !isRefused && words[0] === (command || flag) && words.includes(flag),
    );
  const unused = Object.entries(recording.flags).flatMap(([command, flags]) =>
    flags.filter((flag) => !isUsed(command, flag)).map((flag) => `${command} ${flag}`),
  );
  // These need a Redis server.
  expect(unused).toEqual([
    "multi --redis",
    "fd --redis",
    "worker --redis",
    "worker --model",
    "worker --scale-model",
  ]);
});

describe("as the release did", () => {
  test.each(named(lines))("%s", async (_, entry) => {
    // A line that is run alone has no predictor yet.
    const { savedBy } = entry;
    if (savedBy && !existsSync(path(valueOfFlag(savedBy, "--save")))) await run(savedBy.words);
    await expectAsRecorded(entry);
  });
});

describe("from the file that the release saved", () => {
  test.each(named(lines.filter(({ savedBy }) => savedBy)))("%s", async (_, entry) => {
    const file = write(`released-${entry.words[1]}`, recording.saved[entry.words[1]]);
    // Nothing is learnt anew, so the numbers of `auto` must hold too.
    await expectAsRecorded({ ...entry, words: entry.words.with(1, file), isLearnt: false });
  });
});

describe("the comparison", () => {
  const json = (value) => ({ json: { id: 1, lower: [2.5], warnings: [], seconds: 0, ...value } });
  const csv = (columns, ...rows) => ({ csv: { columns, rows, tail: [""] } });
  const table = csv(["id", "y_lower"], [1, 2.5]);

  test.each([
    ["rounding", json({ lower: [2.5 + 1e-9] }), json(), false],
    ["more fields, warnings and time", json({ a: 1, warnings: ["a"], seconds: 2 }), json(), false],
    ["a learnt field", json({ lower: [3] }), json(), true],
    ["a learnt column", csv(["id", "y_lower"], [1, 3]), table, true],
  ])("allows %s", (_, now, then, isLearnt) => expect(differences(now, then, isLearnt)).toEqual([]));

  test.each([
    ["a changed number", json({ lower: [2.5 + 1e-8] }), json(), false],
    ["a lost field", json({ id: undefined }), json(), false],
    ["a warning that is not text", json({ warnings: [{}] }), json(), false],
    ["a changed label beside learnt numbers", json({ id: 2 }), json(), true],
    ["a learnt bound that became infinite", json({ lower: ["-Infinity"] }), json(), true],
    ["columns in another order", csv(["y_lower", "id"], [2.5, 1]), table, true],
    ["another row", csv(["id", "y_lower"], [1, 2.5], [2, 2.5]), table, true],
  ])("finds %s", (_, now, then, isLearnt) =>
    expect(differences(now, then, isLearnt)).not.toEqual([]),
  );
});
