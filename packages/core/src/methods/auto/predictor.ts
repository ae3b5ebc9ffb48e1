import type { Context } from "../../fitting/problem.js";
import { Work } from "../../fitting/work.js";
import type { AutoChoices } from "../../results.js";
import { learntRegions, scoresAt } from "../learnt-score.js";
import { radiusMethods } from "../one-fit.js";
import { type Behind, createPredictor, type State } from "../predictor.js";
import { type Rowset, readRowset } from "./rowset.js";
import { predictTrained, restoreTrained, type SavedTrained, type Trained } from "./trained.js";

/** What every predictor of `auto` keeps. */
export interface AutoState extends State {
  /** No rows, in the layout that new ones must have. */
  readonly like: Rowset;
  readonly observed?: Rowset;
  readonly choices: AutoChoices;
}

export interface SplitState extends AutoState, SavedTrained {
  readonly scores: Float64Array;
}

export function autoPredictor<R>(behind: Behind<Context<R>, SplitState>, known?: Trained) {
  const { context, state } = behind;
  const trained = known ?? restoreTrained(state, context.shape);
  const { shape, control } = context;
  const { metric, scores, like, choices } = state;
  const methods = radiusMethods(context, state, {
    read: (value, name) => readRowset(shape, value, name, like),
    regionsOf: learntRegions,
    scoresAt,
    async predict(x) {
      const work = new Work(control, 1, "always");
      const predictions = await predictTrained(trained, shape.parts, x, work);
      work.step();
      return { ...predictions, metric, scores };
    },
  });
  const internals = { ...behind, hasOwnModel: like.own !== undefined };
  return createPredictor(internals, { ...methods, choices: structuredClone(choices) });
}
