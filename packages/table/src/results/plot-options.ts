import type { Options } from "conformal-core/internal";
import { type Cases, isWhole } from "../cases/cases.js";
import { withNulls } from "../cases/column-rows.js";
import { originalValues } from "../design/design.js";
import { outcomeAt } from "../fitting/band-times.js";
import type { Region } from "../fitting/numeric.js";
import type { Schema } from "../schema.js";
/** A region or a band, and the case that it is for. */
export interface Drawn {
  region: Region;
  cases: Cases;
  index: number;
  /** Where the case stands for any new one of its kind: the columns that tell the kinds apart. */
  kinds?: string[];
}

/** A bare number or category over a panel says little, so it comes with what it is. */
function headingOf(schema: Schema, { cases, index, kinds }: Drawn): string {
  const id = cases.id(index);
  if (kinds) return kinds.length > 0 ? `${kinds.join(", ")}: ${id}` : `Any new ${cases.noun}`;
  return /^\d+$/.test(`${id}`)
    ? `${(typeof id === "string" && schema.id) || cases.noun} ${id}`
    : `${id}`;
}

/** The labels and data of `plotRegions` in one `view`, or of `plotBands`. The `past` is drawn behind. */
export function plotOptionsOf(
  schema: Schema,
  drawn: readonly Drawn[],
  past: Cases | undefined,
  view?: unknown,
): Options {
  const { responses, covariates, curves } = schema;
  const outcomes = past?.map((index) => past.outcome(index) ?? []);
  const dataTimes = past?.traits().times;
  const shared = {
    ids: drawn.map((each) => headingOf(schema, each)),
    observed: withNulls(
      drawn.map(({ cases, index, region }) => outcomeAt(schema, cases, index, region)),
    ),
    data: withNulls(dataTimes ? outcomes : outcomes?.filter(isWhole)),
  };
  if (curves) {
    return {
      ...{ ...shared, dataTimes, yLabels: responses },
      xLabel: curves.columns ? "" : curves.steps ? "step" : (curves.time ?? "time"),
      pointLabels: curves.columns?.slice(-curves.grid[0].length),
      grid: curves.irregular ? undefined : curves.grid,
      timeAxis: curves.kind === "number" ? undefined : curves.kind,
    };
  }
  if ((view ?? (responses.length === 2 ? "plane" : "intervals")) !== "intervals")
    return { ...shared, responses };
  // With many responses there is room for one covariate only, and none has a claim to be that one.
  const hasRoom = covariates.length === 1 || (covariates.length > 1 && responses.length <= 6);
  const hasGap = ({ cases, index }: Drawn) =>
    cases.values(cases.variables.x, index).some(Number.isNaN);
  const along = hasRoom &&
    !drawn.some(hasGap) && {
      x: drawn.map(({ cases, index }) => originalValues(schema, cases, index)),
      covariates: covariates.map(({ name }) => name),
    };
  return { ...shared, responses, data: undefined, ...along };
}
