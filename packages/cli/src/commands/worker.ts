import { once } from "node:events";
import { queueWorker } from "conformal-parallel/queue";
import type { Flags } from "../flags.js";
import { loadModule } from "../options/models.js";
import { interruptible } from "../terminal/interrupt.js";
import { log } from "../terminal/log.js";

/** `conformal worker`: serves the queue until it is interrupted. */
export async function worker({
  redis,
  model,
  scaleModel,
}: Flags & { redis: string }): Promise<void> {
  // The worker reports trouble with Redis as process warnings.
  process.removeAllListeners("warning").on("warning", ({ message }) => log(`Warning: ${message}`));
  const served = await queueWorker({
    connection: redis,
    model: model === undefined ? undefined : await loadModule(model),
    scaleModel: scaleModel === undefined ? undefined : await loadModule(scaleModel),
  });
  await interruptible(async (signal) => {
    log(`Waiting for refits of ${model ?? "the built-in models"}. Ctrl-C stops.`);
    await once(signal, "abort");
    await served.close();
  });
}
