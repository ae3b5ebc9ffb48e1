import { readOptions } from "conformal-core/internal";
import type { ClosableExecutor } from "../closable-executor.js";
import { createExecutor } from "../scheduling/executor.js";
import { Scheduler } from "../scheduling/scheduler.js";
import { QUEUE_OPTIONS, type QueueOptions, readAddress } from "./address.js";
import { Link } from "./link.js";
import { briefly } from "./patience.js";

/** `evaluate` asks how many folds to run at once before any worker has been counted. */
const LEAST_CONCURRENCY = 16;

/**
 * An executor that refits on the workers of a queue, wherever they run. It connects when it first
 * has work, and while idle it keeps nothing in Redis and does not keep the process alive.
 */
export function queueExecutor(options: QueueOptions): ClosableExecutor {
  const address = readAddress(readOptions(options, "queueExecutor", QUEUE_OPTIONS));
  const scheduler = new Scheduler();
  let link: Link | undefined;
  let opening: Promise<void> | undefined;
  let state: "busy" | "idle" | "closed" = "idle";

  const open = async () => {
    try {
      link = await Link.open(address, scheduler);
    } catch (error) {
      scheduler.failAll(error);
      return;
    } finally {
      opening = undefined;
    }
    if (state === "busy") link.watch();
    else await (state === "idle" ? link.rest() : link.close());
  };

  return createExecutor(scheduler, {
    get concurrency() {
      return Math.max(LEAST_CONCURRENCY, link?.workerCount ?? 0);
    },
    wake() {
      state = "busy";
      if (link && !link.isClosed) link.watch();
      else opening ??= open();
    },
    async rest() {
      if (state === "busy") state = "idle";
      await link?.rest();
    },
    async close() {
      state = "closed";
      await Promise.all([link?.close(), opening && briefly([opening])]);
    },
  });
}
