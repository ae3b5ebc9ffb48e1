import {
  isList,
  namedResults,
  notice,
  type Options,
  type Twin,
  type Unnaming,
} from "conformal-core/internal";
import { byName } from "../cells/by-response.js";
import { tableOf } from "../cells/records.js";
import { recordsTable } from "../records/calls.js";
import { definedIn, ownListings, toWarning } from "../records/named.js";
import { jsonText } from "../results/json.js";
import { listingOf } from "../results/places.js";
import { type Figures, mapFigures } from "../results/questions.js";
import { type Forecasted, forecastAll, type Outcomes } from "./forecast.js";
import { seriesHints, seriesPlanOf } from "./options.js";
import { panelOf, readingsOf } from "./panel.js";
import {
  endsOf,
  generalWarnings,
  labelsOf,
  observedAt,
  pastColumns,
  pastRows,
  plottable,
  pooledRecord,
  resultsOf,
  schemaOf,
  warningsAt,
  withoutNaN,
} from "./results.js";
import type { NamedForecast, PastBand, SeriesForecasts } from "./types.js";

/** `forecast` on records. conformal-fd gives it its types. */
export async function forecastRecords(twin: Twin, data: unknown, given: unknown) {
  const plan = seriesPlanOf(given);
  const { future } = given as Options;
  const table = recordsTable(data, seriesHints(plan), plan.columns);
  const source = readingsOf(table, plan);
  const coming =
    future === undefined ? undefined : tableOf(future, "the future", seriesHints(plan));
  const panel = panelOf(source, coming);
  panel.warnings.unshift(...table.options.notes.map((text) => notice("note", text)));
  const outcomes = await forecastAll(twin, panel);
  const levels = outcomes.forecasts[0].levels.map((_, level) => namedLevel(outcomes, level));
  return isList(plan.numeric.alpha) ? levels : levels[0];
}

/** The results of one level, by the names of the responses. */
export function namedLevel(outcomes: Outcomes, level: number): SeriesForecasts {
  const general = generalWarnings(outcomes).map(toWarning);
  return {
    forecasts: outcomes.forecasts.map((one) => namedForecast(outcomes, one, level, general)),
    skipped: outcomes.skipped.map(({ id, reason }) => ({ id, reason: `${reason}` })),
    warnings: warningsAt(outcomes, level).map(toWarning),
  };
}

const behind = new WeakMap<object, [Outcomes, Forecasted, number]>();

/** Gives an object a method that neither printing nor a comparison shows. Its JSON has `others` in place of those fields. */
const withJson = <T extends object>(object: T, others?: object) =>
  Object.defineProperty(object, "toJSON", {
    value: () => JSON.parse(jsonText({ ...object, ...others })),
  });

function namedForecast(
  outcomes: Outcomes,
  one: Forecasted,
  level: number,
  general: NamedForecast["warnings"],
): NamedForecast {
  const { responses } = outcomes.panel.source.schema;
  const { alpha, basis, proven, region, answers, derived, backtest, warnings } = one.levels[level];
  const bandOf = (flat: Figures<number[]>, origin?: number) => ({
    id: one.id,
    times: labelsOf(one, origin),
    ...mapFigures(endsOf(one, flat), (lists) => byName(responses, lists)),
  });
  const pastBand = (origin: number, at: number): PastBand => {
    const band = {
      ...bandOf(backtest.regionAt(origin), origin),
      observed: byName(responses, observedAt(one, origin)),
      covered: backtest.covered[at],
    };
    ownListings.set(band, () => ({
      columns: pastColumns(outcomes),
      rows: () => pastRows(outcomes, one, level, at),
    }));
    return withJson(band);
  };
  const record = pooledRecord([backtest]);
  let bands: PastBand[] | undefined;
  const past = Object.defineProperty({ ...record }, "bands", {
    get: () => (bands ??= backtest.origins.map(pastBand)),
  }) as NamedForecast["backtest"];
  const forecast = {
    ...bandOf({ ...region, ...answers }),
    ...{ alpha, basis, proven, step: one.calendar.step.name },
    ...(derived && { derived }),
    backtest: past,
    counts: one.counts,
    warnings: [...general, ...warnings.map(toWarning)],
  };
  behind.set(forecast, [outcomes, one, level]);
  namedResults.set(forecast, unname);
  ownListings.set(forecast, () =>
    listingOf(resultsOf(outcomes, [{ ...one, levels: [one.levels[level]] }])),
  );
  return withJson(forecast, { backtest: withoutNaN(record) });
}

export const isTotal = ({ panel }: Outcomes, one: Forecasted) =>
  Boolean(panel.plan.total) && one.id === "total";

export function seriesHeading(outcomes: Outcomes, one: Forecasted): string {
  const { series, schema } = outcomes.panel.source;
  if (series.has("")) return "";
  return isTotal(outcomes, one) ? "Total" : `${schema.id ?? "series"} ${one.id}`;
}

/** For each series its heading, and a function that makes its levels, since few of thousands are drawn. */
const unname: Unnaming = (named, given) => {
  const all = named.map((each) => behind.get(each)).filter((each) => each !== undefined);
  const series = new Map<Forecasted, typeof all>();
  for (const each of all) series.set(each[1], [...(series.get(each[1]) ?? []), each]);
  const [[outcomes]] = all;
  const { responses, curves } = schemaOf(outcomes);
  const results = [...series]
    .sort(([a], [b]) => Number(isTotal(outcomes, b)) - Number(isTotal(outcomes, a)))
    .map(([one, levels]) => [
      seriesHeading(outcomes, one),
      () => levels.map((each) => plottable(...each)),
    ]);
  return { results, options: { xLabel: curves?.time, yLabels: responses, ...definedIn(given) } };
};
