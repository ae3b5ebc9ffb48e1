/// <reference lib="esnext.disposable" preserve="true" />
import type { Executor } from "conformal-core";

/** A value for the `executor` option. Any number of methods may share it, even at the same time. */
export interface ClosableExecutor extends Executor {
  /**
   * Stops all work and frees the workers. Call it after the last `predict`, since the fits of your
   * own model live in them. `await using` calls it too.
   */
  close(): Promise<void>;
  /** The same as `close`. */
  [Symbol.asyncDispose](): Promise<void>;
}
