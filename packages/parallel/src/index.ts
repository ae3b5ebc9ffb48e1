/**
 * Spreads the refits of a costly model over worker threads, with the same results to the bit. For
 * many machines, see `conformal-parallel/queue`.
 *
 * @example
 * ```ts no-run
 * import { jackknifePlus } from "conformal-multi";
 * import { modelModule, workerPool } from "conformal-parallel";
 *
 * const x = Array.from({ length: 50 }, (_, i) => [i / 10]);
 * const y = x.map(([t], i) => [2 * t + Math.sin(i), 5 - t + Math.cos(3 * i)]);
 * const executor = workerPool({ threads: 2 });
 * const model = modelModule(new URL("./my-model.js", import.meta.url), { neighbours: 5 });
 * const predictor = await jackknifePlus({ x, y, model, executor });
 * const [region] = await predictor.predict([[2.5]]);
 * await executor.close();
 * ```
 *
 * @packageDocumentation
 */

export type { ClosableExecutor } from "./closable-executor.js";
export { type ModuleFit, type ModuleModel, modelModule } from "./modules/model-module.js";
export { type WorkerPoolOptions, workerPool } from "./threads/worker-pool.js";
