import { ConformalError } from "../error.js";

/** Runs a model's code, and says which fit it was if that fails. */
export async function withModelErrors<T>(label: string, run: () => Promise<T>): Promise<T> {
  try {
    return await run();
  } catch (cause) {
    if (cause instanceof ConformalError) {
      const stop = /[.?]$/.test(cause.message) ? "" : ".";
      throw new ConformalError(cause.code, `${cause.message}${stop} This happened ${label}.`, {
        cause,
        place: cause,
      });
    }
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new ConformalError("model-failed", `The model failed ${label}: ${reason}`, { cause });
  }
}
