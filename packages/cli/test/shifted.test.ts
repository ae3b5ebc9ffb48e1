import * as fd from "conformal-fd";
import * as multi from "conformal-multi";
import { describe, expect, test } from "vitest";
import { corners, workspace } from "./harness.js";
import { days, longRecords, responses, toCsv, walkers } from "./samples.js";

const { json, refusal, write } = workspace();
const scored = (records) =>
  records.map((day, index) => {
    const guess = 110 - 3 * day.rain + 2 * day.temp;
    const ends = { a0: guess - 9, a1: guess + 20, b0: guess / 2 - 4, b1: guess / 2 + 9 };
    return { ...day, a: guess, b: guess / 2, ...ends, w: 1 + day.rain, site: index % 40 };
  });
const [past, future] = [scored(days(120)), scored(days(3, 999))];
write("days.csv", toCsv(past));
write(
  "new.csv",
  toCsv(
    future,
    Object.keys(future[0]).filter((name) => !["start", "end", "site"].includes(name)),
  ),
);
const columns = (records, ...names) => records.map((record) => names.map((name) => record[name]));
const column = (records, name) => records.map((record) => record[name]);
const y = responses(past);
const base = "multi days.csv --y start,end";
const regionsOf = async (flags) => corners((await json(`${base} --new new.csv ${flags}`)).regions);

describe("conformal multi", () => {
  test.each([
    ["strata", "zone"],
    ["weights", "w"],
    ["groups", "site"],
  ])("passes on --%s", async (trait, name) => {
    const predictor = await multi.split({
      x: columns(past, "rain"),
      y,
      seed: 1,
      [trait]: column(past, name),
    });
    const traits = trait === "groups" ? {} : { [trait]: column(future, name) };
    expect(await regionsOf(`--x rain --${trait} ${name}`)).toEqual(
      corners(await predictor.predict(columns(future, "rain"), traits)),
    );
  });

  test("calibrates --predicted, with --scale", async () => {
    const [predicted, scale] = [columns(past, "a", "b"), columns(past, "w", "a1")];
    const predictor = await multi.calibrate({ y, predicted, scale, seed: 1 });
    const regions = await predictor.predict(columns(future, "a", "b"), {
      scale: columns(future, "w", "a1"),
    });
    expect(await regionsOf("--predicted a,b --scale w,a1")).toEqual(corners(regions));
  });

  test("calibrates --lower and --upper", async () => {
    const ends = (records) => ({
      lower: columns(records, "a0", "b0"),
      upper: columns(records, "a1", "b1"),
    });
    const predictor = await multi.calibrateQuantiles({ y, ...ends(past), seed: 1 });
    expect(await regionsOf("--lower a0,b0 --upper a1,b1")).toEqual(
      corners(await predictor.predict(ends(future))),
    );
  });

  test("follows a series online, each region from the rows before it", async () => {
    const tracker = multi.online({ gamma: 0.05, window: 30 });
    const steps = columns(past, "a", "b").map((prediction, index) => ({
      ...corners([tracker.predict(prediction)])[0],
      id: index + 1,
      covered: tracker.update(prediction, y[index]),
    }));
    const flags = "--method online --predicted a,b --gamma 0.05 --window 30";
    const result = await json(`${base} ${flags}`);
    expect(result).toMatchObject({ guarantee: null, regions: steps });
    expect(result.warnings.filter((warning) => warning.includes("recent outcomes"))).toEqual([
      expect.stringMatching(/^For row 1: .* Likewise for rows 2, 3, /),
    ]);
    expect(await regionsOf(flags)).toEqual(corners(columns(future, "a", "b").map(tracker.predict)));
  });

  test("evaluates --predicted, with coverage by stratum", async () => {
    const { calibrate } = await multi.evaluate({
      ...{ x: columns(past, "a", "b"), y, strata: column(past, "zone"), folds: 5, seed: 1 },
      methods: {
        calibrate: ({ x, ...part }) => multi.calibrate({ ...part, predicted: x, seed: 1 }),
      },
    });
    const { byStratum, meanSize } = calibrate;
    expect(
      (await json(`${base} --predicted a,b --strata zone --evaluate --folds 5`)).methods,
    ).toMatchObject([{ method: "calibrate", byStratum, meanSize }]);
  });

  test("claims no guarantee for a method that ignores the groups", async () => {
    const { methods } = await json(
      `${base} --x rain --groups site --evaluate --method split,jackknife-plus`,
    );
    expect(methods.map(({ guarantee }) => guarantee)).toEqual([0.9, null]);
  });

  test.each([
    ["--x rain --weights temp", /"temp" has -[\d.]+ in row \d+ .* cannot be negative/],
    ["--lower a0,b0", /--lower and --upper go together/],
    ["--method online", /needs --predicted/],
    ["--predicted a,b --method full", /fits a model/],
    ["--predicted a,b --model lasso", /--model does not apply/],
  ])("refuses %s", async (flags, message) =>
    expect(await refusal(`${base} --new new.csv ${flags}`)).toMatch(message),
  );
});

describe("conformal fd", () => {
  // File order is not sorted order here, which only a series may depend on.
  const curves = walkers(60).map((curve, index) => ({ ...curve, child: 60 - index }));
  const sorted = curves.toReversed();
  write("long.csv", toCsv(longRecords(curves)));
  const line = "fd long.csv --id child --time t --y hip";

  test("gives a band for each stratum", async () => {
    const predictor = await fd.split({
      y: columns(sorted, "hip"),
      strata: column(sorted, "sex"),
      seed: 1,
    });
    const bands = await predictor.predict([[], []], { strata: ["boy", "girl"] });
    expect(corners((await json(`${line} --strata sex`)).regions)).toEqual(corners(bands));
  });

  test("calibrates quantile curves, with weights", async () => {
    const ends = { lower: columns(sorted, "load"), upper: columns(sorted, "knee") };
    const weights = column(sorted, "age");
    const predictor = await fd.calibrateQuantiles({
      y: columns(sorted, "hip"),
      ...ends,
      weights,
      seed: 1,
    });
    const { regions } = await json(
      `${line} --lower load --upper knee --weights age --new long.csv`,
    );
    expect(corners(regions)).toEqual(corners(await predictor.predict(ends, { weights })));
  });

  test("follows curves online in the order of the file", async () => {
    const tracker = fd.online();
    const steps = curves.map(({ child, knee, hip }) => ({
      ...corners([tracker.predict([knee])])[0],
      id: `${child}`,
      covered: tracker.update([knee], [hip]),
    }));
    expect((await json(`${line} --predicted knee --method online`)).regions).toEqual(steps);
  });
});
