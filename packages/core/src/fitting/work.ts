import { cached } from "../data/cached.js";
import { mustBe, type Options } from "../data/check-options.js";
import { hasMethod } from "../data/read.js";
import type { Steps } from "../data/steps.js";
import type { WorkOptions } from "../options.js";
import type { Runner } from "./executor.js";

export const WORK_OPTIONS = ["onProgress", "signal", "executor"];

export interface Control extends Readonly<WorkOptions> {
  readonly executor?: Runner;
}

export function readControl({ onProgress, signal, executor }: Options): Control {
  if (onProgress !== undefined && typeof onProgress !== "function")
    throw mustBe("a function", "onProgress", onProgress);
  if (signal !== undefined && !hasMethod(signal, "throwIfAborted"))
    throw mustBe("an AbortSignal", "signal", signal);
  if (executor !== undefined && !hasMethod(executor, "open"))
    throw mustBe("an executor such as workerPool()", "executor", executor);
  signal?.throwIfAborted();
  return { onProgress, signal, executor } as Control;
}

/** Tells a caller who watches how far the work has come, and notices an abort. */
export function report({ onProgress, signal }: Control, done: number, total: number): void {
  onProgress?.({ done, total });
  signal?.throwIfAborted();
}

const MILLISECONDS_BETWEEN_PAUSES = 25;

/** Shared, so that a long series of short jobs pauses as one long job would. */
let lastPause = 0;

/**
 * Counts units of work, reports them, and notices an abort. Use it as
 * `if (work.step()) await work.pause()`, which costs a tight loop next to nothing.
 */
export class Work {
  readonly #isSilent: boolean;
  #done = 0;
  #shown = 0;

  /** Quick work pauses only for a caller who watches it. Work that takes seconds always does. */
  constructor(
    private readonly control: Control,
    private readonly total: number,
    pauses: "always" | "watched" = "watched",
  ) {
    control.signal?.throwIfAborted();
    this.#isSilent = pauses === "watched" && !control.onProgress && !control.signal;
  }

  /** Gives true when it is time to pause. */
  step(units = 1): boolean {
    if (this.#isSilent) return false;
    this.#done += units;
    if (units > 0) report(this.control, this.#done, this.total);
    else this.control.signal?.throwIfAborted();
    return performance.now() - lastPause > MILLISECONDS_BETWEEN_PAUSES;
  }

  /** Lets timers and signal handlers run; awaiting a settled promise would not. */
  async pause(): Promise<void> {
    // A hidden page has nothing to draw, and a browser holds each of its timers back for a second.
    const isIdle = !this.control.signal && Reflect.get(globalThis, "document")?.hidden;
    if (!isIdle) await new Promise((resolve) => setTimeout(resolve));
    lastPause = performance.now();
    this.control.signal?.throwIfAborted();
  }

  /**
   * Runs `steps`, which count for `units` that the caller has yet to `step` over. At each pause it
   * reports the part that is done, so a short run reports nothing.
   */
  async run<T>(steps: Steps<T>, units = 1): Promise<T> {
    for (;;) {
      const step = steps.next();
      if (step.done) return step.value;
      if (!this.step(0)) continue;
      const done = this.#done + units * step.value;
      if (done > this.#shown && step.value < 1) {
        this.#shown = done;
        this.control.onProgress?.({ done, total: this.total });
      }
      await this.pause();
    }
  }

  /** Waits for a model, but no longer than until an abort. */
  watch<T>(promise: Promise<T>): Promise<T> {
    const { signal } = this.control;
    if (!signal) return promise;
    return new Promise((resolve, reject) => {
      const waiting = waitingOn(signal).add(reject);
      if (signal.aborted) reject(signal.reason);
      promise.then(resolve, reject).finally(() => waiting.delete(reject));
    });
  }
}

const waiters = new WeakMap<AbortSignal, Set<(reason: unknown) => void>>();

/** One listener serves all who wait on a signal: Node prints a warning when a signal has many. */
function waitingOn(signal: AbortSignal) {
  return cached(waiters, signal, () => {
    const waiting = new Set<(reason: unknown) => void>();
    signal.addEventListener("abort", () => {
      for (const reject of waiting) reject(signal.reason);
    });
    return waiting;
  });
}
