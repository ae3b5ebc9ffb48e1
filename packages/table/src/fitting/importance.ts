import { randomStream } from "conformal-core";
import { call, internalsOf, refusal, say } from "conformal-core/internal";
import { Cases, isWhole } from "../cases/cases.js";
import type { Importance } from "../records/types.js";
import { badData } from "../refusal.js";
import type { Fit } from "./fit.js";
import { isTracker, type Predictor } from "./numeric.js";
import { newRowOptions, regionsOf } from "./regions.js";

/** Each column is shuffled in about this many cases, or in fewer cases several times. */
const CASES = 400;
/** Wide tables get fewer cases, so that all the columns together take about this many predictions. */
const PREDICTIONS = 8_000;
const FEWEST = 10;

/** Those of some cases that importance can be measured on, if they are enough. */
export function testable({ schema, predictor }: Fit, given: Cases): Cases | undefined {
  if (schema.curves?.irregular || isTracker(predictor)) return undefined;
  const known = given.observed();
  const count = Math.min(known.count, CASES);
  const spread = Array.from({ length: count }, (_, at) => Math.floor((at * known.count) / count));
  const whole = spread.filter((index) => isWhole(known.outcome(index) ?? []));
  return whole.length >= FEWEST ? known.select(whole) : undefined;
}

/**
 * How much the mean absolute error rises when a column is shuffled among cases that the models never saw,
 * as a share of the error of predicting the mean. Without `given` those are the calibration cases.
 */
export async function importanceOf(fit: Fit, given?: Cases): Promise<Importance[]> {
  const { schema, held } = fit;
  if (schema.covariates.length === 0) return [];
  if (!given && schema.importance) return structuredClone(schema.importance);
  const source = given ?? held;
  if (schema.curves?.irregular) {
    throw refusal(
      "unsupported",
      say`Importance needs curves on one grid, which ${call("irregular")} does not have.`,
    );
  }
  if (!source) {
    throw refusal(
      "unsupported",
      "Importance needs records that the models never saw. A saved file holds none, nor does a method that " +
        "trains on every row. Give some, as in importance(records), or ask for it before you save.",
    );
  }
  const cases = testable(fit, source);
  if (!cases)
    throw badData(
      `Importance needs ${FEWEST} or more ${source.noun}s with known responses that the models never saw.`,
    );
  const importance = await shuffleEach(fit, cases);
  if (!given) schema.importance = structuredClone(importance);
  return importance;
}

async function shuffleEach({ schema, predictor }: Fit, all: Cases): Promise<Importance[]> {
  // The points of a curve that are given are shuffled together.
  const names = schema.covariates.map(({ name, point }) => (point ? "given points" : name));
  const columns = [...new Set(names)];
  const budget = Math.max(5 * FEWEST, Math.min(CASES, PREDICTIONS / columns.length));
  const random = randomStream(1);
  const cases = all.select(random.sample(all.count, Math.min(all.count, Math.floor(budget))));
  const outcomes = cases.map((index) =>
    (cases.outcome(index) ?? []).map((value) => [value].flat()),
  );
  const errorsOf = (predicted: (index: number) => number[][]) => {
    const sums = schema.responses.map(() => 0);
    for (const [index, outcome] of outcomes.entries()) {
      for (const [j, values] of predicted(index).entries())
        for (const [t, value] of values.entries()) sums[j] += Math.abs(value - outcome[j][t]);
    }
    return sums;
  };
  // Only the predictions are read, and a pointwise box spares the work of a region of any other shape.
  const options = internalsOf(predictor)?.state.heldOut?.residuals && {
    pointwise: !schema.curves,
    derive: [],
  };
  const errorsAt = async (some: Cases) => {
    const traits = newRowOptions(schema, some);
    const regions = await regionsOf(schema, predictor as Predictor, some, traits, { options });
    return errorsOf((index) => regions[index].prediction.map((value) => [value].flat()));
  };
  const mean = outcomes[0].map((values, j) =>
    values.map((_, t) => outcomes.reduce((sum, outcome) => sum + outcome[j][t], 0) / cases.count),
  );
  const [baseline, usual] = [errorsOf(() => mean), await errorsAt(cases)];
  const orders = Array.from({ length: Math.min(10, Math.floor(budget / cases.count)) }, () =>
    random.sample(cases.count, cases.count),
  );

  const importance: Importance[] = [];
  for (const column of columns) {
    let rise = 0;
    for (const order of orders) {
      const errors = await errorsAt(shuffled(cases, order, (at) => names[at] === column));
      // A constant response has no error to explain.
      errors.forEach((error, j) => {
        if (baseline[j] > 0) rise += (error - usual[j]) / baseline[j];
      });
    }
    importance.push({ column, importance: rise / (orders.length * baseline.length) });
  }
  return importance.sort((a, b) => b.importance - a.importance);
}

/** The same cases, each with another's value of the covariates that `isMoved`. */
function shuffled(cases: Cases, order: number[], isMoved: (column: number) => boolean): Cases {
  const { source, positions, variables } = cases;
  const partners = new Map(order.map((index, at) => [positions[at], positions[index]]));
  const x = variables.x.map((variable, column) =>
    isMoved(column)
      ? {
          ...variable,
          read: (position: number) => variable.read(partners.get(position) ?? position),
        }
      : variable,
  );
  return new Cases({ ...source, variables: { ...variables, x } }, positions);
}
