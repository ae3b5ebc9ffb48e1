import { invalidOption } from "../data/check-options.js";
import { movedTo } from "../data/places.js";
import { hasMethod } from "../data/read.js";
import { plural } from "../data/wording.js";
import { ConformalError } from "../error.js";
import type { Work } from "../fitting/work.js";
import type { OnlineFacts } from "../results.js";
import type { Tally } from "./tally.js";

interface Sequential<R> extends OnlineFacts {
  issued(prediction: unknown): R;
  update(prediction: unknown, y: unknown): boolean;
}

export function isSequential<R>(predictor: unknown): predictor is Sequential<R> {
  return hasMethod(predictor, "issued") && hasMethod(predictor, "update");
}

/** Needs no folds: it takes all the rows in order, and each region is issued before its outcome. */
export async function follow<R>(
  predictor: Sequential<R>,
  { x, y }: Record<"x" | "y", ArrayLike<unknown>>,
  tally: Tally<R>,
  work: Work,
): Promise<void> {
  if (predictor.steps > 0) {
    throw invalidOption(
      `The predictor has seen ${plural(predictor.steps, "outcome")}, which may be those to test it on. ` +
        "Return a new one, as in () => online().",
    );
  }
  for (let row = 0; row < y.length; row++) {
    try {
      tally.add(predictor, Int32Array.of(row), [predictor.issued(x[row])]);
      predictor.update(x[row], y[row]);
    } catch (cause) {
      if (!(cause instanceof ConformalError) || cause.argument === undefined) throw cause;

      const [argument, role] =
        cause.argument === "y" ? ["y", ""] : ["x", " Here x holds the predictions."];
      throw movedTo({ argument, row, column: cause.column, point: cause.point }, cause, role);
    }
    if (work.step(0)) await work.pause();
  }
}
