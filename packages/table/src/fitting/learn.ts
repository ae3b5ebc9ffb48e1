import type { Label } from "conformal-core";
import { type Options, trainingRowsOf } from "conformal-core/internal";
import type { Cases } from "../cases/cases.js";
import { learnCoding } from "../design/categories.js";
import { learnCycles } from "../design/cycles.js";
import { checkDesignSize, rangeOf, withLevels } from "../design/design.js";
import type { Coding, Covariate } from "../schema.js";
import { takes } from "./numeric.js";
import type { Step } from "./plan.js";
import type { Study } from "./study.js";

/** The methods that learn from one part of the cases and calibrate on the rest. */
const splitsOnce = ({ method, options }: Step) =>
  takes(method, "train") && takes(method, "x") && options.folds === undefined;

/**
 * Settles what the dates and categories of a schema become. It looks at the training cases alone, so
 * the guarantee is that of the method. `options` gains them as `train`, since the method must use no
 * others. A method with no one training part has to treat all cases alike: it keeps an indicator for
 * each level, and learns of dates only which cycles they span.
 */
export function learnSchema(study: Study, step: Step, known: Cases, options: Options) {
  const [given, seed] = [study.schema, study.chosen.value];
  if (!given.learnt || given.covariates.every(({ kind }) => kind === "number"))
    return { schema: given, options };
  const covariates = withLevels(given.covariates, known);
  const heldOut = new Map<string, (position: number) => Coding | undefined>();
  const rule = step.method === "auto" ? "auto" : "split";
  const train = splitsOnce(step)
    ? Array.from(
        trainingRowsOf(rule, { ...options, seed: options.train ? undefined : seed }, known.count),
      )
    : undefined;
  const training = train ? known.select(train) : known;
  const numbers = known.variables.x.filter(
    ({ curve }, column) => !curve && covariates[column].kind !== "category",
  );

  const learnt = covariates.map((covariate, column): Covariate => {
    const variable = known.variables.x[column];
    if (covariate.kind === "number") return covariate;
    if (covariate.kind !== "category") {
      const latest = covariate.kind === "date" ? rangeOf(variable, known).most : undefined;
      return { ...covariate, cycles: learnCycles(covariate, variable, training), latest };
    }
    if (!train) return covariate;
    const groups = options.groups as Label[] | undefined;
    const units = groups ? train.map((index) => groups[index]) : train;
    const evidence = { training, units, numbers, seed };
    const { coding, heldOut: codingAt } = learnCoding(variable, evidence, rule === "auto");
    if (codingAt) heldOut.set(covariate.name, codingAt);
    return { ...covariate, coding };
  });
  const schema = { ...given, covariates: learnt };
  checkDesignSize(schema, known);
  return {
    schema,
    heldOut,
    options: train ? { ...options, train, trainFraction: undefined } : options,
  };
}
