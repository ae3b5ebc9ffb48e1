import { setMaxListeners } from "node:events";
import type { RunOptions, Task } from "conformal-core/internal";
import type { Module } from "../modules/load.js";
import { executorFailed, fromFailure } from "../transport/failure.js";
import { placeOf } from "../transport/order.js";
import type { Parcel } from "../transport/parcel.js";
import type { Lane } from "./lane.js";

/** What the runs of one job share. */
export interface OpenJob {
  readonly parcel: Parcel;
  readonly modules: readonly Module[];
  /** The lane that holds the fit of each key. */
  readonly homes: Map<number | undefined, Lane>;
}

/** A task that brings down every worker it meets must not get to meet them all. */
const MOST_ATTEMPTS = 3;

/** One list of tasks on its way through the lanes. */
export class Run {
  readonly results: Promise<unknown[]>;
  readonly #job: OpenJob;
  readonly #tasks: readonly Task[];
  readonly #input: Parcel | undefined;
  readonly #onResult: RunOptions["onResult"];
  /** Stacks of tasks yet to start: those that any lane may take, and those that have a home. */
  readonly #free: number[] = [];
  readonly #homed = new Map<Lane, number[]>();
  readonly #losses = new Map<number, number>();
  readonly #values: unknown[];
  readonly #ended = new AbortController();
  #left: number;

  constructor(
    job: OpenJob,
    tasks: readonly Task[],
    input: Parcel | undefined,
    options: RunOptions,
  ) {
    this.#job = job;
    this.#tasks = tasks;
    this.#input = input;
    this.#onResult = options.onResult;
    this.#values = new Array(tasks.length);
    this.#left = tasks.length;
    for (let index = tasks.length - 1; index >= 0; index--) {
      const home = job.homes.get(tasks[index].key);
      if (home && !this.#homed.has(home)) this.#homed.set(home, []);
      ((home && this.#homed.get(home)) ?? this.#free).push(index);
    }

    const ended = this.#ended.signal;
    const { signal } = options;
    // Each lane and each run in progress listens, and Node prints a warning past ten listeners.
    setMaxListeners(0, ended, ...(signal ? [signal] : []));
    const abort = () => this.fail(signal?.reason);
    signal?.addEventListener("abort", abort);
    this.results = new Promise((resolve, reject) => {
      ended.addEventListener("abort", () => {
        signal?.removeEventListener("abort", abort);
        if (ended.reason === this.#values) resolve(this.#values);
        else reject(ended.reason);
      });
    });
  }

  /** Ends the run, and stops those of its tasks that are under way. */
  fail(reason: unknown): void {
    this.#ended.abort(reason);
  }

  /** Frees the tasks whose home is not among `lanes`. They will be fitted again elsewhere. */
  keepTo(lanes: ReadonlySet<Lane>): void {
    for (const [home, indices] of this.#homed) {
      if (lanes.has(home)) continue;
      for (const index of indices) this.#free.push(index);
      this.#homed.delete(home);
    }
  }

  /** Starts a task on `lane`, if there is one for it. The promise never rejects. */
  startOn(lane: Lane): Promise<void> | undefined {
    if (this.#ended.signal.aborted) return undefined;
    const index = this.#homed.get(lane)?.pop() ?? this.#free.pop();
    if (index === undefined) return undefined;
    return this.#perform(lane, index).catch((error: unknown) => this.fail(error));
  }

  async #perform(lane: Lane, index: number): Promise<void> {
    const { parcel, modules, homes } = this.#job;
    const task = this.#tasks[index];
    const { signal } = this.#ended;
    const answer = await lane.perform({
      order: { job: parcel.id, input: this.#input?.id, task },
      modules,
      fetch: (id) => (id === parcel.id ? parcel : this.#input)?.bytes,
      signal,
    });
    if (signal.aborted) return;
    if (answer && "failure" in answer) throw fromFailure(answer.failure);
    if (!answer || "missing" in answer) return this.#retry(index);
    if (task.key !== undefined) homes.set(task.key, lane);
    this.#values[index] = answer.value;
    this.#onResult(index);
    if (--this.#left === 0) this.#ended.abort(this.#values);
  }

  #retry(index: number): void {
    const losses = (this.#losses.get(index) ?? 0) + 1;
    if (losses === MOST_ATTEMPTS) {
      throw executorFailed(
        `The work was lost ${losses} times ${placeOf(this.#tasks[index])}. Check whether the ` +
          "model crashes its workers, and whether they or Redis run out of memory.",
      );
    }
    this.#losses.set(index, losses);
    this.#free.push(index);
  }
}
