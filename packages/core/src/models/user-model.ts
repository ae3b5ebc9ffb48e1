import { pick } from "../data/labels.js";
import { hasMethod, readList } from "../data/read.js";
import type { Table } from "../data/table.js";
import { describe, plural } from "../data/wording.js";
import { ConformalError, faultOf, refusal } from "../error.js";
import { called, say } from "../message.js";
import type { Shape } from "../twin.js";
import { formOf } from "../vectors.js";
import type { Fit, Learner } from "./learner.js";

export interface UserModel {
  fit(...values: unknown[]): unknown;
}

export function checkModel(model: unknown, name: string): UserModel {
  if (hasMethod(model, "fit")) return model;
  const hint =
    typeof model === "function" ? say` Call the function, as in ${called("linear")}.` : "";
  throw refusal(
    "invalid-model",
    say`${{ option: name, words: name }} is ${describe(model)}, but must be an object with a method
      fit(x, y).${hint}`,
  );
}

/** Wraps a user's model. It gets fresh lists each time, so nothing it does to them can harm ours. */
export function userLearner(model: UserModel, name: string, shape: Shape): Learner<unknown[]> {
  return {
    read: (x, name) => Array.from(readList(x, name)),
    async fit(x, y, rows) {
      const given = rows ? pick(x, rows) : x.slice();
      const own = await model.fit(given, shape.toRows(y, rows), ...formOf(shape).fitArguments());
      return userFit(own, `What ${name}.fit returned`, shape);
    },
  };
}

export function userFit(own: unknown, name: string, shape: Shape): Fit<unknown[]> {
  if (!hasMethod(own, "predict")) {
    throw new ConformalError(
      "invalid-model",
      `${name} is ${describe(own)}, but must be an object with a method predict(x).`,
    );
  }
  return {
    own,
    notes: {},
    async predict(x, rows) {
      const given = rows ? pick(x, rows) : x.slice();
      const count = given.length;
      return readPredictions(await own.predict(given), count, shape);
    },
  };
}

function readPredictions(value: unknown, count: number, shape: Shape): Table {
  let predictions: Table;
  try {
    predictions = shape.readRows(value, "predictions");
  } catch (error) {
    if (!(error instanceof ConformalError)) throw error;
    // The advice is about data, and does not suit a model.
    throw refusal(
      "invalid-model",
      say`The model's ${faultOf(error)} predict(x) must give finite numbers, shaped like y.`,
    );
  }
  if (predictions.rows === count) return predictions;
  throw new ConformalError(
    "invalid-model",
    `The model returned ${plural(predictions.rows, "prediction")} for ${plural(count, "row")}. ` +
      "predict(x) must give one for each row.",
  );
}
