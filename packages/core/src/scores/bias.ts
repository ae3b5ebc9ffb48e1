import type { Table } from "../data/table.js";
import { brief } from "../data/wording.js";
import { columnOf, option, say } from "../message.js";
import { momentsOf } from "../statistics/moments.js";
import { type Notes, notice } from "../warning.js";
import type { Scoring } from "./metric.js";
import { MODULATIONS } from "./modulations.js";

/**
 * A model that is off by much more than its noise in one response sets the radius for all of them.
 * This looks at calibration rows, which is harmless since it only warns.
 */
export function biasNotes({ settings, twin }: Scoring, residuals: Table): Notes {
  if (MODULATIONS[settings.modulation].needs !== "moments" || residuals.rows < 8) return {};
  const { mean, sd, count } = momentsOf(residuals);
  const sizes = mean.map((value, j) =>
    sd[j] > 1e-9 * Math.abs(value) ? Math.abs(value) / sd[j] : 0,
  );
  const worst = sizes.reduce((most, size) => Math.max(most, size));
  if (worst < 1.5 + 4 / Math.sqrt(count)) return {};
  const where = twin.sharesUnits
    ? "at some points of the curves"
    : say`in ${columnOf("y", sizes.indexOf(worst))}`;
  const text = say`The model is biased by ${brief(worst, 2)} standard deviations ${where}. Coverage holds,
    but regions are far wider than they need be. ${option("modulation", "quantile")} removes the bias.`;
  return { bias: notice("biased-model", text, { deviations: worst }) };
}
