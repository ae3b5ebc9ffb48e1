import type { Coverage } from "conformal-core";
import { toCsv } from "conformal-files/internal";
import type { Listing, Value } from "conformal-table/internal";
import { alphaOf, type Comparison, joinLevels } from "../analysis/comparison.js";
import type { Layout } from "../cases/layout.js";
import type { Format } from "../flags.js";
import { inPanes, toAligned } from "./aligned.js";
import { oneOrList, toJson } from "./json.js";

/** What the size of a region is called. */
export function sizeName({ curves, responses }: Layout): string {
  return curves || responses.length === 1 ? "width" : responses.length === 2 ? "area" : "volume";
}

/** There is a comparison for each --alpha. */
export function* formatComparison(
  comparisons: Comparison[],
  format: Format,
  warnings: string[],
): Generator<string> {
  if (format === "json")
    yield* oneOrList(comparisons.map((each) => comparisonJson(each, warnings)));
  else if (format === "csv") yield* toCsv(exactListing(comparisons));
  else {
    const comparison = joinLevels(comparisons);
    const { layout } = comparison;
    const main = comparisonListing(comparison);
    const tables = [
      ...inPanes(main, main.columns.indexOf(`mean ${sizeName(layout)}`)),
      ...breakdowns(comparison).flatMap((listing) => inPanes(listing)),
    ];
    yield tables.map((table) => [...toAligned(table, 1)].join("")).join("\n");
  }
}

function comparisonJson(comparison: Comparison, warnings: string[]): Iterable<string> {
  const { layout, results } = comparison;
  const methods = Object.entries(results).map(([method, { alpha: _, ...result }]) => ({
    method,
    ...result,
  }));
  return toJson(
    { alpha: alphaOf(comparison), responses: layout.responses, warnings },
    "methods",
    methods,
  );
}

function listingOf(columns: string[], rows: Value[][]): Listing {
  return { columns, rows: () => rows, total: rows.length };
}

const share = (value: number) => value.toFixed(3);
const shareIfAny = (value?: number | null) => (typeof value === "number" ? share(value) : "none");
const size = (value: number) =>
  value >= 1e6 || (value > 0 && value < 1e-3)
    ? value.toExponential(3)
    : `${Number(value.toPrecision(4))}`;
const tally = ({ covered, total }: Coverage) => `${covered}/${total}`;

export function comparisonListing({ layout, results }: Comparison): Listing {
  const name = sizeName(layout);
  const byGroup = layout.groups !== undefined;
  const ifBounded = Object.values(results).some(({ unbounded }) => unbounded > 0);
  return listingOf(
    [
      "method",
      "guarantee",
      "coverage",
      "95% interval",
      "covered",
      ...(byGroup ? ["by group"] : []),
      ...(ifBounded ? ["if bounded"] : []),
      `mean ${name}`,
      `median ${name}`,
      "unbounded",
      "seconds",
    ],
    Object.entries(results).map(([method, result]) => [
      method,
      result.guarantee === null ? "none" : share(Math.floor(result.guarantee * 1000 + 1e-9) / 1000),
      share(result.coverage),
      result.coverageInterval.map(share).join("-"),
      tally(result),
      ...(byGroup ? [shareIfAny(result.groupCoverage)] : []),
      ...(ifBounded ? [shareIfAny(result.boundedCoverage)] : []),
      size(result.meanSize),
      size(result.medianSize),
      result.unbounded,
      result.seconds.toFixed(2),
    ]),
  );
}

/** Coverage by response, by stratum and by size, with a column for each method. */
function breakdowns({ layout, results }: Comparison): Listing[] {
  const names = Object.keys(results);
  const all = Object.values(results);
  const byResponse = layout.responses.map((name, index) => [
    name,
    ...all.map((result) => share(result.byResponse[index])),
  ]);
  const byStratum = (all[0].byStratum ?? []).map(({ stratum }, index) => [
    stratum,
    ...all.map(
      ({ byStratum = [] }) => `${share(byStratum[index].coverage)} (${tally(byStratum[index])})`,
    ),
  ]);
  const bySize = all[0].bySize.map((_, index) => [
    `${["smallest", "middle", "largest"][index]} third`,
    ...all.map(({ bySize }) => `${share(bySize[index].coverage)} (${tally(bySize[index])})`),
  ]);
  return [
    ...(byResponse.length > 1 ? [listingOf(["coverage by response", ...names], byResponse)] : []),
    ...(byStratum.length > 0
      ? [listingOf([`coverage by ${layout.strata}`, ...names], byStratum)]
      : []),
    ...(bySize.length > 0
      ? [listingOf([`coverage by ${sizeName(layout)}`, ...names], bySize)]
      : []),
  ];
}

/** A row for each method and level, with the names of the JSON fields. */
export function exactListing(comparisons: Comparison[]): Listing {
  const [{ layout, results }] = comparisons;
  const fields = [
    "alpha",
    "guarantee",
    "coverage",
    "covered",
    "total",
    "meanSize",
    "medianSize",
    "unbounded",
    "seconds",
  ] as const;
  // These come last, since a program may read the others by position.
  const later =
    layout.groups === undefined
      ? (["boundedCoverage"] as const)
      : (["boundedCoverage", "groupCoverage"] as const);
  const strata = Object.values(results)[0].byStratum ?? [];
  return listingOf(
    [
      ...["method", ...fields, "coverageLower", "coverageUpper"],
      ...layout.responses.map((name) => `coverage_${name}`),
      ...strata.map(({ stratum }) => `coverage_${layout.strata}=${stratum}`),
      ...later,
    ],
    comparisons
      .flatMap((each) => Object.entries(each.results))
      .map(([method, result]) => [
        ...[method, ...fields.map((field) => result[field]), ...result.coverageInterval],
        ...result.byResponse,
        ...(result.byStratum ?? []).map(({ coverage }) => coverage),
        ...later.map((field) => result[field] ?? null),
      ]),
  );
}
