import type { Module } from "../modules/load.js";
import type { Answer, Order } from "../transport/order.js";

/** An order, with what a worker may turn out to need for it. */
export interface Assignment {
  readonly order: Order;
  /** The only code that the job's models may stand for. */
  readonly modules: readonly Module[];
  fetch(parcel: string): Uint8Array | undefined | Promise<Uint8Array | undefined>;
  /** Stops the task, even in the middle of a fit. */
  readonly signal: AbortSignal;
}

/** One worker, near or far. It is given one task at a time. */
export interface Lane {
  /** Gives undefined if the task was lost on the way, and may be tried again. */
  perform(assignment: Assignment): Promise<Answer | undefined>;
  /** Drops a parcel, and the fits made from it. It never throws. */
  forget(parcel: string): void;
}
