import { nameOf } from "conformal-files/internal";
import { addWarnings, forecastLevels } from "../analysis/levels.js";
import { isSequential } from "../analysis/methods.js";
import { explaining } from "../analysis/translate.js";
import { loadTwin } from "../analysis/twin.js";
import { alphaWarnings } from "../analysis/warnings.js";
import { readNew } from "../cases/new-file.js";
import { atTimes } from "../cases/visits.js";
import type { Flags } from "../flags.js";
import { deliverForecast } from "../output/deliver.js";
import { checkDestinations } from "../output/destinations.js";
import { forecastFacts, layoutFacts, predictorFacts, sayFacts } from "../output/summary.js";
import { readSaved } from "../saved-file.js";

/** `conformal predict`. */
export async function predict(path: string, flags: Flags & { new: string }): Promise<void> {
  checkDestinations(flags, [path, flags.new]);
  const saved = await readSaved(path);
  const twin = await loadTwin(saved.layout.command);
  const predictor = await explaining(saved.layout, undefined, () => twin.load(saved.predictor));
  const { layout, cases, warnings } = await readNew(
    flags.new,
    { ...atTimes(saved.layout, flags.at), id: flags.id ?? saved.layout.id },
    flags,
    {
      keepOrder: isSequential(predictor.method),
      sheetFlag: "sheet",
      needsId: flags.id !== undefined,
    },
  );

  const result = await forecastLevels(predictor, layout, cases, {
    alphas: flags.alpha,
    keepsRegions: flags.plot !== undefined,
  });
  const facts = {
    Predictor: nameOf(path),
    ...layoutFacts(layout),
    ...predictorFacts(predictor, layout, flags.alpha),
    ...forecastFacts(result, cases.origin.file),
  };
  sayFacts(facts);
  addWarnings(result, [...warnings, ...alphaWarnings(flags)]);
  await deliverForecast(result, flags, { facts });
}
