import type { Options, Runner } from "conformal-core/internal";
import { curves } from "conformal-fd/internal";
import type { ClosableExecutor } from "conformal-parallel";
import {
  backtestListing,
  forecastAll,
  panelOf,
  readingsOf,
  resultsOf,
  SERIES_OPTIONS,
  seriesHints,
  seriesPlanOf,
} from "conformal-table/internal";
import type { Flags } from "../flags.js";
import { withTable } from "../input/table.js";
import { withExecutor } from "../options/executor.js";
import { settingsOf } from "../options/methods.js";
import { isModule, makeModel } from "../options/models.js";
import { deliverResults, listingFile } from "../output/deliver.js";
import { checkDestinations } from "../output/destinations.js";
import { forecastFacts, panelFacts } from "../output/forecast-facts.js";
import { sayFacts } from "../output/summary.js";
import { progressBar } from "../terminal/progress.js";

/** `conformal forecast`. */
export async function forecast(path: string, flags: Flags): Promise<void> {
  checkDestinations(flags, [path, flags.new, ...[flags.model].filter(isModule)]);
  const given: Options = {
    ...{ ...flags, ...settingsOf(flags), alpha: flags.alpha ?? [0.1], future: flags.new },
    model: await makeModel("fd", "model", flags),
  };
  const plan = seriesPlanOf(Object.fromEntries(SERIES_OPTIONS.map((name) => [name, given[name]])));
  const [hints, where] = [seriesHints(plan), { heading: flags.wide ? flags.id : flags.time }];
  const source = await withTable(path, hints, flags, where, (table) => readingsOf(table, plan));
  const panel =
    flags.new === undefined
      ? panelOf(source)
      : await withTable(
          flags.new,
          { ...hints, precedent: source.schema.notation },
          flags,
          { ...where, sheetFlag: "newSheet" },
          (table) => panelOf(source, table),
        );
  const facts = sayFacts(panelFacts(panel, flags.model), flags);

  // A queue that the environment names for refits was never asked to take forecasts.
  const run = flags.threads || flags.redis ? withExecutor.bind(null, flags) : runHere;
  await run(async (work) => {
    const onProgress = progressBar("Forecasting");
    const executor =
      flags.redis || !flags.threads ? work.executor : forOneJob(work.executor as Threads);
    const outcomes = await forecastAll(curves, panel, { ...work, executor, onProgress });
    const results = resultsOf(outcomes);
    const all = sayFacts(forecastFacts(outcomes, results), flags, facts);
    const files = flags.backtest
      ? [await listingFile(flags.backtest, backtestListing(outcomes))]
      : [];
    await deliverResults(results, flags, files, async (plot) => {
      const { drawForecasts } = await import("../output/forecast-picture.js");
      return drawForecasts(plot, outcomes, results, flags, all);
    });
  });
}

type Threads = Runner & ClosableExecutor;

/** The threads only make the fits. Ending them there frees their memory for sizing the bands. */
function forOneJob(threads: Threads): Runner {
  return {
    concurrency: threads.concurrency,
    open(job) {
      const session = threads.open(job);
      return { run: (...given) => session.run(...given), close: () => void threads.close() };
    },
  };
}

const runHere = (work: (options: Options) => Promise<void>) => work({});
