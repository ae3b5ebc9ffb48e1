import { invalidOption } from "conformal-core/internal";
import { type ModuleModel, moduleOf } from "../modules/model-module.js";
import { type QueueOptions, readAddress } from "./address.js";
import { startConsumer } from "./consumer.js";

/** The options of `queueWorker`. */
export interface QueueWorkerOptions extends QueueOptions {
  /** The one model of your own that it runs, from `modelModule`. Built-in models need none. */
  model?: ModuleModel;
  /** The same for a scale model, if that is another module or has other options. */
  scaleModel?: ModuleModel;
}

/** A running worker. It keeps the process alive until it is closed. */
export interface QueueWorker {
  /** Stops at once. A refit under way goes to another worker. `await using` calls it too. */
  close(): Promise<void>;
  /** The same as `close`. */
  [Symbol.asyncDispose](): Promise<void>;
}

const MODELS = ["model", "scaleModel"] as const;

/**
 * Serves a queue, one refit at a time, and resolves once it is ready. It runs the built-in models
 * and the modules given here, and never code that a job names. Later trouble with Redis is reported
 * as a process warning named `ConformalWarning`, and the worker keeps trying.
 */
export async function queueWorker(options: QueueWorkerOptions): Promise<QueueWorker> {
  const address = readAddress(options, "queueWorker", ...MODELS);
  const modules = MODELS.filter((name) => options[name] !== undefined).map((name) => {
    const module = moduleOf(options[name]);
    if (module) return module;
    throw invalidOption(
      `${name} must come from modelModule(url), so that it can be compared with the client's. ` +
        "For a built-in model, leave it out.",
    );
  });
  const stop = await startConsumer(address, modules);
  // Of two stops at once, the first would disconnect while the second is removing the queues anew.
  let closing: Promise<void> | undefined;
  const close = () => (closing ??= stop());
  return { close, [Symbol.asyncDispose]: close };
}
