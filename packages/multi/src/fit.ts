import type { LoadOptions } from "conformal-core";
import { vectors } from "conformal-core/internal";
import type {
  ColumnOf,
  ColumnRoles,
  FitChoice,
  FitPredictor,
  NamedRegion,
  Records,
} from "conformal-table";
import { fitRecords, loadRecords } from "conformal-table/internal";

/** Gives a named region for each new record. */
export type RecordPredictor<Y extends string = string> = FitPredictor<NamedRegion<Y>, Y>;

/**
 * Regions for the columns `y` of some records, with nothing to encode or tune. It reads numbers,
 * categories, dates and gaps, runs `auto` unless `method` names another, and says in its `warnings`
 * what it left out. What it learns may improve from one release to the next; its options and fields stay.
 *
 * @example
 * const predictor = await fit(penguins, { y: ["beak_length", "beak_depth"] });
 * const [beak] = await predictor.predict([{ species: "Gentoo", sex: "male", flipper: 220, mass: 5200 }]);
 * console.log(beak.lower.beak_length, beak.upper.beak_length);
 */
export function fit<Data extends Records, const Y extends ColumnOf<Data>>(
  data: Data,
  options: ColumnRoles<Y> & FitChoice<NoInfer<Y>>,
): Promise<RecordPredictor<Y>> {
  return fitRecords(vectors, data, options) as Promise<RecordPredictor<Y>>;
}

/**
 * Opens what {@link save} wrote of a {@link fit}, or what the command's `--save` wrote, with the same
 * results. It takes the text, its bytes or its parsed JSON. Name the responses, as in
 * `loadFit<"price">(text)`, to have them typed.
 */
export function loadFit<Y extends string = string>(
  saved: string | object,
  options?: LoadOptions,
): Promise<RecordPredictor<Y>> {
  return loadRecords(vectors, saved, options) as Promise<RecordPredictor<Y>>;
}
