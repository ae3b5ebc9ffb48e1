import { curves } from "conformal-fd/internal";
import { count, forecastAll, hintsFor, readSeries } from "conformal-table/internal";
import type { Flags } from "../flags.js";
import { withTable } from "../input/table.js";
import { settingsOf } from "../options/methods.js";
import { isModule, makeModel } from "../options/models.js";
import { deliverResults } from "../output/deliver.js";
import { checkDestinations } from "../output/destinations.js";
import { forecastFacts } from "../output/forecast-facts.js";
import { sayFacts, schemaFacts } from "../output/summary.js";
import { progressBar } from "../terminal/progress.js";

/** `conformal forecast`. */
export async function forecast(path: string, flags: Flags & { horizon: number }): Promise<void> {
  checkDestinations(flags, [path, ...[flags.model].filter(isModule)]);
  const model = await makeModel("fd", "model", flags);
  const data = await withTable(
    path,
    hintsFor("fd", flags),
    flags,
    { heading: flags.time },
    (table) => readSeries(table, flags),
  );
  const steps = data.series.reduce((sum, { values }) => sum + values.length, 0);
  const within =
    flags.id === undefined ? "" : ` in ${count(data.series.length, "series", "series")}`;
  const facts = {
    Data: `${count(steps, "step")}${within} of ${data.table.name}`,
    ...schemaFacts(data.schema),
    Model: flags.model ?? "ridge regression on lags and the calendar, tuned on the past",
  };
  sayFacts(facts);

  const { horizon, lags, alpha = [0.1] } = flags;
  const options = { ...settingsOf(flags), horizon, lags, model, alpha };
  const results = await forecastAll(curves, data, options, progressBar("Forecasting"));
  const more = forecastFacts(results, horizon);
  sayFacts(more);
  await deliverResults(results, flags, [], async (plot) =>
    (await import("../output/forecast-picture.js")).drawForecasts(plot, results, flags, {
      ...facts,
      ...more,
    }),
  );
}
