import { count } from "conformal-table/internal";
import { isModule, makeModel } from "../analysis/models.js";
import { explaining } from "../analysis/translate.js";
import { loadTwin } from "../analysis/twin.js";
import { alphaWarnings } from "../analysis/warnings.js";
import { deliver } from "../output/deliver.js";
import { checkDestinations } from "../output/destinations.js";
import { layoutFacts, sayFacts, sayWarnings } from "../output/summary.js";
import type { ForecastFlags } from "../series/flags.js";
import { formatOutlooks } from "../series/output.js";
import { readSeries } from "../series/read-series.js";
import { hintsFor, outlookFacts, warningsAt } from "../series/results.js";
import { forecastEach } from "../series/run.js";

/** `conformal forecast`. */
export async function forecast(path: string, flags: ForecastFlags): Promise<void> {
  checkDestinations(flags, [path, ...[flags.model].filter(isModule)]);
  const twin = await loadTwin("fd");
  const model = await explaining(undefined, undefined, () => makeModel("fd", twin, "model", flags));
  const data = await readSeries(path, flags);
  data.warnings.push(...alphaWarnings(flags));
  const steps = data.series.reduce((sum, { values }) => sum + values.length, 0);
  const within =
    flags.id === undefined ? "" : ` in ${count(data.series.length, "series", "series")}`;
  const facts = {
    Data: `${count(steps, "step")}${within} of ${data.table.name}`,
    ...layoutFacts(data.layout),
    Model: flags.model ?? "ridge regression on lags and the calendar, tuned on the past",
  };
  sayFacts(facts);

  const outlooks = await forecastEach(data, flags, model);
  const more = outlookFacts(data, outlooks, flags.horizon);
  sayFacts(more);
  const byLevel = outlooks[0].levels.flatMap((_, level) => warningsAt(data, outlooks, level));
  const warnings = [...new Set(byLevel), ...hintsFor(data, outlooks, flags)];
  sayWarnings(warnings);
  const about = { facts: { ...facts, ...more }, warnings };
  const pictures = flags.plot
    ? [
        (await import("../series/picture.js")).drawOutlooks(
          flags.plot,
          data,
          outlooks,
          flags,
          about,
        ),
      ]
    : [];
  await deliver(flags, pictures, await formatOutlooks(data, outlooks, flags));
}
