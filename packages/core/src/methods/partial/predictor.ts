import { readOptions } from "../../data/check-options.js";
import { type Relocation, relocating } from "../../data/places.js";
import type { Rows } from "../../data/table.js";
import type { Context } from "../../fitting/problem.js";
import { readLevel } from "../../fitting/settings.js";
import { columnIn, columnOf, joined, option, say } from "../../message.js";
import { nowhere } from "../../regions/bounded.js";
import { exactBox } from "../../regions/box.js";
import type { Accuracy } from "../../results.js";
import type { Region } from "../../scores/metric.js";
import type { Twin } from "../../twin.js";
import { distinct, type Notice, notice, noticesOf, reworded } from "../../warning.js";
import { withoutAnswers } from "../distribution/held-out.js";
import {
  type AnyPredictor,
  type Behind,
  createPredictor,
  internalsOf,
  oneRow,
} from "../predictor.js";
import { oneRowOptions } from "../weighting.js";
import { byResponse, responsesOf } from "./responses.js";

/** The predictor of one response. */
export interface Part extends AnyPredictor<Region> {
  pValue(input: unknown, y: unknown, options?: unknown): Promise<number>;
}

export interface PartialState {
  readonly parts: Part[];
  readonly delta?: number;
}

/** The twin of a part, whose regions stay flat until they are joined. */
export function flatTwin(twin: Twin): Twin {
  return { ...twin, shape: (spec) => ({ ...twin.shape(spec), wrap: (region) => region }) };
}

/** Places a fault that the part of response j found, in data that holds the given rows. */
export function inResponse(j: number, rows?: Rows): Relocation {
  return ({ argument = "", row, column = 0 }) => {
    const among = { row: rows ? rows[row] : row };
    if (["y", "predicted", "scale"].includes(argument)) return { ...among, column: column + j };
    return argument === "x" ? among : undefined;
  };
}

/** The warnings of the parts, each of which knows only of its own response and share of alpha. */
export function partWarnings(parts: readonly { warnings: string[] }[], alpha: number): Notice[] {
  const q = parts.length;
  const about = (warning: Notice, j: number): Notice => {
    const response = columnOf("y", j);
    const named = reworded(warning, (mention) =>
      columnIn(mention, "y") === 0 ? response : undefined,
    );
    const { code, parts, fields } = named;
    if (q === 1 || fields?.alpha === undefined) return named;
    const text = say`For ${response}, which is calibrated at 1/${q} of ${option("alpha")}:
      ${joined(...parts)}`;
    return notice(code, text, { ...fields, alpha, response: j });
  };
  return distinct(parts.flatMap((part, j) => noticesOf(part).map((warning) => about(warning, j))));
}

/** `cut` gives each part its own of the first argument of `predict`. `own` are the other options of new rows. */
export function partialPredictor<R>(
  behind: Behind<Context<R>, PartialState>,
  cut: (input: unknown) => unknown[],
  own: string[] = [],
) {
  const { shape, settings } = behind.context;
  const { parts } = behind.state;
  const q = parts.length;
  const accuracies = parts.map((part) => internalsOf(part)?.state.heldOut?.accuracy[0]);
  const scalesOf = (scale: unknown) =>
    scale === undefined ? [] : byResponse(shape, scale, "scale");

  const methods = {
    ...withoutAnswers(
      "partial",
      accuracies.every(Boolean) ? (accuracies as Accuracy[]) : undefined,
    ),
    async predict(input?: unknown, given?: unknown): Promise<R[]> {
      const options = readOptions(given, "predict", [...own, "alpha", "strata", "weights"]);
      const alpha = readLevel(options, settings);
      const [inputs, scales] = [cut(input), scalesOf(options.scale)];
      const regions: Region[][] = [];
      for (const [j, part] of parts.entries()) {
        const ofPart = { ...options, alpha: alpha / q, scale: scales[j] };
        regions.push(await relocating(inResponse(j), () => part.predict(inputs[j], ofPart)));
      }
      const boxesAt = (i: number) => regions.map((boxes) => boxes[i]);
      // The parts have applied the limits and transforms already.
      return regions[0].map((_, i) => shape.wrapMapped(productOf(boxesAt(i), alpha)));
    },
    /** Bonferroni's p-value, over the responses that the outcome has. */
    async pValue(input: unknown, y: unknown, given?: unknown): Promise<number> {
      const options = readOptions(given, "pValue", [...own, "stratum", "weight"]);
      const inputs = cut(oneRow(behind.context, input)) as unknown[][];
      const scales = scalesOf(oneRowOptions(options).scale);
      let least = 1;
      for (const [j, value] of responsesOf(shape, y, "y").entries()) {
        if (value === null) continue;
        const ofPart = { ...options, scale: scales[j]?.[0] };
        least = Math.min(least, q * (await parts[j].pValue(inputs[j][0], value, ofPart)));
      }
      return least;
    },
  };
  return createPredictor(behind, methods);
}

function productOf(boxes: Region[], alpha: number): Region {
  const all = (name: "prediction" | "lower" | "upper") => boxes.flatMap((box) => box[name]);
  const prediction = all("prediction");
  const isEmpty = boxes.some((box) => box.isEmpty);
  const ends = isEmpty ? nowhere(prediction.length) : { lower: all("lower"), upper: all("upper") };
  return Object.assign(exactBox(prediction, ends, partWarnings(boxes, alpha)), { isEmpty });
}
