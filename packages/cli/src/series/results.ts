import type { PredictorFacts } from "conformal-core";
import type { Backtest } from "conformal-fd";
import { count, grouped, inWords, list, percent, showTime } from "conformal-table/internal";
import type { Forecast } from "../analysis/forecast.js";
import { responseHints } from "../analysis/response-hints.js";
import { translate } from "../analysis/translate.js";
import { RegionWarnings } from "../analysis/warnings.js";
import type { Cases } from "../cases/cases.js";
import { type Facts, provenGap } from "../output/summary.js";
import type { ForecastFlags } from "./flags.js";
import type { SeriesTable } from "./read-series.js";
import type { Outlook } from "./run.js";

function casesOf({ table }: SeriesTable, ids: string[], y: Cases["y"]): Cases {
  const origin = { file: table.name, lineWord: table.lineWord, noun: "curve" as const };
  return { origin, ids, y, positions: [], lines: [], x: [] };
}

/** One series in the form that the tables of `fd` are made from. Each has a grid of its own. */
export function asBands(data: SeriesTable, { id = "next", levels }: Outlook): Forecast {
  const [first, ...otherLevels] = levels.map(({ alpha, band }) => {
    const grid = band.grid.map((times) => times.map(Number));
    const layout = {
      ...data.layout,
      curves: { time: data.clock.name, kind: data.clock.kind, grid },
    };
    const cases = casesOf(data, [id], [null]);
    const entries = [{ ...band, covered: null }];
    const predictor = { alpha, method: "forecast" as string, guarantee: null } as PredictorFacts;
    return { layout, predictor, cases, entries, regions: [], warnings: [] };
  });
  return { ...first, otherLevels };
}

export interface PooledRecord {
  paths: number;
  missed: number;
  missRate: number;
  missRateBound: number;
  meanWidth: number;
}

/** Several backtests as one. Each counts by its paths, and so do their bounds. */
export function pooled(backtests: Backtest[]): PooledRecord {
  const sum = (term: (backtest: Backtest) => number) =>
    backtests.reduce((total, backtest) => total + term(backtest), 0);
  const paths = sum(({ covered }) => covered.length);
  const missed = sum(({ covered }) => covered.filter((held) => !held).length);
  const mean = (name: "missRateBound" | "meanWidth") =>
    sum((backtest) => backtest[name] * (backtest.covered.length / paths));
  const [missRateBound, meanWidth] = [mean("missRateBound"), mean("meanWidth")];
  return { paths, missed, missRate: missed / paths, missRateBound, meanWidth };
}

/** The warnings at one level. Those of many series that say the same make one line. */
export function warningsAt(data: SeriesTable, outlooks: Outlook[], level: number): string[] {
  const own = outlooks.map(({ levels }) => [
    ...levels[level].warnings,
    ...levels[level].band.warnings,
  ]);
  if (outlooks[0].id === undefined)
    return [...data.warnings, ...own[0].map((text) => translate(text))];
  const gathered = new RegionWarnings();
  for (const [index, texts] of own.entries()) for (const text of texts) gathered.add(text, index);
  const cases = casesOf(
    data,
    outlooks.map(({ id = "" }) => id),
    [],
  );
  const lines = gathered.lines(cases, [], (text) => translate(text));
  return [
    ...data.warnings,
    ...lines.map((line) => line.replace(/(or|single) curves?\b/g, "$1 series")),
  ];
}

export function hintsFor(data: SeriesTable, outlooks: Outlook[], flags: ForecastFlags): string[] {
  const entries = outlooks.flatMap(({ levels }) =>
    levels.map(({ band }) => ({ ...band, covered: null })),
  );
  const past = casesOf(
    data,
    [],
    outlooks.flatMap(({ values }) => values),
  );
  return responseHints({ ...asBands(data, outlooks[0]), entries }, past, flags);
}

export function outlookFacts({ clock }: SeriesTable, outlooks: Outlook[], horizon: number): Facts {
  const [{ levels }] = outlooks;
  const distinct = (text: (outlook: Outlook) => string) =>
    list([...new Set(outlooks.map(text))], 3);
  const span = ({ levels: [{ band }] }: Outlook) => {
    const [from, to] = [0, horizon - 1].map((h) => showTime(Number(band.grid[0][h]), clock.kind));
    return horizon === 1 ? `${from}` : `${from} to ${to}`;
  };
  const records = levels.map(({ alpha }, level) => {
    const record = pooled(outlooks.map((outlook) => outlook.levels[level].backtest));
    return `${percent(record.missRate)} of ${count(record.paths, "past path")}${provenGap(record.missRateBound, alpha)}`;
  });
  const aims = inWords(levels.map(({ alpha }) => percent(alpha)));
  return {
    Step: distinct((outlook) => `${outlook.levels[0].step}`),
    Bands: `${grouped(outlooks.length)}, for ${horizon === 1 ? "" : `all ${count(horizon, "step")} at once, `}${distinct(span)}`,
    Guarantee: `none for any one band; in the long run, ${aims} of paths leave theirs`,
    Missed: records.join(`\n${" ".repeat(12)}`),
  };
}
