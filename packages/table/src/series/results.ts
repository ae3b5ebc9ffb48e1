import {
  joined,
  type Notice,
  notice,
  type SeriesBacktest,
  toLists,
  transpose,
} from "conformal-core/internal";
import { alphaWarnings } from "../fitting/study.js";
import type { Listing } from "../results/listing.js";
import { listingOf } from "../results/places.js";
import { type Figures, mapFigures } from "../results/questions.js";
import type { Level, Results } from "../results/results.js";
import { RegionWarnings } from "../results/warnings.js";
import type { Schema } from "../schema.js";
import { count, list, quote } from "../wording.js";
import type { Forecasted, Outcomes } from "./forecast.js";
import type { BacktestRecord } from "./types.js";

/** Several backtests as one. Each counts by its paths, and so do their bounds. */
export function pooledRecord(backtests: readonly SeriesBacktest[]): BacktestRecord {
  const paths = backtests.reduce((sum, { covered }) => sum + covered.length, 0);
  const mean = (name: keyof BacktestRecord & keyof SeriesBacktest) => {
    const some = backtests.filter((each) => each.covered.length > 0 && !Number.isNaN(each[name]));
    const weight = some.reduce((sum, { covered }) => sum + covered.length, 0);
    const terms = some.map((each) => each[name] * (each.covered.length / weight));
    return some.length > 0 ? terms.reduce((sum, term) => sum + term) : Number.NaN;
  };
  const isProven = backtests.every(({ missRateBound }) => missRateBound < 1);
  return {
    paths,
    missed: backtests.reduce((sum, { covered }) => sum + covered.filter((held) => !held).length, 0),
    missRate: mean("missRate"),
    missRateBound: isProven ? mean("missRateBound") : 1,
    ...{ meanWidth: mean("meanWidth"), mae: mean("mae"), baselineMae: mean("baselineMae") },
  };
}

/** For JSON, where the mean of no bands is null. */
export const withoutNaN = (record: BacktestRecord) =>
  Object.fromEntries(Object.entries(record).map(([key, x]) => [key, Number.isNaN(x) ? null : x]));

/** The flat figures of a band, as a list for each response. */
export const endsOf = ({ horizon }: Forecasted, band: Figures<number[]>) =>
  mapFigures(band, (flat) =>
    Array.from({ length: flat.length / horizon }, (_, c) =>
      flat.slice(c * horizon, (c + 1) * horizon),
    ),
  );

/** The times of the band from an origin; by default, of that for the steps to come. */
export function labelsOf(one: Forecasted, origin = one.numbers.values.rows) {
  return Array.from({ length: one.horizon }, (_, h) => one.timeline.labelAt(origin + h));
}

/** What happened after an origin, for each response. A gap is null. */
export function observedAt({ numbers: { values }, horizon }: Forecasted, origin: number) {
  return Array.from({ length: values.columns }, (_, column) =>
    Array.from({ length: horizon }, (_, h) => {
      const value = values.data[(origin + h) * values.columns + column] ?? Number.NaN;
      return Number.isNaN(value) ? null : value;
    }),
  );
}

export function schemaOf({ panel: { source } }: Outcomes): Schema {
  const { name = "step", kind = "number" } = source.clock ?? {};
  return { ...source.schema, curves: { time: name, kind, grid: [] } };
}

/** What holds for the whole table, at every level. */
export function generalWarnings({ panel, forecasts }: Outcomes): Notice[] {
  return [...panel.warnings, ...alphaWarnings(forecasts[0].levels.map(({ alpha }) => alpha))];
}

/** All the warnings at one level, with those that are alike for many series on one line. */
export function warningsAt(outcomes: Outcomes, level: number): Notice[] {
  const { forecasts, skipped, panel } = outcomes;
  const general = generalWarnings(outcomes);
  if (panel.source.series.has("")) return [...general, ...forecasts[0].levels[level].warnings];
  const gathered = new RegionWarnings();
  for (const [index, { levels }] of forecasts.entries()) {
    for (const { fields, ...warning } of levels[level].warnings) {
      const { time: _, ...alike } = fields ?? {};
      gathered.add({ ...warning, fields: alike }, index);
    }
  }
  const skips = skipped
    .slice(0, 3)
    .map(({ id, reason }) =>
      notice("skipped-series", joined(`Skipped series ${quote(id)}: `, reason), { id }),
    );
  const rest = skipped.slice(3).map(({ id }) => quote(id));
  if (rest.length > 0) {
    const text = `Skipped ${count(rest.length, "more series", "more series")}: ${list(rest, 5)}. The JSON has each reason.`;
    skips.push(notice("skipped-series", text, { count: rest.length }));
  }
  return [...general, ...skips, ...gathered.lines(["series", "series"], (at) => forecasts[at].id)];
}

