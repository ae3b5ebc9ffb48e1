import { ConformalError } from "conformal-core";
import type { Task } from "conformal-core/internal";
import { executorFailed, type Failure, reasonOf, toFailure } from "./failure.js";

export interface Request {
  readonly task: Task;
  /** The id of its job, and then that of its new rows if it has any. */
  readonly payloads: readonly string[];
}

export type Reply = { value: unknown } | { failure: Failure };

/** A reply, with the id of the worker that gave it and now holds the task's fit. */
export type SignedReply = Reply & { worker: string };

export function failedWith(error: unknown): Reply {
  if (error instanceof ConformalError) return { failure: toFailure(error) };
  return failedWith(executorFailed(`A worker could not run its task: ${reasonOf(error)}`, error));
}

/** Completes "A worker stopped …". */
export function placeOf(request: Request | undefined): string {
  if (!request) return "while loading the model";
  if (request.task.kind === "series") return "while forecasting";
  if (request.task.kind === "out-of-sample") return "on the training rows";
  return request.task.kind === "hold-out" ? request.task.plan.label : "while testing candidates";
}
