import { leastSquares } from "conformal-core";
import { meanOf, rowsByLabel } from "conformal-core/internal";
import type { Cases } from "../cases/cases.js";
import type { Variable } from "../cases/variable.js";

/** The slopes come from at most so many cases, and need so many for each beyond one for each level. */
const MOST_CASES = 10_000;
const CASES_PER_SLOPE = 10;
/** Core refuses numbers near the end of their range, and names their place itself. */
const isOrdinary = (value: number) => Math.abs(value) < 1e90;

/**
 * An analysis of covariance: each column of `outcomes`, less the line in the `numbers` that fits it
 * within the levels. A level's plain mean also holds the luck of its cases' other covariates.
 */
export function adjusted(
  outcomes: number[][],
  numbers: readonly Variable[],
  { positions }: Cases,
  levelOf: Int32Array,
): number[][] | undefined {
  const step = Math.ceil(levelOf.length / MOST_CASES);
  const cases = [...levelOf.keys()].filter(
    (at) => at % step === 0 && levelOf[at] >= 0 && outcomes.every((own) => isOrdinary(own[at])),
  );
  const levels = [...rowsByLabel(cases.map((at) => levelOf[at])).values()];
  if (numbers.length === 0 || cases.length - levels.length < CASES_PER_SLOPE * numbers.length)
    return undefined;

  const readers = numbers.map(({ read }) => {
    const given = (at: number) => Number(read(positions[at]));
    const usual = meanOf(cases.map(given).filter(isOrdinary));
    return (at: number) => {
      const value = given(at);
      return isOrdinary(value) ? value - usual || 0 : 0;
    };
  });
  const withinLevels = (columns: ((at: number) => number)[]) =>
    levels.flatMap((members) => {
      const rows = Array.from(members, (member) => columns.map((read) => read(cases[member])));
      const means = columns.map((_, column) => meanOf(rows.map((row) => row[column])));
      return rows.map((row) => row.map((value, column) => value - means[column]));
    });
  const y = withinLevels(outcomes.map((own) => (at) => own[at]));
  return leastSquares(withinLevels(readers), y).coefficients.map(([, ...slopes], column) =>
    outcomes[column].map((value, at) =>
      readers.reduce((rest, read, a) => rest - slopes[a] * read(at), value),
    ),
  );
}
