import { type ErrorPlace, Message, partsOf, say, type Text } from "./message.js";

export type { ErrorPlace };

/**
 * What went wrong, in a form that a program can rely on. Messages may be reworded; codes stay.
 *
 * - `invalid-data`: a value, shape or length in the data is wrong.
 * - `invalid-option`: an option is unknown, out of range, or contradicts another.
 * - `invalid-model`: a model is malformed, or returned the wrong shape or a non-finite number.
 * - `model-failed`: a model threw. Its error is the `cause`.
 * - `too-large`: the work asked for is past a stated limit.
 * - `unsupported`: the method cannot do what was asked with this model or these options.
 * - `invalid-file`: a saved predictor is damaged, foreign, or from a newer release.
 * - `executor-failed`: worker threads or the queue could not run the work.
 */
export type ErrorCode =
  | "invalid-data"
  | "invalid-option"
  | "invalid-model"
  | "model-failed"
  | "too-large"
  | "unsupported"
  | "invalid-file"
  | "executor-failed";

/**
 * The error that every conformal package throws. Its message names the cause and the fix. Where it
 * has an `argument`, the message opens with that place, as in `y[17][1] is NaN`.
 */
export class ConformalError extends Error implements ErrorPlace {
  /** Always `"ConformalError"`. */
  override readonly name = "ConformalError";
  /** The kind of fault. */
  readonly code: ErrorCode;
  declare readonly argument?: string;
  declare readonly row?: number;
  declare readonly column?: number;
  declare readonly point?: number;

  /** Makes an error of the given kind. */
  constructor(code: ErrorCode, message: string, options?: { cause?: unknown; place?: ErrorPlace }) {
    super(message, options);
    this.code = code;
    if (options?.place?.argument !== undefined) Object.assign(this, placeOf(options.place));
  }
}

/** The place of an error, as plain data. */
export function placeOf({ argument, row, column, point }: ErrorPlace): ErrorPlace {
  return { argument, row, column, point };
}

const messages = new WeakMap<Error, Message>();

/** An error whose message keeps its parts, for `messageOf`. */
export function refusal(
  code: ErrorCode,
  text: Text,
  options?: { cause?: unknown; place?: ErrorPlace },
): ConformalError {
  const message = new Message(partsOf(text));
  const error = new ConformalError(code, `${message}`, options);
  messages.set(error, message);
  return error;
}

export function messageOf(error: Error): Message {
  return messages.get(error) ?? new Message([error.message]);
}

/** A whole message; or a place such as `y[17][1]`, what is wrong there, and perhaps what to do. */
export type Fault = [message: Text] | [place: string, reason: Text, advice?: Text];

const faults = new WeakMap<Error, Message>();

export function errorAt(code: ErrorCode, [start, reason, advice]: Fault): ConformalError {
  if (reason === undefined) return refusal(code, start);
  const words = `${start}`;
  const [argument, ...indices] = words.split("[");
  const [row, column, point] = indices.map((index) => Number.parseInt(index, 10));
  const place = { argument, row, column, point };
  const subject = code === "invalid-option" ? { option: argument, words } : { place, words };
  const fault = say`${subject} ${reason}`;
  const error = refusal(code, advice ? say`${fault} ${advice}` : fault, { place });
  faults.set(error, fault);
  return error;
}

/** The message without its advice. */
export function faultOf(error: Error): Message {
  return faults.get(error) ?? messageOf(error);
}
