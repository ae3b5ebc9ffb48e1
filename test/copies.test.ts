import { generator, refitted, times } from "conformal-test-utils";
import { describe, expect, it } from "vitest";
import { readRows } from "../packages/core/dist/data/read.js";
import { copiesOf } from "../packages/core/dist/fitting/copies.js";
import { noticesOf } from "../packages/core/dist/internal.js";
import * as fd from "../packages/fd/dist/index.js";
import * as multi from "../packages/multi/dist/index.js";
import { twins } from "./twins.js";

const { normal, uniform } = generator(1);
const { round } = Math;
const level = (count) => Math.floor(uniform() * count);
const indicators = (count, chosen = level(count)) => times(count, (j) => Number(j === chosen));
const thrice = (rows) => [...rows, ...rows, ...rows];

/** Each draws a row as [x, y]. */
const fine = {
  continuous: (x = times(4, normal)) => [x, [x[0] ** 2 + normal()]],
  "a category and a continuous response": (a = level(3)) => [[a], [a + normal()]],
  "a continuous covariate and a binary response": () => [[normal()], [level(2)]],
  "rounded measurements": (size = normal()) => [
    [round(200 + 14 * size), level(2), level(3)],
    [round(440 + 30 * size + 30 * normal()) / 10, 25 * round(168 + 20 * size + 10 * normal())],
  ],
};
const coarse = {
  ratings: (x = times(3, () => level(4))) => [x, [round(x[0] + normal())]],
  "many flags": (x = times(13, () => level(2))) => [x, [uniform() < 0.9 ? x[0] : 1 - x[0]]],
  "a code and a rare event": () => [[level(1000)], [Number(uniform() < 0.05)]],
  "whole numbers, far apart by level": (a = level(3)) => [[a], [round(1000 * a + 60 * normal())]],
  "logarithms of counts": (a = level(3)) => [
    [a],
    [Math.log1p(round(Math.exp(3 + 1.5 * a + normal() / 2)))],
  ],
  "common zeros": () => [indicators(30), [uniform() < 0.5 ? 0 : Math.exp(normal())]],
  "three categories": (a = level(10)) => [
    [...indicators(10, a), ...indicators(8), ...indicators(12)],
    [Number(uniform() < 0.9 ? a < 5 : a >= 5)],
  ],
  "ten settings without noise": (a = level(10)) => [[a], [Math.sin(a)]],
  "one response in two units": (a = round(20 * normal())) => [[level(2)], [a, 1.8 * a + 32]],
  "no covariates": () => [[], [round(50 * normal())]],
};
const draw = (n, row) => times(n, () => row());
function copiesIn(rows) {
  const [x, y] = [0, 1].map((side) => rows.map((row) => row[side]));
  return copiesOf({ ...readRows(x, "x"), blocks: 1 }, readRows(y, "y"));
}

describe("the rule that tells copies from chance", () => {
  it.each(Object.entries(fine))("finds what a join has repeated: %s", (_, row) => {
    for (const n of [120, 3000]) {
      const rows = draw(n, row);
      expect(copiesIn(rows)).toBeUndefined();
      const repeated = [...rows, ...rows.slice(0, 0.3 * n)];
      const distinct = new Set(repeated.map(String)).size;
      expect(copiesIn(repeated).count).toBe(repeated.length - distinct);
    }
  });

  it.each(Object.entries(coarse))("leaves the ties of coarse values: %s", (_, row) => {
    for (const n of [40, 120, 500, 3000]) expect(copiesIn(draw(n, row))).toBeUndefined();
  });

  it("gives the same groups in any order of the rows", () => {
    const rows = draw(120, fine.continuous);
    expect([...copiesIn(thrice(rows)).groups]).toEqual(thrice(times(120, (i) => i)));
    expect([...copiesIn(rows.flatMap((row) => thrice([row]))).groups]).toEqual(
      times(360, (i) => Math.floor(i / 3)),
    );
  });

  it("passes over a handful of copies, and takes gaps for equal", () => {
    const rows = draw(1000, fine.continuous);
    expect(copiesIn([...rows, ...rows.slice(0, 10)])).toBeUndefined();
    const { x, y } = generator(2).linearData(40, 2, 1);
    const gaps = thrice(x.map(([a]) => [a, null]));
    const fitted = multi.split({ x: gaps, y: thrice(y), model: multi.imputed() });
    return expect(fitted.then(countsOf)).resolves.toEqual([80]);
  });
});

const countsOf = (predictor) =>
  noticesOf(predictor)
    .filter(({ code }) => code === "copied-rows")
    .map(({ fields }) => fields.count);

describe.each(twins)("copied rows of $name", ({ twin, linear }) => {
  const once = generator(3).linearData(30, 2, 2);
  const data = { x: thrice(once.x), y: thrice(once.y) };

  it.each(["split", "jackknife", "jackknifePlus", "cvPlus", "multiSplit", "full"])(
    "are counted in a warning of %s",
    async (method) => {
      const predictor = await twin[method](data);
      expect(countsOf(predictor)).toEqual([60]);
      expect(predictor.warnings.join()).toContain("60 of the 90 rows are copies");
      expect(countsOf(await twin[method](once))).toEqual([]);
    },
  );

  it("are counted once with partial, and with a model of your own", async () => {
    expect(countsOf(await twin.split({ ...data, partial: true }))).toEqual([60]);
    expect(countsOf(await twin.split({ ...data, model: refitted(linear()) }))).toEqual([60]);
  });

  it("do no harm within groups, but do across them", async () => {
    const grouped = async (groupOf) =>
      countsOf(await twin.split({ ...data, groups: times(90, groupOf) }));
    expect(await grouped((i) => i % 15)).toEqual([]);
    expect(await grouped((i) => Math.floor(i / 3))).toEqual([60]);
  });
});

it("finds copies among records, among subjects, and in rows that split only borrows", async () => {
  const { x, y } = generator(4).linearData(8000, 2, 1);
  expect(countsOf(await multi.split({ x: [...x, ...x], y: [...y, ...y] }))).toEqual([8000]);

  const model = { fit: () => ({ predict: (rows) => rows.map(() => 0) }) };
  const records = thrice(times(30, (i) => i)).map((i) => ({ name: `shop ${i}` }));
  const flags = thrice(times(30, () => normal()));
  expect(countsOf(await multi.split({ x: records, y: flags, model }))).toEqual([60]);

  const visits = times(30, (i) => times(2 + (i % 3), uniform));
  const values = visits.map((own) => own.map(normal));
  const { warnings } = await fd.irregular({ times: thrice(visits), y: thrice(values), seed: 1 });
  expect(warnings.join()).toContain("60 of the 90 subjects are copies");
});
