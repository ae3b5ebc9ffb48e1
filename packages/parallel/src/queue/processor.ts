import type { Job } from "bullmq";
import type { Module } from "../modules/load.js";
import type { Thread } from "../threads/thread.js";
import type { Request } from "../transport/messages.js";
import type { Payload } from "../transport/payload.js";
import type { Broker } from "./broker.js";
import { fromText, type JobData, toText, VERSION } from "./protocol.js";

/** Gives what runs a job on the thread of `worker`. A job that is stopped goes back to its queue. */
export function processorOf(broker: Broker, worker: string, thread: Thread, modules: Module[]) {
  return async (job: Job<JobData>, signal: AbortSignal | undefined) => {
    const { UnrecoverableError, WaitingError } = await import("bullmq");
    const { run, version } = job.data;
    if (version !== VERSION) {
      throw new UnrecoverableError(
        `A worker runs version ${VERSION} of this library, and the client ${version}. ` +
          "Install the same one on every machine, and start the workers again.",
      );
    }
    if ((await broker.abandoned([run])).length > 0) return undefined;
    const request = fromText<Request>(job.data.request);
    const payloads: Payload[] = [];
    for (const id of request.payloads.filter((needed) => !thread.held.has(needed))) {
      const bytes = await broker.redis.getBuffer(broker.nameOf("payload", run, id));
      if (bytes) payloads.push({ id, bytes });
    }
    const atHand = new Set([...thread.held, ...payloads.map(({ id }) => id)]);
    const missing = request.payloads.filter((id) => !atHand.has(id));
    if (missing.length > 0) return toText({ missing });
    const reply = await thread.call({ request, modules, payloads }, signal);
    if (!signal?.aborted) return toText({ ...reply, worker });
    // This fails if the lock is lost, and then the job is taken back as stalled.
    await job.moveToWait(job.token).catch(() => {});
    throw new WaitingError();
  };
}
