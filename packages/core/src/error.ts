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

/** The error that every conformal package throws. Its message names the cause and the fix. */
export class ConformalError extends Error {
  /** Always `"ConformalError"`. */
  override readonly name = "ConformalError";
  /** The kind of fault. */
  readonly code: ErrorCode;

  /** Makes an error of the given kind. */
  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}
