import { type Options, readFlag, readInteger } from "../data/check-options.js";
import { invalidData } from "../data/read.js";
import { finish, type Steps } from "../data/steps.js";
import { ConformalError } from "../error.js";
import { responseShape } from "../fitting/response-shape.js";
import { SETTINGS, type Settings } from "../fitting/settings.js";
import { readControl, WORK_OPTIONS, Work } from "../fitting/work.js";
import { LONGEST_DELAY } from "../methods/online/online.js";
import { learnerFor } from "../models/registry.js";
import type { Region } from "../scores/metric.js";
import { type Derivation, readDerivations } from "../statistics/derivations.js";
import type { Shape, Twin } from "../twin.js";
import { addWarnings, type Notice } from "../warning.js";
import { admit } from "./admit.js";
import { answersOf, type Questions } from "./answers.js";
import { backtestOf, regionOf } from "./backtest.js";
import { bandsOf } from "./bases/choose.js";
import { Pool } from "./bases/pooled.js";
import { originsToTrack } from "./bases/tracked.js";
import { derivedForecast, derivedTarget } from "./derived.js";
import {
  constantNotices,
  levelNotices,
  PROVEN_OF_ANSWERS,
  provenOf,
  seriesNotices,
} from "./notices.js";
import type {
  DerivedForecast,
  PanelForecast,
  PanelSeries,
  SeriesForecast,
  Skipped,
} from "./panel.js";
import { readLevels } from "./read-series.js";
import { attempt, noneLeft, pathShape, runAll, unitsOf } from "./run.js";
import { Subject } from "./subject.js";
import { type Bands, pathTarget, type Target } from "./target.js";
import { readLags } from "./terms.js";
import { totalOf, totalSettings } from "./total.js";

/** The options about the band, which one series and a panel share. */
export const BAND_OPTIONS = ["horizon", "lags", "model", "pointwise", "derive"];
export const PANEL_OPTIONS = [...BAND_OPTIONS, "total", ...SETTINGS, ...WORK_OPTIONS];

/** Past bands outweigh all else that a result holds, and of many series few are ever looked at. */
const MOST_KEPT = 100;

/** What is asked of every series. */
interface Request {
  readonly levels: Settings[];
  readonly derivations: Derivation[] | undefined;
  readonly questions: Questions | undefined;
  readonly keepsBands: boolean;
}

/**
 * Forecasts each series of a panel, or says why not. `options` are those of `PANEL_OPTIONS`, whose
 * values are checked here; `twin` is that of curves. It fails only if no series is left.
 */
export async function forecastPanel(
  twin: Twin,
  panel: readonly PanelSeries[],
  options: Options,
  questions?: Questions,
): Promise<PanelForecast> {
  const levels = readLevels(options);
  const control = readControl(options);
  const horizon = readInteger(options.horizon, "horizon", 1, LONGEST_DELAY);
  const pointwise = readFlag(options.pointwise, "pointwise");
  const derivations = readDerivations(options.derive);
  const responses = readResponseCount(panel);
  const recipe = {
    ...{ horizon, responses, lags: readLags(options.lags) },
    trackedOrigins: levels.map(({ alpha }) => originsToTrack(alpha, horizon)),
    // Each past path costs a fit, and many series make up for few paths of each.
    pastPaths: Math.max(3, Math.min(12, Math.floor(240 / panel.length))),
  };
  const curves = pathShape(twin, recipe);
  const flat = { ...curves, wrap: (region: Region) => region } as Shape<Region>;
  const scaleOf = (settings: Settings) => ({ settings, shape: responseShape(flat, settings) });
  const usual = scaleOf(levels[0]);
  const model =
    options.model === undefined ? undefined : learnerFor(options.model, "model", twin, curves);
  const total = readFlag(options.total, "total") ? totalOf(panel, horizon) : undefined;
  const members = panel.map((series) => ({ series, ...usual, hasModel: model !== undefined }));
  if (total) {
    // The total has no covariates, and a model that expects some cannot serve it.
    const hasModel = model !== undefined && !panel.some(({ known, past }) => known || past);
    const scale = scaleOf(totalSettings(levels[0], panel.length));
    members.push({ series: total.series, ...scale, hasModel });
  }

  const results = new Array<SeriesForecast | Skipped>(members.length);
  const skip = (index: number, skipped: ConformalError) => {
    results[index] = { skipped };
    return [];
  };
  const admitted = members.flatMap((member, index) => {
    const own = attempt(() => admit(twin, member, recipe));
    return own instanceof ConformalError ? skip(index, own) : { index, own };
  });
  if (admitted.length === 0) throw noneLeft((results[0] as Skipped).skipped, panel.length);

  const histories = admitted.map(({ own }) => own.history);
  // Sizing the bands takes about a third as long as the fits.
  const sizing = histories.map((history) => Math.ceil(unitsOf(history) / 3));
  const whole = histories.reduce((sum, each, k) => sum + unitsOf(each) + sizing[k], 0);
  const work = new Work(control, whole);
  const fitted = await runAll(histories, { twin, recipe, model, control }, work);
  const subjects = admitted.flatMap(({ index, own }, k) => {
    const centres = fitted[k];
    if (centres instanceof ConformalError) {
      work.step(sizing[k]);
      return skip(index, centres);
    }
    const { settings, shape } = members[index];
    const path = pathTarget(new Subject(own, centres, recipe, settings, shape), !pointwise);
    const derived = derivations?.map((each) => derivedTarget(path.subject, each, path)) ?? [];
    return [{ index, units: sizing[k], targets: [path, ...derived] }];
  });
  if (subjects.length === 0) throw noneLeft((results[0] as Skipped).skipped, panel.length);

  // The total is unlike the series that it sums, so it neither gives to the pools nor takes.
  const peers = subjects.filter(({ index }) => index < panel.length);
  const pools = subjects[0].targets.map((_, k) => new Pool(peers.map(({ targets }) => targets[k])));
  const request = { levels, derivations, questions, keepsBands: subjects.length <= MOST_KEPT };
  for (const { index, units, targets } of subjects) {
    const [own, notices] = index < panel.length ? [pools, []] : [[], total?.notices ?? []];
    results[index] = await work.run(resultOf(targets, own, request, notices), units);
    if (work.step(units)) await work.pause();
  }
  const result = total && (results.pop() as SeriesForecast | Skipped);
  return total && result ? { results, total: { series: total.series, result } } : { results };
}

