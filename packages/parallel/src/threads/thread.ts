import { Piscina } from "piscina";
import type { Module } from "../modules/load.js";
import type { Assignment, Lane } from "../scheduling/lane.js";
import { executorFailed, fromFailure, reasonOf } from "../transport/failure.js";
import { type Answer, failedWith, placeOf } from "../transport/order.js";
import type { Parcel } from "../transport/parcel.js";
import type { Delivery, Request } from "./entry.js";

/**
 * One worker thread, started when first needed and again after it was stopped. It is a pool of
 * one, since a task has to reach the very thread that holds its fit.
 */
export class Thread implements Lane {
  #pool: Piscina<Request, Answer> | undefined;
  #stopped: Promise<unknown> = Promise.resolve();
  /** What ended the thread outside any task, which piscina reports apart from the tasks. */
  #crash: unknown;

  async perform({ order, modules, fetch, signal }: Assignment): Promise<Answer> {
    const place = placeOf(order.task);
    let delivery: Delivery | undefined;
    for (;;) {
      const answer = await this.#ask({ order, delivery }, place, signal);
      if (!("missing" in answer)) return answer;
      const parcels: Parcel[] = [];
      for (const id of answer.missing) {
        const bytes = await fetch(id);
        if (!bytes) return answer;
        parcels.push({ id, bytes });
      }
      delivery = { parcels, modules };
    }
  }

  /** Starts the thread and makes these models in it, so that a fault in one shows now. */
  async load(modules: readonly Module[]): Promise<void> {
    const answer = await this.#ask({ load: modules }, "while loading the model");
    if ("failure" in answer) throw fromFailure(answer.failure);
  }

  forget(parcel: string): void {
    // A thread that stops has forgotten it too.
    this.#pool?.run({ forget: parcel }).catch(() => {});
  }

  /** Ends the thread wherever it is, which is the only way to stop a synchronous model. */
  async stop(): Promise<void> {
    const pool = this.#pool;
    this.#pool = undefined;
    if (pool) this.#stopped = Promise.all([this.#stopped, pool.destroy()]).then(() => {});
    await this.#stopped;
  }

  async #ask(request: Request, place: string, signal?: AbortSignal): Promise<Answer> {
    if (signal?.aborted) return failedWith(signal.reason);
    const stop = () => this.stop();
    signal?.addEventListener("abort", stop);
    try {
      this.#pool ??= this.#start();
      return await this.#pool.run(request);
    } catch (error) {
      stop();
      const cause = this.#crash ?? error;
      return failedWith(executorFailed(`A worker thread died ${place}: ${reasonOf(cause)}`, cause));
    } finally {
      signal?.removeEventListener("abort", stop);
    }
  }

  #start(): Piscina<Request, Answer> {
    this.#crash = undefined;
    const pool = new Piscina<Request, Answer>({
      filename: new URL("./entry.js", import.meta.url).href,
      // With a minimum, piscina would replace a dead thread even after it was destroyed.
      minThreads: 0,
      maxThreads: 1,
      idleTimeout: Infinity,
      recordTiming: false,
    });
    return pool.on("error", (error) => {
      if (pool !== this.#pool) return;
      this.#crash = error;
      this.stop();
    });
  }
}
