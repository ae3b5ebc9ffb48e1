import type { Flags } from "../flags.js";
import type { PictureFlags } from "../usage/picture-options.js";

/** The flags of `conformal forecast`, as parsed. */
export interface ForecastFlags extends Flags, PictureFlags {
  y: string;
  horizon: number;
  lags?: number | number[];
}
