import { ConformalError } from "conformal-core";
import type { Task } from "conformal-core/internal";
import { executorFailed, type Failure, reasonOf, toFailure } from "./failure.js";

/** A task, with the ids of the parcels that hold its job and its new rows. */
export interface Order {
  readonly job: string;
  readonly input?: string;
  readonly task: Task;
}

/** `missing` lists parcels that the worker needs before it can run the task. */
export type Answer =
  { readonly value: unknown } | { readonly failure: Failure } | { readonly missing: string[] };

export function parcelsOf({ job, input }: Order): string[] {
  return input === undefined ? [job] : [job, input];
}

export function failedWith(error: unknown): Answer {
  const known =
    error instanceof ConformalError
      ? error
      : executorFailed(`A worker could not run its task: ${reasonOf(error)}`, error);
  return { failure: toFailure(known) };
}

/** Completes "A worker stopped …". */
export function placeOf(task: Task): string {
  return task.kind === "hold-out" ? task.plan.label : "while testing candidates";
}
