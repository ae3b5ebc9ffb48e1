import {
  invalidOption,
  type Options,
  orDefault,
  readChoice,
  readEach,
  readFraction,
  readNumber,
  readOptions,
} from "../data/check-options.js";
import { option, say, type Text } from "../message.js";
import type { Side } from "../options.js";
import { SCORES, type Score } from "../scores/metric.js";
import { MODULATIONS, type Modulation } from "../scores/modulations.js";
import type { Bounds } from "../statistics/depth.js";
import { TRANSFORMS, type Transform } from "../statistics/transforms.js";

/** The options that every method shares. Plain data, which goes whole to files, threads and the queue. */
export interface Settings {
  readonly alpha: number;
  readonly score: Score;
  readonly modulation: Modulation;
  /** These list one value for all responses, or one for each. They are absent where they do nothing. */
  readonly limits?: Bounds;
  readonly transform?: Transform[];
  readonly side?: Side[];
}

/** Each `side` as an entry of `Sides`. */
export const SIDES: Record<Side, number> = { both: 0, upper: 1, lower: -1 };

const namesOf = <Name extends string>(table: Record<Name, unknown>) => Object.keys(table) as Name[];

/** How each is checked, whether it comes from a call or from a saved file. */
const READERS: { [Name in keyof Required<Settings>]: (value: unknown) => Settings[Name] } = {
  alpha: (value) => readFraction(orDefault(value, 0.1), "alpha"),
  score: (value) => readChoice(orDefault(value, "max"), "score", namesOf(SCORES)),
  modulation: (value) => readChoice(value, "modulation", namesOf(MODULATIONS)),
  limits: readLimits,
  transform: (value) => readChoices(value, "transform", namesOf(TRANSFORMS)),
  side: (value) => readChoices(value, "side", namesOf(SIDES)),
};

function readChoices<T extends string>(value: unknown, name: string, choices: T[]) {
  const each = readEach(value, name, (entry, place) => readChoice(entry, place, choices));
  return each.length === 1 && each[0] === choices[0] ? undefined : each;
}

function readLimits(value: unknown): Bounds | undefined {
  const given = readOptions(value, "limits", ["lower", "upper"]);
  const read = (end: string, none: number) =>
    readEach(given[end], `limits.${end}`, (entry, place) =>
      (entry ?? none) === none ? none : readNumber(entry, place, "a number or null", () => true),
    );
  const [lower, upper] = [read("lower", -Infinity), read("upper", Infinity)];
  const isIdle = [lower, upper].every((ends) => ends.length === 1 && !Number.isFinite(ends[0]));
  return isIdle ? undefined : { lower, upper };
}

/** Only a twin that lists `score` among its own options takes it. */
export const SETTINGS = namesOf(READERS).filter((name) => name !== "score");

export function readSettings(options: { [Name in keyof Settings]?: unknown }): Settings {
  const entries = namesOf(READERS).map((name) => [name, READERS[name](options[name])]);
  const settings: Settings = Object.fromEntries(entries);
  if (!SCORES[settings.score].isBox)
    refuseSide(settings, say`needs ${option("score", "max")}, which gives a box.`);
  return settings;
}

export function refuseSide({ side }: Settings, reason: Text): void {
  if (side?.some((name) => SIDES[name])) throw invalidOption("side", reason);
}

/** The level of one call of `predict`. */
export function readLevel(options: Options, { alpha }: Settings): number {
  return readFraction(orDefault(options.alpha, alpha), "alpha");
}
