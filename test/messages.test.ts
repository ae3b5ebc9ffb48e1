import { generator } from "conformal-test-utils";
import { describe, expect, it } from "vitest";
import { factsAt, messageOf, noticesOf } from "../packages/core/dist/internal.js";
import { checksumOf } from "../packages/core/dist/saving/codec.js";
import * as fd from "../packages/fd/dist/index.js";
import * as multi from "../packages/multi/dist/index.js";
import { fromFailure, toFailure } from "../packages/parallel/dist/transport/failure.js";

const { x, y } = generator(1).linearData(12, 2, 2);
const withConstant = x.map((row) => [...row, 1]);
const thrownBy = async (call) => {
  try {
    await call();
  } catch (error) {
    return error;
  }
  throw new Error("It did not throw.");
};
const mentionsOf = (parts) => parts.filter((part) => typeof part !== "string");
const codesOf = (owner) => noticesOf(owner).map(({ code }) => code);

describe("the parts of an error", () => {
  it("open with the option", async () => {
    const error = await thrownBy(() => multi.split({ x, y, train: [0, 1], trainFraction: 0.5 }));
    expect(error.message).toBe("trainFraction contradicts `train`. Give only one.");
    const flags = messageOf(error).renamed(({ option }) => `--${option}`);
    expect(`${flags}`).toBe("--trainFraction contradicts --train. Give only one.");
  });

  it("open with the place, as the user numbers it", async () => {
    const gaps = y.map((row, i) => [row[0], i < 3 ? null : i === 7 ? Number.NaN : row[1]]);
    const error = await thrownBy(() => multi.split({ x, y: gaps, partial: true }));
    expect(error.message).toMatch(/^y\[7\]\[1\] is NaN/);
    expect(messageOf(error).parts[0].place).toMatchObject({ argument: "y", row: 7, column: 1 });
  });

  it("name a column and no row in a single outcome", async () => {
    const [region] = await (await multi.split({ x, y, alpha: 0.5 })).predict([x[0]]);
    const error = await thrownBy(() => region.contains([0, Number.NaN]));
    expect(error.message).toMatch(/^y\[1\] is NaN/);
    expect(messageOf(error).parts[0].place).toEqual({ argument: "y", column: 1 });
  });

  it("pass through evaluate, and from a worker", async () => {
    const methods = { own: (data) => multi.split({ ...data, delta: 0.1, randomized: true }) };
    const error = await thrownBy(() => multi.evaluate({ x, y, methods }));
    const sent = fromFailure(structuredClone(toFailure(error)));
    expect(mentionsOf(messageOf(sent).parts)).toMatchObject([
      { option: "delta" },
      { option: "randomized" },
      { call: "evaluate" },
    ]);
  });

  it("leave out the advice on data where a model is at fault", async () => {
    const model = { fit: () => ({ predict: (rows) => rows.map(() => [0, "a. b"]) }) };
    const { message } = await thrownBy(() => multi.split({ x, y, model }));
    expect(message).toContain(`predictions[0][1] is "a. b". predict(x) must give`);
  });
});

describe("a warning", () => {
  const fit = () => multi.split({ x: withConstant, y, seed: 1 });

  it("has a code and fields, in a predictor, its fit, its regions and an evaluation", async () => {
    const predictor = await fit();
    const tooFew = { code: "too-few-rows", fields: { alpha: 0.1, count: 6, needed: 9 } };
    expect(noticesOf(predictor)).toMatchObject([tooFew, { code: "dropped-covariates" }]);
    expect(mentionsOf(noticesOf(predictor.fit)[0].parts)).toEqual([
      { place: { argument: "x", column: 2 } },
    ]);
    expect(noticesOf((await predictor.predict(withConstant))[0])).toMatchObject([tooFew]);
    const { split } = await multi.evaluate({ x: withConstant, y, methods: { split: multi.split } });
    expect(new Set(codesOf(split))).toEqual(new Set(["too-few-rows", "dropped-covariates"]));
  });

  it("of a part names its own response", async () => {
    const gaps = y.map((row, i) => [row[0], i < 3 ? null : row[1]]);
    const predictor = await multi.split({ x, y: gaps, partial: true, seed: 1 });
    expect(noticesOf(predictor).map(({ fields }) => fields)).toMatchObject([
      { alpha: 0.1, response: 0 },
      { alpha: 0.1, response: 1 },
      undefined,
    ]);
  });

  it("is left out at another alpha if it is about one level, whatever its words", async () => {
    const groups = y.map((_, i) => (i < 2 ? "alpha" : i));
    const predictor = await multi.split({ x, y, groups, strata: y.map((_, i) => i % 2), seed: 1 });
    expect(codesOf(predictor)).toContain("too-few-rows");
    expect(codesOf(factsAt(predictor, 0.5))).toEqual(["group-in-two-strata"]);
  });

  it("is saved as words that older releases read, beside its parts", async () => {
    const model = multi.elasticNet();
    const predictor = await multi.split({ x: withConstant, y, model, seed: 1 });
    const text = multi.save(predictor);
    const file = JSON.parse(text);
    expect(file.version).toBe(1);
    expect(file.predictor.warnings).toEqual(predictor.warnings);
    expect(Object.values(file.predictor.members[0].fit.notes)).toEqual(predictor.fit.warnings);
    const loaded = multi.load(text);
    expect(noticesOf(loaded)).toEqual(noticesOf(predictor));
    expect(codesOf(loaded.fit)).toEqual(["constant-covariates", "fewer-rows-than-folds"]);
  });

  it("of a file that has only words is still left out at another alpha", async () => {
    const predictor = await fit();
    const file = JSON.parse(multi.save(predictor));
    delete file.predictor.notices;
    const text = JSON.stringify({ ...file, checksum: checksumOf(file.predictor) });
    const loaded = multi.load(text);
    expect(loaded.warnings).toEqual(predictor.warnings);
    expect(factsAt(loaded, 0.5).warnings).toEqual([predictor.warnings[1]]);
    expect(multi.save(loaded)).toBe(text);
  });

  it("of a band that a tracker has already issued survives saving", () => {
    const tracker = fd.online({ rule: "tracking", delay: 3 });
    tracker.update([0, 0], [1, 2]);
    expect(codesOf(fd.load(fd.save(tracker)).issued([0, 0]))).toEqual(["warm-up"]);
  });
});