/** The bands as results of any kind are shown. */
export function resultsOf(outcomes: Outcomes, forecasts = outcomes.forecasts): Results {
  const { plan, source } = outcomes.panel;
  const isOne = source.series.has("");
  const labels: (string | number)[][] = [];
  const levels = forecasts[0].levels.map(
    ({ alpha }, level): Level => ({
      ...{ alpha, guarantee: null },
      get warnings() {
        return warningsAt(outcomes, level);
      },
      get fields() {
        return {
          backtest: withoutNaN(pooledRecord(forecasts.map(({ levels }) => levels[level].backtest))),
        };
      },
      entry(index) {
        const { region, basis, derived, answers, backtest } = forecasts[index].levels[level];
        return {
          ...endsOf(forecasts[index], { ...region, ...answers }),
          ...{ isEmpty: region.isEmpty, covered: null, derived },
          fields: { basis, backtest: isOne ? undefined : withoutNaN(pooledRecord([backtest])) },
        };
      },
    }),
  );
  return {
    ...{ schema: schemaOf(outcomes), method: "forecast", count: forecasts.length, levels },
    ...{ hints: [], skipped: outcomes.skipped, questions: outcomes.questions },
    pointwise: plan.numeric.pointwise === true,
    id: (index) => forecasts[index].id,
    timesOf: (index) => (labels[index] ??= labelsOf(forecasts[index])),
  };
}

/** A row for each step of one past band, beside what happened. Its `origin` is the last step that it saw. */
export function pastRows(outcomes: Outcomes, one: Forecasted, level: number, at: number) {
  const schema = schemaOf(outcomes);
  const { alpha, backtest } = one.levels[level];
  const origin = backtest.origins[at];
  const region = backtest.regionAt(origin);
  const entry = { ...endsOf(one, region), isEmpty: region.isEmpty, covered: null };
  const band = listingOf({
    ...{ schema, method: "forecast", count: 1, id: () => one.id },
    levels: [{ alpha, entry: () => entry }],
    timesOf: () => labelsOf(one, origin),
  });
  const observed = observedAt(one, origin);
  const seen = one.timeline.labelAt(origin - 1);
  return Array.from(band.rows(), (row, h) => [
    ...[alpha, ...row, ...observed.map((values) => values[h])],
    ...[seen, h + 1, backtest.covered[at]],
  ]);
}

export function pastColumns(outcomes: Outcomes): string[] {
  const schema = schemaOf(outcomes);
  const { columns } = listingOf({ schema, method: "forecast", count: 0, id: String, levels: [] });
  const observed = schema.responses.map((name) => `${name}_observed`);
  return ["alpha", ...columns, ...observed, "origin", "steps_ahead", "covered"];
}

/** All the past bands of all the series. */
export function backtestListing(outcomes: Outcomes): Listing {
  const { forecasts, panel } = outcomes;
  const { paths } = pooledRecord(forecasts.flatMap(({ levels }) => levels.map((l) => l.backtest)));
  return {
    columns: pastColumns(outcomes),
    total: paths * panel.plan.horizon,
    *rows() {
      for (const one of forecasts) {
        for (const [level, { backtest }] of one.levels.entries()) {
          for (const at of backtest.origins.keys()) yield* pastRows(outcomes, one, level, at);
        }
      }
    },
  };
}

/** One level of a series as `plotForecast` reads it. */
export function plottable({ panel: { plan } }: Outcomes, one: Forecasted, level: number) {
  const { alpha, basis, proven, region, answers, backtest } = one.levels[level];
  const { values } = one.numbers;
  const pointsFrom = (start: number, length: number) =>
    Array.from({ length }, (_, at) => one.timeline.pointAt(start + at));
  const bandOf = (band: Figures<number[]>, origin: number) => ({
    ...band,
    ...endsOf(one, band),
    grid: new Array(values.columns).fill(pointsFrom(origin, plan.horizon)),
  });
  return {
    ...{ alpha, basis, proven, pointwise: plan.numeric.pointwise === true },
    band: bandOf({ ...region, quantiles: answers?.quantiles }, values.rows),
    history: { times: pointsFrom(0, values.rows), values: toLists(transpose(values)) },
    backtest: {
      ...backtest,
      bandAt: (origin: number) => bandOf(backtest.regionAt(origin), origin),
    },
  };
}
