import { type Options, picked } from "conformal-core/internal";
import { curves } from "conformal-fd/internal";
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
  const plan = seriesPlanOf(picked(given, SERIES_OPTIONS));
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

  const work = async (options: Options) => {
    const onProgress = progressBar("Forecasting");
    const outcomes = await forecastAll(curves, panel, { ...options, onProgress });
    const results = resultsOf(outcomes);
    const all = sayFacts(forecastFacts(outcomes, results), flags, facts);
    const files = flags.backtest
      ? [await listingFile(flags.backtest, backtestListing(outcomes))]
      : [];
    await deliverResults(results, flags, files, async (plot) => {
      const { drawForecasts } = await import("../output/forecast-picture.js");
      return drawForecasts(plot, outcomes, results, flags, all);
    });
  };
  await withExecutor(flags, work, { isForecast: true });
}