function readResponseCount(panel: readonly PanelSeries[]): number {
  const counts = new Set(panel.map(({ values }) => values.columns));
  if (counts.size === 1 && !counts.has(0)) return panel[0].values.columns;
  throw invalidData("series", "must hold at least one series, each with the same responses.");
}

/** `targets` and `pools` are those of the path, and then of each derivation. */
function* resultOf(
  [path, ...targets]: Target[],
  [pool, ...pools]: Pool[],
  { levels, derivations, questions, keepsBands }: Request,
  more: Notice[],
): Steps<SeriesForecast> {
  const { subject } = path;
  const { admitted, centres, steps, responses } = subject;
  const all = yield* bandsOf(path, levels, pool);
  const regionsAt = pastRegions(path, levels, pool, keepsBands ? all : undefined);
  const derived = levels.map((): [string, DerivedForecast][] => []);
  for (const [k, derivation] of (derivations ?? []).entries()) {
    for (const [level, bands] of (yield* bandsOf(targets[k], levels, pools[k])).entries()) {
      const answers = questions && answersOf(targets[k], bands, questions);
      derived[level].push([derivation.name, { ...derivedForecast(targets[k], bands), ...answers }]);
    }
  }
  const shared = [...more, ...seriesNotices(subject)];
  const unit = path.isJoint ? "path" : "value";
  const weights = centres.rolled?.weights?.data.subarray(-responses);
  return {
    levels: all.map((bands, level) => {
      const [{ alpha }, { basis }] = [levels[level], bands];
      const backtest = backtestOf(path, bands, regionsAt(level));
      const region = regionOf(subject, bands.at(steps));
      addWarnings(region, ...constantNotices(subject));
      const proven =
        provenOf(subject, bands, alpha, unit) + (questions ? ` ${PROVEN_OF_ANSWERS[basis]}` : "");
      const own = {
        ...(derivations && { derived: Object.fromEntries(derived[level]) }),
        ...(questions && { answers: answersOf(path, bands, questions) }),
      };
      const notices = levelNotices(subject, { alpha, basis, backtest, ...own }, unit);
      return { alpha, basis, proven, region, backtest, notices: notices.concat(shared), ...own };
    }),
    gaps: admitted.gaps,
    wild: admitted.wild.length,
    periods: subject.outlookAt(steps).periods,
    regressionWeights: weights ? [...weights] : new Array(responses).fill(0),
  };
}

/** Sizes the bands again if they were not kept. It stands apart so that it holds on to nothing else. */
function pastRegions(path: Target, levels: Settings[], pool: Pool | undefined, kept?: Bands[]) {
  return (level: number) => (origin: unknown) => {
    kept ??= finish(bandsOf(path, levels, pool));
    const { first, at } = kept[level];
    return regionOf(path.subject, at(readInteger(origin, "origin", first, path.subject.steps)));
  };
}
