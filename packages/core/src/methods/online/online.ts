import {
  invalidOption,
  type Options,
  orDefault,
  readChoice,
  readInteger,
  readNumber,
  refuse,
} from "../../data/check-options.js";
import { relocating } from "../../data/places.js";
import { createTable, singleRow } from "../../data/table.js";
import { type Context, readMethodOptions } from "../../fitting/problem.js";
import { type ResponseShape, responseShape } from "../../fitting/response-shape.js";
import { call, option, say } from "../../message.js";
import type { Twin } from "../../twin.js";
import { type Behind, createPredictor, factsOf, type Method } from "../predictor.js";
import { type LevelState, levelRule } from "./level.js";
import { emptyMemory } from "./memory.js";
import { delayState, regionAt, Stream } from "./stream.js";
import { type TrackingState, trackingRule } from "./tracking.js";

const RULES = ["level", "tracking"] as const;

export const onlineMethod: Method = {
  name: "online",
  options: ["rule", "delay", "gamma", "window"],
  rules: RULES,
  isSequential: true,
  restore: onlinePredictor,
};

const LARGEST_WINDOW = 1_000_000;
export const LONGEST_DELAY = 10_000;

type OnlineState = (LevelState | TrackingState) & {
  /** The twin's own options, kept until the first prediction shows the shape. */
  readonly context: Record<string, unknown>;
};

/** The shape is not known until the first prediction. */
type OnlineContext<R> = Omit<Context<R>, "shape"> & { shape?: ResponseShape<R> };

/** Follows a series, and adapts the regions so that the share of misses tends to alpha. */
export function online<R>(twin: Twin<R>, given: unknown) {
  const { options, base: context } = readMethodOptions(twin, onlineMethod, given);
  const facts = factsOf(onlineMethod, context, { guarantee: null, warnings: [] });
  const state = {
    ...readRule(options, context.settings.alpha),
    ...emptyMemory(readInteger(orDefault(options.window, 500), "window", 1, LARGEST_WINDOW)),
    ...delayState(readInteger(orDefault(options.delay, 1), "delay", 1, LONGEST_DELAY)),
    context: { grid: options.grid },
    misses: 0,
  };
  return onlinePredictor({ context, facts, state });
}

function readRule(options: Options, alpha: number) {
  const rule = readChoice(options.rule, "rule", RULES);
  if (rule === "tracking") {
    refuse(
      options,
      "gamma",
      say`is for ${option("rule", "level")}. Tracking takes its step from the data.`,
    );
    return { rule };
  }
  const given = orDefault(options.gamma, 0.01);
  const gamma = readNumber(given, "gamma", "above 0 and at most 1", (v) => v > 0 && v <= 1);
  return { gamma, level: alpha, scores: createTable(0, 0) };
}

function readOne(shape: ResponseShape, value: unknown, name: "y" | "prediction"): Float64Array {
  const row = singleRow(shape.readOne(value, name));
  const admit = () => shape.admit(row, name, name === "y");
  return relocating(() => ({ row: undefined }), admit).data;
}

function onlinePredictor<R>(behind: Behind<OnlineContext<R>, OnlineState>) {
  const { context, state } = behind;
  const { twin, settings } = context;
  if ("rule" in state) readChoice(state.rule, "rule", RULES);
  const rule = "rule" in state ? trackingRule(state) : levelRule(state);
  const stream = new Stream(context as Context, state, rule);
  /** A shape is kept only once all that came with it has been read. */
  const read = (prediction: unknown) => {
    const shape =
      context.shape ??
      responseShape(twin.shapeOf([prediction], "prediction", state.context), settings);
    return { shape, center: readOne(shape, prediction, "prediction") };
  };
  const regionFor = (prediction: unknown, later?: number): R => {
    const { shape, center } = read(prediction);
    context.shape = shape;
    return shape.wrap(regionAt(stream.issued(later), center));
  };

  return createPredictor(behind, {
    delay: state.delay ?? 1,
    get steps() {
      return state.steps;
    },
    get missRate() {
      return state.misses / Math.max(1, state.steps);
    },
    get missRateBound() {
      return rule.bound(settings.alpha);
    },
    predict(prediction: unknown, options?: Options) {
      // Nothing else is refused, so that it can be handed to `map`, which passes an index here.
      if ((options?.alpha ?? settings.alpha) === settings.alpha) return regionFor(prediction);
      throw invalidOption(
        "alpha",
        say`is fixed once ${call("online")} has started. Start another for each level.`,
      );
    },
    issued: (prediction: unknown, later: unknown = 0) =>
      regionFor(prediction, readInteger(later, "later", 0)),
    update(prediction: unknown, outcome: unknown): boolean {
      const { shape, center } = read(prediction);
      const y = readOne(shape, outcome, "y");
      context.shape = shape;
      return stream.update(center, y);
    },
  });
}
