import type { LoadOptions } from "conformal-core";
import type {
  ColumnOf,
  CurveRoles,
  FitChoice,
  FitPredictor,
  NamedBand,
  Records,
} from "conformal-table";
import { fitRecords, loadRecords } from "conformal-table/internal";
import type { Band } from "./band.js";
import { curves } from "./twin.js";

/** Gives a named band for each new curve. */
export type RecordPredictor<Y extends string = string> = FitPredictor<NamedBand<Y, Band>, Y>;

/**
 * Bands for the curves of a table with a record for each point, with nothing to encode or tune. It runs
 * `auto` unless `method` names another; curves that share no grid go to `irregular`, with a warning.
 * What it learns may improve from one release to the next; its options and fields stay.
 *
 * @example
 * const predictor = await fit(rows, { id: "day", time: "hour", y: "demand", x: "weekday" });
 * const [band] = await predictor.predict([{ weekday: "Mon" }]);
 * console.log(band.times.demand, band.lower.demand, band.upper.demand);
 */
export function fit<Data extends Records, const Y extends ColumnOf<Data>>(
  data: Data,
  options: CurveRoles<Y> & FitChoice<NoInfer<Y>> & { wide?: false },
): Promise<RecordPredictor<Y>>;
/** The same for a table with a record for each curve. A curve whose columns are bare times is called `y`. */
export function fit(
  data: Records,
  options: CurveRoles & FitChoice & { wide: boolean },
): Promise<RecordPredictor>;
export function fit(data: unknown, options: unknown): Promise<unknown> {
  return fitRecords(curves, data, options);
}

/**
 * Opens what {@link save} wrote of a {@link fit}, or what the command's `--save` wrote, with the same
 * results. It takes the text, its bytes or its parsed JSON.
 */
export function loadFit<Y extends string = string>(
  saved: string | object,
  options?: LoadOptions,
): Promise<RecordPredictor<Y>> {
  return loadRecords(curves, saved, options) as Promise<RecordPredictor<Y>>;
}
