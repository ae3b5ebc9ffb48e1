import { list, quote, suggestion } from "conformal-table/internal";
import type { CovariateRow, Outcome } from "../cases/cases.js";
import { levelsIn } from "../cases/indicators.js";
import type { Covariate } from "../cases/layout.js";
import type { Predictor, Region } from "./twin.js";

/**
 * The region of a case whose category the fit knows nothing of. The guarantee counts such cases, so
 * refusing them, or leaving them out, would lower the coverage of the rest.
 */
function unbounded({ prediction, grid, limits }: Region, reason: string): Region {
  const filled = (ends: number[] = [], none: number) =>
    prediction.map((value, at) =>
      typeof value === "number" ? (ends[at] ?? none) : value.map(() => ends[at] ?? none),
    ) as Outcome;
  return {
    ...{
      prediction,
      lower: filled(limits?.lower, -Infinity),
      upper: filled(limits?.upper, Infinity),
      isEmpty: false,
      grid,
      limits,
    },
    warnings: [`The region is unbounded: ${reason}`],
    contains: () => true,
    volume: () => Infinity,
    meanWidth: () => Infinity,
  };
}

/** The region of a new case, given the texts of its `unseen` categories by column. */
export function unlessUnseen(
  region: Region,
  covariates: Covariate[],
  unseen: Map<string, string> | undefined,
): Region {
  for (const { name, levels = [] } of covariates) {
    const text = unseen?.get(name);
    if (text === undefined) continue;
    return unbounded(
      region,
      `column ${quote(name)} has ${quote(text)}, a category that the fitted data never had.` +
        `${suggestion(text, levels)} It had ${list(levels.map(quote))}.`,
    );
  }
  return region;
}

/**
 * Makes the predictor of one fold treat a category that its `training` rows lack as the command
 * would treat it in a new file. It stays the same object, by which `evaluate` knows it.
 */
export function knowingOnly(
  predictor: Predictor,
  covariates: Covariate[],
  training: readonly CovariateRow[],
): Predictor {
  if (covariates.every(({ levels }) => !levels)) return predictor;
  const seen = covariates.map(() => new Set<number>());
  for (const row of training) {
    for (const [column, levels] of levelsIn(covariates, row).entries()) {
      for (const level of levels) seen[column].add(level);
    }
  }
  const predict = predictor.predict.bind(predictor);
  predictor.predict = async (x, options) =>
    (await predict(x, options)).map((region, index) => {
      const column = levelsIn(covariates, (x as CovariateRow[])[index]).findIndex((levels, at) =>
        levels.some((level) => !seen[at].has(level)),
      );
      if (column < 0) return region;
      const name = quote(covariates[column].name);
      return unbounded(region, `a category of column ${name} occurs only in the held-out data.`);
    });
  return predictor;
}
