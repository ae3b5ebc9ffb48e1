import { randomUUID } from "node:crypto";
import { ConformalError } from "conformal-core";
import type { Run } from "../scheduling/run.js";
import { timeouts } from "../timeouts.js";
import { executorFailed } from "../transport/failure.js";
import { placeOf, type Request, type SignedReply } from "../transport/messages.js";
import type { Broker } from "./broker.js";
import { fromText, MOST_ATTEMPTS, SHARED_QUEUE, toText, VERSION } from "./protocol.js";

/** `missing` lists the payloads that have to be put in Redis first. */
type JobResult = SignedReply | { missing: string[] };

/** The longest value that Redis takes by default. */
const MOST_BYTES = 512 * 2 ** 20;
const TOO_LARGE = "The data takes more than 512 MB, the most that Redis holds in one value.";

/** Turns the requests of one run into BullMQ jobs, and collects their replies. */
export function createProducer({ redis, nameOf, queueOf }: Broker, run: Run) {
  const id = randomUUID();
  /** For each job in Redis, its queue, and what makes its sender look at it again. */
  const jobs = new Map<string, { queue: string; wake(): void }>();
  const keys = run.payloads.map((payload) => nameOf("payload", id, payload.id));
  let uploads = Promise.resolve();

  const upload = async (payload: string) => {
    const index = run.payloads.findIndex((each) => each.id === payload);
    const { buffer, byteOffset, length } = run.payloads[index].bytes;
    if (length > MOST_BYTES) throw new ConformalError("too-large", `${TOO_LARGE} Use workerPool.`);
    if ((await redis.pexpire(keys[index], timeouts.expiry)) || run.signal.aborted) return;
    await redis.set(keys[index], Buffer.from(buffer, byteOffset, length), "PX", timeouts.expiry);
  };
  /** Gives the job once it has finished, and nothing if it vanishes. */
  const submit = async (request: Request, queue: string) => {
    run.signal.throwIfAborted();
    const jobId = randomUUID();
    const nextWake = () => new Promise<void>((wake) => jobs.set(jobId, { queue, wake }));
    let woken = nextWake();
    const data = { version: VERSION, run: id, request: toText(request) };
    await queueOf(queue).add("task", data, { jobId, attempts: MOST_ATTEMPTS });
    for (;;) {
      await woken;
      woken = nextWake();
      const job = await queueOf(queue).getJob(jobId);
      if (job && job.stalledCounter >= MOST_ATTEMPTS) throw lost(request);
      if (job && !job.finishedOn) continue;
      jobs.delete(jobId);
      await job?.remove();
      return job;
    }
  };
  const send = async (request: Request, queue: string) => {
    for (let left = MOST_ATTEMPTS + keys.length; left > 0; left--) {
      const job = await submit(request, queue);
      if (job?.failedReason && !job.returnvalue) throw executorFailed(job.failedReason);
      const result = job?.returnvalue ? fromText<JobResult>(job.returnvalue) : undefined;
      if (result && !("missing" in result)) return result;
      // Its holder is gone, or Redis has lost the job. Any worker can make the fit again.
      if (!result) queue = SHARED_QUEUE;
      // One at a time, so that the many tasks that miss a payload send it once.
      for (const payload of result?.missing ?? []) uploads = uploads.then(() => upload(payload));
      await uploads;
    }
    throw lost(request);
  };
  /** A worker's notice can be missed, and none comes for a job that has vanished. */
  const poll = () => {
    for (const { wake } of jobs.values()) wake();
    return Promise.all(keys.map((key) => redis.pexpire(key, timeouts.expiry)));
  };
  /** A job under way is locked, and is left for its worker to remove. */
  const close = () =>
    Promise.allSettled([
      redis.del(keys),
      ...[...jobs].map(([job, { queue }]) => queueOf(queue).remove(job)),
    ]);
  return { id, send, poll, close, wake: (_channel: string, job: string) => jobs.get(job)?.wake() };
}

function lost(request: Request): ConformalError {
  return executorFailed(
    `The work was lost ${MOST_ATTEMPTS} times ${placeOf(request)}. Check whether the model ` +
      "crashes its workers, and whether they or Redis run out of memory.",
  );
}
