import type { Progress } from "conformal-core";
import {
  forecast,
  type Mention,
  noticesOf,
  type Options,
  option,
  type Text,
} from "conformal-core/internal";
import { renaming } from "../fitting/in-columns.js";
import type { Region } from "../fitting/numeric.js";
import { responseHints } from "../fitting/response-hints.js";
import { alphaWarnings } from "../fitting/study.js";
import { entryOf } from "../results/entries.js";
import type { Level, Results } from "../results/results.js";
import { RegionWarnings } from "../results/warnings.js";
import { quote } from "../wording.js";
import type { Series, SeriesTable } from "./read-series.js";

interface Backtest {
  covered: boolean[];
  missRateBound: number;
  meanWidth: number;
}

/** The forecast of one series at one level. */
interface SeriesForecast {
  alpha: number;
  basis: string;
  proven: string;
  band: Region & { grid: (number | Date)[][] };
  backtest: Backtest;
  step: string | undefined;
  warnings: string[];
}

/** The bands of all the series of a table. */
export interface Forecasts extends Results {
  /** For each series, its forecast at each level. */
  readonly forecasts: SeriesForecast[][];
  /** For each level, the backtests of all the series as one. */
  readonly backtests: ReturnType<typeof pooled>[];
}

/** Several backtests as one. Each counts by its paths, and so do their bounds. */
function pooled(backtests: Backtest[]) {
  const sum = (term: (backtest: Backtest) => number) =>
    backtests.reduce((total, backtest) => total + term(backtest), 0);
  const paths = sum(({ covered }) => covered.length);
  const missed = sum(({ covered }) => covered.filter((held) => !held).length);
  const mean = (name: "missRateBound" | "meanWidth") =>
    sum((backtest) => backtest[name] * (backtest.covered.length / paths));
  const [missRateBound, meanWidth] = [mean("missRateBound"), mean("meanWidth")];
  return { paths, missed, missRate: missed / paths, missRateBound, meanWidth };
}

/** `options` are those of the forecast on numbers, but for its data. */
export async function forecastAll(
  twin: Parameters<typeof forecast>[0],
  data: SeriesTable,
  options: Options & { alpha: number[] },
  onProgress?: (progress: Progress) => void,
): Promise<Forecasts> {
  const { series, clock } = data;
  const forecasts: SeriesForecast[][] = [];
  for (const [index, one] of series.entries()) {
    const own = {
      ...{ series: one.values, x: one.x, times: clock.timesOf(one.rows) },
      onProgress:
        onProgress &&
        (({ done, total }: Progress) =>
          onProgress({ done: index + done / total, total: series.length })),
    };
    forecasts.push(
      (await renaming(inSeries(data, one), () =>
        forecast(twin, { ...options, ...own }),
      )) as unknown as SeriesForecast[],
    );
  }
  const gridOf = (index: number) => forecasts[index][0].band.grid.map((times) => times.map(Number));
  const schema = {
    ...data.schema,
    curves: { time: clock.name, kind: clock.kind, grid: gridOf(0) },
  };
  const id = (index: number) => series[index].id ?? "next";
  const isOne = series[0].id === undefined;
  const backtests = options.alpha.map((_, level) =>
    pooled(forecasts.map((each) => each[level].backtest)),
  );
  const levels = options.alpha.map((alpha, level): Level => {
    const own = forecasts.map((each) => [
      ...noticesOf(each[level]),
      ...noticesOf(each[level].band),
    ]);
    const gathered = new RegionWarnings();
    for (const [index, warnings] of own.entries())
      for (const each of warnings) gathered.add(each, index);
    return {
      ...{ alpha, guarantee: null, fields: { backtest: backtests[level] } },
      warnings: [
        ...data.warnings,
        ...alphaWarnings(options.alpha),
        ...(isOne ? own[0] : gathered.lines(["series", "series"], id)),
      ],
      entry(index) {
        const { band, backtest } = forecasts[index][level];
        return {
          ...entryOf(band, null),
          fields: isOne ? undefined : { backtest: pooled([backtest]) },
        };
      },
    };
  });
  const results = { schema, method: "forecast" as const, count: series.length, levels, id, gridOf };
  return { ...results, hints: responseHints(results, data.known, options), forecasts, backtests };
}

/** Gives the table's columns and lines for the places in one series. */
function inSeries({ table, schema, clock }: SeriesTable, { rows, subject }: Series) {
  return (mention: Mention): Text | undefined => {
    if (!("place" in mention)) return undefined;
    const { argument = "", row, column = 0 } = mention.place;
    const line = row === undefined ? "" : ` on ${table.place(rows[row])}`;
    if (argument === "times") return `${quote(clock.name)}${line}`;
    if (argument === "series") return line ? `${quote(schema.responses[column])}${line}` : subject;
    return line ? undefined : option(argument);
  };
}
