import { orDefault, readChoice, readFraction } from "../data/check-options.js";
import { SCORES, type Score } from "../scores/metric.js";
import { MODULATIONS, type Modulation } from "../scores/modulations.js";

/** The options that every method shares. Plain data, which goes whole to files, threads and the queue. */
export interface Settings {
  readonly alpha: number;
  readonly score: Score;
  readonly modulation: Modulation;
}

const namesOf = <Name extends string>(table: Record<Name, unknown>) => Object.keys(table) as Name[];

/** How each is checked, whether it comes from a call or from a saved file. */
const READERS: { [Name in keyof Settings]-?: (value: unknown) => Settings[Name] } = {
  alpha: (value) => readFraction(orDefault(value, 0.1), "alpha"),
  score: (value) => readChoice(orDefault(value, "max"), "score", namesOf(SCORES)),
  modulation: (value) => readChoice(value, "modulation", namesOf(MODULATIONS)),
};

/** Only a twin that lists `score` among its own options takes it. */
export const SETTINGS = namesOf(READERS).filter((name) => name !== "score");

export function readSettings(options: { [Name in keyof Settings]?: unknown }): Settings {
  const entries = namesOf(READERS).map((name) => [name, READERS[name](options[name])]);
  return Object.fromEntries(entries);
}
