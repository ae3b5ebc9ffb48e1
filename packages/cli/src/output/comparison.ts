import type { Coverage } from "conformal-core";
import type { Comparison, Listing, Schema, Value } from "conformal-table/internal";
import { inPanes, toAligned } from "./aligned.js";
import { toJson } from "./json.js";

/** What the size of a region is called. */
export function sizeName({ curves, responses }: Schema): string {
  return curves || responses.length === 1 ? "width" : responses.length === 2 ? "area" : "volume";
}

export function alphaOf({ results }: Comparison): number {
  return Object.values(results)[0].alpha;
}

/** Several levels as one comparison, for people: each method stands once for each alpha. */
export function joinLevels(comparisons: Comparison[]): Comparison {
  if (comparisons.length === 1) return comparisons[0];
  const entries = comparisons.flatMap(({ results }) =>
    Object.entries(results).map(([name, result]) => [`${name}, alpha ${result.alpha}`, result]),
  );
  return { ...comparisons[0], results: Object.fromEntries(entries) };
}

export function comparisonTables(comparison: Comparison): string {
  const main = comparisonListing(comparison);
  const tables = [
    ...inPanes(main, main.columns.indexOf(`mean ${sizeName(comparison.schema)}`)),
    ...breakdowns(comparison).flatMap((listing) => inPanes(listing)),
  ];
  return tables.map((table) => [...toAligned(table, 1)].join("")).join("\n");
}

export function comparisonJson(comparison: Comparison, warnings: string[]): Iterable<string> {
  const { schema, results } = comparison;
  const methods = Object.entries(results).map(
    ([method, { alpha: _, shortfall: __, ...result }]) => ({
      method,
      ...result,
    }),
  );
  const head = { alpha: alphaOf(comparison), responses: schema.responses, warnings };
  return toJson(head, "methods", methods);
}

type Result = Comparison["results"][string];
/** A heading, and the cell of a method under it. It is `false` where it does not apply. */
type Column = [heading: string, cellOf: (result: Result) => Value] | false;

/** A row for each method and level. */
function byMethod(comparisons: Comparison[], given: Column[]): Listing {
  const columns = given.filter((column) => column !== false);
  const rows = comparisons
    .flatMap(({ results }) => Object.entries(results))
    .map(([method, result]) => [method, ...columns.map(([, cellOf]) => cellOf(result))]);
  return {
    columns: ["method", ...columns.map(([heading]) => heading)],
    rows: () => rows,
    total: rows.length,
  };
}

const share = (value: number) => value.toFixed(3);
const shareIfAny = (value?: number | null) => (typeof value === "number" ? share(value) : "none");
const size = (value: number) =>
  value >= 1e6 || (value > 0 && value < 1e-3)
    ? value.toExponential(3)
    : `${Number(value.toPrecision(4))}`;
const tally = ({ covered, total }: Coverage) => `${covered}/${total}`;
const shareAndTally = (part: Coverage) => `${share(part.coverage)} (${tally(part)})`;
const roundedDown = (value: number | null) => value && Math.floor(value * 1000 + 1e-9) / 1000;

export function comparisonListing(comparison: Comparison): Listing {
  const { schema, results } = comparison;
  const hasUnbounded = Object.values(results).some(({ unbounded }) => unbounded > 0);
  const columns: Column[] = [
    ["guarantee", ({ guarantee }) => shareIfAny(roundedDown(guarantee))],
    ["coverage", ({ coverage }) => share(coverage)],
    ["95% interval", ({ coverageInterval }) => coverageInterval.map(share).join("-")],
    ["covered", tally],
    schema.groups !== undefined && ["by group", ({ groupCoverage }) => shareIfAny(groupCoverage)],
    hasUnbounded && ["if bounded", ({ boundedCoverage }) => shareIfAny(boundedCoverage)],
    [`mean ${sizeName(schema)}`, ({ meanSize }) => size(meanSize)],
    [`median ${sizeName(schema)}`, ({ medianSize }) => size(medianSize)],
    ["unbounded", ({ unbounded }) => unbounded],
    ["seconds", ({ seconds }) => seconds.toFixed(2)],
  ];
  return byMethod([comparison], columns);
}

/** Coverage by response, by stratum and by size, with a column for each method. */
function breakdowns({ schema, results }: Comparison): Listing[] {
  const all = Object.values(results);
  const by = (
    what: unknown,
    labels: Value[],
    cellOf: (result: Result, at: number) => string,
  ): Listing => ({
    columns: [`coverage by ${what}`, ...Object.keys(results)],
    rows: () => labels.map((label, at) => [label, ...all.map((result) => cellOf(result, at))]),
    total: labels.length,
  });
  const responses = schema.responses.length > 1 ? schema.responses : [];
  const strata = (all[0].byStratum ?? []).map(({ stratum }) => stratum);
  const thirds = all[0].bySize.map((_, at) => `${["smallest", "middle", "largest"][at]} third`);
  return [
    by("response", responses, ({ byResponse }, at) => share(byResponse[at])),
    by(schema.strata, strata, ({ byStratum = [] }, at) => shareAndTally(byStratum[at])),
    by(sizeName(schema), thirds, ({ bySize }, at) => shareAndTally(bySize[at])),
  ].filter(({ total }) => total > 0);
}

/** With the names of the JSON fields, and all the digits. */
export function exactListing(comparisons: Comparison[]): Listing {
  const [{ schema, results }] = comparisons;
  const field = (name: keyof Result): Column => [name, (result) => (result[name] ?? null) as Value];
  const strata = Object.values(results)[0].byStratum ?? [];
  return byMethod(comparisons, [
    ...(["alpha", "guarantee", "coverage", "covered", "total"] as const).map(field),
    ...(["meanSize", "medianSize", "unbounded", "seconds"] as const).map(field),
    ["coverageLower", ({ coverageInterval }) => coverageInterval[0]],
    ["coverageUpper", ({ coverageInterval }) => coverageInterval[1]],
    ...schema.responses.map(
      (name, at): Column => [`coverage_${name}`, (one) => one.byResponse[at]],
    ),
    ...strata.map(
      ({ stratum }, at): Column => [
        `coverage_${schema.strata}=${stratum}`,
        ({ byStratum = [] }) => byStratum[at].coverage,
      ],
    ),
    // These come last, since a program may read the others by position.
    field("boundedCoverage"),
    schema.groups !== undefined && field("groupCoverage"),
  ]);
}
