import { ConformalError } from "conformal-core";
import { checkModel, describe, hasMethod, isList } from "conformal-core/internal";
import type { Model } from "./model.js";

/** A trained model of one response. */
export interface ResponseFit<X = number[]> {
  /** One number for each row of `x`. */
  predict(x: X[]): ArrayLike<number> | Promise<ArrayLike<number>>;
}

/** A learner of one response, as most machine-learning libraries offer. */
export interface ResponseLearner<X = number[]> {
  /** Trains a new model on one response. `response` says which, counted from 0. */
  fit(x: X[], y: number[], response: number): ResponseFit<X> | Promise<ResponseFit<X>>;
}

/**
 * Makes a model from a one-response learner, which is trained once for each response. The learner
 * is an object with `fit`, or that function alone.
 *
 * @example
 * const median = perResponse((_x, y) => {
 *   const middle = y.toSorted((a, b) => a - b)[y.length >> 1];
 *   return { predict: (rows) => rows.map(() => middle) };
 * });
 */
export function perResponse<X = number[]>(
  learner: ResponseLearner<X> | ResponseLearner<X>["fit"],
): Model<X> {
  const single = checkModel(typeof learner === "function" ? { fit: learner } : learner, "learner");
  return {
    async fit(x, y) {
      const fits: ResponseFit<X>[] = [];
      for (let j = 0; j < y[0].length; j++) {
        const fit = await single.fit(
          [...x],
          y.map((row) => row[j]),
          j,
        );
        if (!hasMethod(fit, "predict")) {
          throw invalidLearner(
            `returned ${describe(fit)} from fit, not an object with predict(x).`,
          );
        }
        if (fits.includes(fit as ResponseFit<X>)) {
          throw invalidLearner(
            "returned one object for two responses. Make a new one in each fit.",
          );
        }
        fits.push(fit as ResponseFit<X>);
      }
      return { predict: (rows) => predictEach(fits, rows) };
    },
  };
}

async function predictEach<X>(fits: ResponseFit<X>[], rows: X[]): Promise<number[][]> {
  const predictions = rows.map((): number[] => []);
  for (const [j, fit] of fits.entries()) {
    const column = await fit.predict([...rows]);
    if (!isList(column) || column.length !== rows.length) {
      throw invalidLearner(
        `predicted ${describe(column)} for response ${j}, not one number for each of ${rows.length} rows.`,
      );
    }
    for (let i = 0; i < rows.length; i++) predictions[i].push(column[i]);
  }
  return predictions;
}

function invalidLearner(fault: string): ConformalError {
  return new ConformalError("invalid-model", `The learner given to perResponse ${fault}`);
}
