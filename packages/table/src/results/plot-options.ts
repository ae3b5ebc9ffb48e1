import type { Options } from "conformal-core/internal";
import { type Cases, isWhole } from "../cases/cases.js";
import { withNulls } from "../cases/column-rows.js";
import { originalValues } from "../design/design.js";
import { outcomeAt, responsesOf } from "../fitting/band-times.js";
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
export function headingOf(schema: Schema, { cases, index, kinds }: Drawn): string {
  const id = cases.id(index);
  if (kinds) return kinds.length > 0 ? `${kinds.join(", ")}: ${id}` : `Any new ${cases.noun}`;
  return /^\d+$/.test(`${id}`)
    ? `${(typeof id === "string" && schema.id) || cases.noun} ${id}`
    : `${id}`;
}

/** Where categories alone set curves apart: for each drawn one, the past curves that share them. */
function peersOf(schema: Schema, drawn: readonly Drawn[], past: Cases): number[][] | undefined {
  const { covariates, strata } = schema;
  const isTold = past.variables.x.length === covariates.length;
  if (!isTold || covariates.some(({ levels, varies }) => !levels || varies)) return undefined;
  if (covariates.length === 0 && !(strata && past.variables.strata)) return undefined;
  const kindOf = (cases: Cases, index: number) => {
    const own = (past.variables.strata && cases.variables.strata) ?? [];
    const labels = cases.values(own, index).map((code, at) => own[at].texts[Number(code)]);
    return JSON.stringify([...originalValues(schema, cases, index), ...labels]);
  };
  const peers = new Map(drawn.map(({ cases, index }) => [kindOf(cases, index), [] as number[]]));
  past.map((index) => peers.get(kindOf(past, index))?.push(index));
  return drawn.map(({ cases, index }) => peers.get(kindOf(cases, index)) ?? []);
}

/** The points `[time, value]` of each response that are `given`, before the band of a case starts. */
function givenPoints({ responses, covariates }: Schema, cases: Cases, index: number): number[][][] {
  const first = cases.source.course?.first;
  const times = first?.timesOf(cases.positions[index]) ?? [];
  const values = cases.values(first?.responses ?? cases.variables.x, index);
  return responses.map((name, at) =>
    (first
      ? times.map((time, visit) => [time, (values[at] as number[])[visit]])
      : covariates.flatMap(({ point }, column) =>
          point?.response === name ? [[point.time, Number(values[column])]] : [],
        )
    ).filter(([, value]) => !Number.isNaN(value)),
  );
}

/** The labels and data of `plotRegions` in one `view`, or of `plotBands`. The `known` cases are drawn behind. */
export function plotOptionsOf(
  schema: Schema,
  drawn: readonly Drawn[],
  known: Cases | undefined,
  view?: unknown,
): Options {
  const { responses, covariates, curves } = schema;
  const isDrawn = (index: number) => known?.times(index) || isWhole(known?.outcome(index) ?? []);
  const past = known?.select([...known.positions.keys()].filter(isDrawn));
  const shared = {
    ids: drawn.map((each) => headingOf(schema, each)),
    observed: withNulls(
      drawn.map(({ cases, index, region }) => outcomeAt(schema, cases, index, region)),
    ),
  };
  if (curves) {
    const { y: data, times: dataTimes } = past ? responsesOf(past) : {};
    const hasGiven = curves.given !== undefined && !curves.columns;
    return {
      ...{ ...shared, data, dataTimes, yLabels: responses },
      dataOf: past && peersOf(schema, drawn, past),
      given: hasGiven
        ? drawn.map(({ cases, index }) => givenPoints(schema, cases, index))
        : undefined,
      xLabel: curves.columns ? "" : curves.steps ? "step" : (curves.time ?? "time"),
      pointLabels: curves.columns?.slice(-curves.grid[0].length),
      grid: curves.irregular ? undefined : curves.grid,
      timeAxis: curves.kind === "number" ? undefined : curves.kind,
    };
  }
  if ((view ?? (responses.length === 2 ? "plane" : "intervals")) !== "intervals")
    return { ...shared, responses, data: past?.map((index) => past.outcome(index)) };
  // With many responses there is room for one covariate only, and none has a claim to be that one.
  const hasRoom = covariates.length === 1 || (covariates.length > 1 && responses.length <= 6);
  const hasGap = ({ cases, index }: Drawn) =>
    cases.values(cases.variables.x, index).some(Number.isNaN);
  const along = hasRoom &&
    !drawn.some(hasGap) && {
      x: drawn.map(({ cases, index }) => originalValues(schema, cases, index)),
      covariates: covariates.map(({ name }) => name),
    };
  return { ...shared, responses, ...along };
}
