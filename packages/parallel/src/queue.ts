/**
 * Spreads refits over many machines, through Redis. It needs the packages bullmq and ioredis.
 *
 * @example
 * ```ts no-run
 * import { cvPlus } from "conformal-multi";
 * import { modelModule } from "conformal-parallel";
 * import { queueExecutor, queueWorker } from "conformal-parallel/queue";
 *
 * const connection = "redis://127.0.0.1:6379";
 * const model = modelModule("./my-model.js");
 * const worker = await queueWorker({ connection, model }); // one for each core of each machine
 *
 * const x = Array.from({ length: 50 }, (_, i) => [i / 10]);
 * const y = x.map(([t], i) => [2 * t + Math.sin(i), 5 - t + Math.cos(3 * i)]);
 * const executor = queueExecutor({ connection });
 * const predictor = await cvPlus({ x, y, model, executor });
 * const [region] = await predictor.predict([[2.5]]);
 * await Promise.all([executor.close(), worker.close()]);
 * ```
 *
 * @packageDocumentation
 */
export type { QueueOptions, RedisOptions } from "./queue/address.js";
export { queueExecutor } from "./queue/queue-executor.js";
export { type QueueWorker, type QueueWorkerOptions, queueWorker } from "./queue/queue-worker.js";
