import { once } from "node:events";
import { loadQueue } from "../analysis/executor.js";
import { moduleUrl } from "../analysis/models.js";
import { interruptible } from "../terminal/interrupt.js";
import { say } from "../terminal/log.js";

/** `conformal worker`: serves the queue until it is interrupted. */
export async function worker({ redis, model }: { redis: string; model: string }): Promise<void> {
  const url = moduleUrl(model);
  const { queueWorker } = await loadQueue();
  const { modelModule } = await import("conformal-parallel");
  const served = await queueWorker({ connection: redis, model: await modelModule(url) });
  await interruptible(async (signal) => {
    say(`Waiting for refits of ${model}. Ctrl-C stops.`);
    await once(signal, "abort");
    await served.close();
  });
}
