import { ConformalError, messageOf, refusal } from "../error.js";
import { say, type Text } from "../message.js";

/** Runs a model's code, and says which fit it was if that fails. */
export async function withModelErrors<T>(label: Text, run: () => Promise<T>): Promise<T> {
  try {
    return await run();
  } catch (cause) {
    if (cause instanceof ConformalError) {
      const stop = ".?".includes(cause.message.slice(-1)) ? "" : ".";
      throw refusal(cause.code, say`${messageOf(cause)}${stop} This happened ${label}.`, {
        cause,
        place: cause,
      });
    }
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw refusal("model-failed", say`The model failed ${label}: ${reason}`, { cause });
  }
}
