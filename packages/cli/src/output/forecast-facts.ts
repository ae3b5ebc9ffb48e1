import type { Basis } from "conformal-core/internal";
import type { SeriesCounts } from "conformal-table";
import {
  brief,
  count,
  type Forecasted,
  grouped,
  isTotal,
  list,
  type Outcomes,
  type Panel,
  percent,
  pooledRecord,
  type Results,
} from "conformal-table/internal";
import { detail, type Summary, schemaFacts } from "./summary.js";

const lines = (texts: string[]) => [...new Set(texts)].join(`\n${" ".repeat(12)}`);
const inOneLine = (texts: string[]) => [...new Set(texts)].join("; ");
const distinct = (texts: string[]) => list([...new Set(texts)], 3);

const sumOf = (series: readonly { counts: SeriesCounts }[], name: keyof SeriesCounts) =>
  series.reduce((sum, { counts }) => sum + counts[name], 0);

/** What is known before the work. */
export function panelFacts({ source, series }: Panel, model: string | undefined): Summary {
  if (series.length === 0) return {};
  const within = source.series.has("") ? "" : ` in ${countSeries(series.length)}`;
  const step = distinct(series.map(({ calendar }) => calendar.step.name));
  const { responses, covariates } = source.schema;
  return {
    Data: `${count(sumOf(series, "steps"), "step")} of ${step}${within}, from ${source.table.name}`,
    Responses: detail(list(responses, 50)),
    Covariates: covariates.length > 0 ? schemaFacts(source.schema).Covariates : detail("none"),
    Model: detail(model ?? "exponential smoothing, and a ridge regression where the past allows"),
  };
}

const meanings: Record<Basis, string> = {
  tracked: "the series' own past misses",
  pooled: "the latest errors of all the series",
  model: "a model of the errors",
};

export const countSeries = (total: number) => count(total, "series", "series");

/** For each basis at one level, how many series have it, and what is proven of the least sure of them. */
export function basesAt(forecasts: Forecasted[], level: number) {
  return (Object.keys(meanings) as Basis[]).flatMap((basis) => {
    const own = forecasts.map(({ levels }) => levels[level]).filter((one) => one.basis === basis);
    if (own.length === 0) return [];
    const { proven } = own.reduce((a, b) =>
      b.backtest.missRateBound > a.backtest.missRateBound ? b : a,
    );
    return { basis, proven, size: own.length };
  });
}

/** The backtests of one level. The total's errors would drown those of its parts. */
const backtestsAt = (outcomes: Outcomes, level: number) =>
  outcomes.forecasts.flatMap((one) => (isTotal(outcomes, one) ? [] : one.levels[level].backtest));

/** The errors of each response that has a backtest. */
export function accuracyOf(outcomes: Outcomes) {
  const backtests = backtestsAt(outcomes, 0);
  const errors = outcomes.panel.source.schema.responses.map((name, at) => {
    const record = pooledRecord(backtests.map((each) => ({ ...each, ...each.byResponse[at] })));
    return [name, record] as const;
  });
  return errors.filter(([, { mae, baselineMae }]) => mae + baselineMae >= 0);
}

/** Whatever was binned, bridged or left out. */
function mendsOf({ panel: { plan }, forecasts, skipped }: Outcomes): string {
  const told = (name: keyof SeriesCounts, noun: string, rest: string) =>
    sumOf(forecasts, name) > 0 && `${count(sumOf(forecasts, name), noun)} ${rest}`;
  const aggregate = plan.aggregate === "last" ? "last value" : plan.aggregate;
  const mends = [
    told("binned", "row", `binned by their ${aggregate}`),
    told("zeros", "absent step", "taken as 0"),
    told("moved", "time", "moved to the nearest step"),
    told("absent", "absent step", "bridged"),
    told("empty", "empty value", "bridged"),
    told("setAside", "row", "set aside"),
    told("wild", "wild value", "set aside"),
    skipped.length > 0 && `${countSeries(skipped.length)} skipped`,
  ];
  return mends.filter(Boolean).join("; ");
}

export function forecastFacts(outcomes: Outcomes, results: Results): Summary {
  const { panel, forecasts } = outcomes;
  const { horizon } = panel.plan;
  const { levels, pointwise } = results;
  const spans = forecasts.map((_, index) => {
    const times = results.timesOf?.(index) ?? [];
    return horizon === 1 ? `${times[0]}` : `${times[0]} to ${times.at(-1)}`;
  });
  const steps = count(horizon, "step");
  const held = pointwise ? `each of ${steps} on its own, ` : `all ${steps} at once, `;
  const at = (alpha: number) => (levels.length > 1 ? `at ${alpha}: ` : "");
  const bases = levels.flatMap(({ alpha }, level) =>
    basesAt(forecasts, level).map((each) => ({ alpha, ...each })),
  );
  // Without --verbose, the first level that has a basis speaks for the others.
  const distinctBases = bases.filter(
    (one) => one === bases.find(({ basis }) => basis === one.basis),
  );
  const provenOf = ({ alpha, basis, proven }: (typeof bases)[number]) =>
    `${at(alpha)}${distinctBases.length > 1 ? `(${basis}) ` : ""}${proven}`;
  const derived = forecasts.flatMap(({ levels }) =>
    levels.flatMap(({ derived = {}, basis }) =>
      Object.entries(derived).flatMap(([name, own]) =>
        own.basis === basis ? [] : `the ${name} may rest on ${meanings[own.basis]} (${own.basis})`,
      ),
    ),
  );
  const sources = bases.map(
    ({ alpha, basis, size }) =>
      `${at(alpha)}${basis}${forecasts.length > 1 ? ` for ${countSeries(size)}` : ""}, from ${meanings[basis]}`,
  );
  const missed = levels.map(({ alpha }, level) => {
    const { missRate, paths } = pooledRecord(backtestsAt(outcomes, level));
    if (paths === 0) return "not known: the past is too short for a backtest";
    const unit = pointwise ? "the values of " : "";
    return `${at(alpha)}${percent(missRate, 1)} of ${unit}${count(paths, "past path")}`;
  });
  const errors = accuracyOf(outcomes).map(
    ([name, { mae, baselineMae }], index) =>
      `${name} is off by ${brief(mae)}${index ? "" : " on average"}, against ${brief(baselineMae)}${index ? "" : " for the seasonal naive forecast"}`,
  );
  const more = errors.length > 3 ? ["--verbose gives the rest"] : [];
  return {
    Mended: mendsOf(outcomes),
    Bands: `${grouped(forecasts.length)}, for ${horizon === 1 ? "" : held}${distinct(spans)}`,
    Basis: inOneLine([...sources, ...derived]),
    Proven: detail(lines(bases.map(provenOf)), lines(distinctBases.map(provenOf))),
    Missed: inOneLine(missed),
    Accuracy: detail(lines(errors), inOneLine([...errors.slice(0, 3), ...more])),
  };
}
