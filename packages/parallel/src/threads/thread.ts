import { Worker } from "node:worker_threads";
import { executorFailed, reasonOf } from "../transport/failure.js";
import { failedWith, placeOf, type Reply } from "../transport/messages.js";
import type { Call } from "./entry.js";

/** Imported from text, since a thread whose entry is a file refuses an inherited --input-type. */
const ENTRY = `import(${JSON.stringify(new URL("./entry.js", import.meta.url))})`;

/** One worker thread, started when first needed and again after it was stopped. */
export class Thread {
  /** The payloads that it has, and need not be sent again. */
  readonly held = new Set<string>();
  #worker: Worker | undefined;
  #stopped: Promise<unknown> = Promise.resolve();
  #pending: { resolve(reply: Reply): void; reject(cause: unknown): void } | undefined;

  /** One call at a time. `signal` stops it, even in the middle of a fit. It never rejects. */
  async call({ payloads = [], ...call }: Call, signal?: AbortSignal): Promise<Reply> {
    if (signal?.aborted) return failedWith(signal.reason);
    const stop = () => this.stop();
    signal?.addEventListener("abort", stop);
    try {
      return await new Promise((resolve, reject) => {
        this.#pending = { resolve, reject };
        this.#worker ??= this.#start();
        this.#worker.ref();
        const fresh = payloads.filter(({ id }) => !this.held.has(id));
        this.#worker.postMessage({ ...call, payloads: fresh });
        for (const { id } of fresh) this.held.add(id);
      });
    } catch (cause) {
      const message = `A worker thread died ${placeOf(call.request)}: ${reasonOf(cause)}`;
      return failedWith(executorFailed(message, cause));
    } finally {
      this.#worker?.unref();
      signal?.removeEventListener("abort", stop);
    }
  }

  release(payload: string): void {
    if (this.held.delete(payload)) this.#worker?.postMessage(payload);
  }

  /** Ends the thread wherever it is, which is the only way to stop a synchronous model. */
  async stop(cause: unknown = "it was stopped"): Promise<void> {
    this.#stopped = Promise.all([this.#stopped, this.#worker?.terminate()]).then(() => {});
    this.#worker = undefined;
    this.held.clear();
    this.#pending?.reject(cause);
    await this.#stopped;
  }

  #start(): Worker {
    const worker: Worker = new Worker(ENTRY, { eval: true });
    const died = (cause: unknown) => worker === this.#worker && this.stop(cause);
    return worker
      .on("message", (reply) => worker === this.#worker && this.#pending?.resolve(reply))
      .on("error", died)
      .on("exit", (code) => died(new Error(`it exited with code ${code}`)));
  }
}
