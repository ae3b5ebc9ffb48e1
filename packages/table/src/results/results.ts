import type { MethodName } from "conformal-core";
import { METHODS, type Notice, type Questions, type Text } from "conformal-core/internal";
import type { Outcome } from "../cases/variable.js";
import type { Schema } from "../schema.js";
import type { Figures } from "./questions.js";

/** A number that sums up an outcome. Each list has one value for a vector, and one for each curve or path. */
export type Derived = Figures<number[]>;

/** The numbers of a region or a band. */
export interface Ends extends Figures<Outcome> {
  readonly isEmpty: boolean;
  /** Intervals for numbers that sum it up, by their names. */
  readonly derived?: Record<string, Derived>;
}

/** What results show of one region or band. */
export interface Entry extends Ends {
  /** Null where the responses are not known. */
  readonly covered: boolean | null;
  /** What else its JSON holds, such as the `shape` of an ellipsoid. */
  readonly fields?: object;
}

/** The results at one alpha. */
export interface Level {
  readonly alpha: number;
  readonly guarantee: number | null;
  readonly warnings: Notice[];
  /** What else its JSON holds. */
  readonly fields?: object;
  entry(index: number): Entry;
}

/** The regions of rows, or the bands of curves or of series, which every form of output is made from. */
export interface Results {
  readonly schema: Schema;
  readonly method: MethodName | "forecast";
  readonly count: number;
  readonly levels: readonly Level[];
  /** Whether `lower` and `upper` hold each response, point or step on its own. */
  readonly pointwise?: boolean;
  /** What the entries' `quantiles`, `above` and `below` answer. */
  readonly questions?: Questions;
  /** Advice for people, which the JSON leaves out, so that a saved predictor gives the same. */
  readonly hints: readonly Notice[];
  /** Where each stands for any new one of its kind: the columns that tell the kinds apart. */
  readonly kinds?: string[];
  /** The series that have no band, and why. */
  readonly skipped?: readonly { id: string; reason: Text }[];
  id(index: number): string | number;
  /** The times as they are shown, where bands have their own. A listing then takes one band after another. */
  timesOf?(index: number): (string | number)[];
  /** The outcome at the times that are shown. It is absent if no outcome is known. */
  observed?(index: number): Outcome | null;
}

/** Whether the results say which outcomes were covered, as those that follow a series do. */
export const showsCovered = ({ method }: Pick<Results, "method">) =>
  method !== "forecast" && METHODS[method].isSequential === true;
