import { assertClose, assertFails, generator } from "conformal-test-utils";
import { expect } from "vitest";
import { noticesOf } from "../../packages/core/dist/internal.js";
import { isTunedForAlpha, isUnproven, mayBeUnbounded, needsCommonUnits } from "./expectations.js";
import { hasClosedForms } from "./options.js";
import { ALPHA, mapOutcome } from "./sample.js";
import { subjectOf } from "./subject.js";

const sizeOf = (region) => region.volume?.() ?? region.meanWidth();

/** An option, a method or a place in the data must be a part of its own, and not in the English. */
export function assertNoNames(parts) {
  expect(parts.filter((part) => typeof part === "string").join("")).not.toMatch(/`|\w\[[*\d]/);
}

/** All that a predictor says of itself and of the new rows. */
export async function answersOf(subject, predictor) {
  const { method, alpha, guarantee, seed, warnings } = predictor;
  const regions = await subject.predict(predictor, subject.newRows);
  const pValues = [];
  for (const row of subject.newRows) pValues.push(await subject.pValue(predictor, row));
  const covered = regions.map((region, i) => region.contains(subject.newRows[i].y));
  const facts = { method, alpha, guarantee, seed, warnings };
  const notices = [predictor, ...regions].flatMap(noticesOf);
  return { facts, notices, regions, pValues, covered, sizes: regions.map(sizeOf) };
}

/** Outcomes on both sides of a region's edge: along each axis, and in random directions. */
function outcomesAround(region, { y }) {
  const random = generator(5);
  const [center, lower, upper] = [region.prediction, region.lower, region.upper].map((ends) =>
    ends.flat(),
  );
  const towards = (share) =>
    mapOutcome(y, (_, j) => {
      const reach = share(j) < 0 ? center[j] - lower[j] : upper[j] - center[j];
      return center[j] + share(j) * (Number.isFinite(reach) ? reach : 100);
    });
  const axes = center.flatMap((_, axis) =>
    [-1.01, -0.99, 0.99, 1.01].map((share) => towards((j) => (j === axis ? share : 0))),
  );
  const others = [0.3, 0.6, 0.8, 0.9, 1.2, 3].map((size) => {
    const shares = center.map(
      () => size * Math.sign(random.normal()) * (0.7 + 0.3 * random.uniform()),
    );
    return towards((j) => shares[j]);
  });
  return [y, ...axes, ...others];
}

/** (y - prediction)ᵀ shape⁻¹ (y - prediction), for one response or two. */
function quadraticForm({ shape, prediction }, y) {
  const [u, v = 0] = y.map((value, j) => value - prediction[j]);
  const [[a, b = 0], [, c] = [0, 1]] = shape;
  return (c * u * u - 2 * b * u * v + a * v * v) / (a * c - b * b);
}

/** Each takes the `subject`, its fitted `predictor`, its `answers` and its `entry`; then the test. */
export const checks = {
  "states a guarantee just where there is a proof"({ subject, answers }) {
    const { guarantee, method } = answers.facts;
    expect(method).toBe(subject.facts.method);
    if (isUnproven(subject.facts)) expect(guarantee).toBeNull();
    else expect(guarantee > 0 && guarantee <= 1 - ALPHA, `guarantee ${guarantee}`).toBe(true);
  },

  // Otherwise the checks below would compare nothing but infinities.
  "gives bounded regions"({ subject, answers }, { skip }) {
    skip(mayBeUnbounded(subject.facts), "a refitted scale model can accept any candidate");
    const isBounded = (size, i) => size < Infinity || answers.regions[i].unbounded === false;
    expect(answers.sizes.some((size, i) => size > 0 && isBounded(size, i))).toBe(true);
  },

  "keeps the code and the parts of each warning"({ answers }) {
    for (const { code, parts } of answers.notices) {
      expect(code).not.toBe("saved");
      assertNoNames(parts);
    }
  },

  async "gives a batch what it gives its rows one at a time"({ subject, predictor, answers }) {
    for (const [i, row] of subject.newRows.entries()) {
      expect(await subject.predict(predictor, [row])).toStrictEqual([answers.regions[i]]);
    }
  },

  async "contains the outcomes whose p-value is above alpha, all within its ends"(context) {
    const { subject, predictor, answers } = context;
    for (const [i, region] of answers.regions.entries()) {
      const row = subject.newRows[i];
      const [lower, upper] = [region.lower.flat(), region.upper.flat()];
      // Full conformal's box, and its cells around refitted points, may hold more than they must.
      const isGrid = region.kind === "grid";
      const isExact = subject.isSplit || (isGrid && hasClosedForms(subject.facts));
      const outcomes =
        isGrid && !isExact ? region.points().map(({ y }) => y) : outcomesAround(region, row);
      for (const y of outcomes) {
        const isInside = region.contains(y);
        const isWithinEnds = y.flat().every((value, j) => value >= lower[j] && value <= upper[j]);
        if (isInside || (region.kind ?? "box") === "box") expect(isWithinEnds).toBe(isInside);
        if (region.shape) expect(quadraticForm(region, y) <= 1).toBe(isInside);
        const pValue = await subject.pValue(predictor, row, y);
        if (isExact ? pValue !== undefined : pValue > ALPHA) expect(isInside).toBe(pValue > ALPHA);
      }
    }
  },

  async "gives at another alpha what a fresh fit gives"({ subject, predictor, answers }) {
    if (subject.isSeries) {
      const refused = () => predictor.predict(subject.newRows[0].predicted, { alpha: 0.37 });
      return assertFails(refused, "invalid-option", /alpha is fixed/);
    }
    const { rows, facts } = subject;
    // Each row of a refitted grid takes hundreds of fits.
    const newRows = subject.newRows.slice(0, facts.method === "full" ? 1 : undefined);
    const other = () => subject.predict(predictor, newRows, { alpha: 0.37 });
    if (subject.optionsFor(rows).keep) return assertFails(other, "invalid-option", /keep/);
    expect(await subject.predict(predictor, newRows, { alpha: ALPHA })).toStrictEqual(
      answers.regions.slice(0, newRows.length),
    );
    if (!isTunedForAlpha(facts)) {
      const fresh = await subject.fit(rows, { alpha: 0.37 });
      expect(await other()).toStrictEqual(await subject.predict(fresh, newRows));
    } else {
      // The depth rule's box is of other corners at another level, so it need not nest.
      for (const [i, region] of (await other()).entries()) {
        expect(sizeOf(region)).toBeLessThanOrEqual(
          facts.rule === "depth" ? Number.MAX_VALUE : answers.sizes[i],
        );
      }
    }
  },

  async "changes nothing but the units when the units change"({ entry, answers }) {
    const units = { x: [1e3, 1e-2], y: needsCommonUnits(entry.facts) ? [1e-5, 1e-5] : [1e-5, 1e4] };
    const subject = subjectOf(entry, units);
    const changed = await answersOf(subject, await subject.fit(subject.rows));
    const ends = ({ regions }, by) =>
      regions.map(({ prediction, lower, upper }) =>
        [prediction, lower, upper].map((outcome) =>
          outcome.map((part, j) => [part].flat().map((value) => value / by[j])),
        ),
      );
    assertClose(ends(changed, units.y), ends(answers, [1, 1]), 1e-7);
    for (const same of ["facts", "pValues", "covered"])
      expect(changed[same]).toEqual(answers[same]);
  },

  async "is the same to the bit once saved and loaded"({ subject, predictor, answers }) {
    const { save, load } = subject.twin.api;
    const own = { model: "fit", scaleModel: "scaleFit", models: "" };
    const fits = Object.entries(own).filter(([name]) => subject.facts[name] === "own");
    if (fits.length > 0 && !("fit" in predictor || "fits" in predictor)) {
      return assertFails(() => save(predictor), "unsupported", /your own model/);
    }
    const text = save(predictor);
    const handedBack = fits.map(([, fit]) => [fit, predictor[fit] ?? predictor[`${fit}s`]]);
    const loaded = load(text, Object.fromEntries(handedBack));
    expect(save(loaded)).toBe(text);
    expect(await answersOf(subject, loaded)).toStrictEqual(answers);
  },
};

/** For the methods that take an executor. */
export async function checkThreads({ subject, answers }, executor) {
  const predictor = await subject.fit(subject.rows, { executor });
  expect(await answersOf(subject, predictor)).toStrictEqual(answers);
}
