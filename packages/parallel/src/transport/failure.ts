import { ConformalError, type ErrorCode } from "conformal-core";
import { joined, messageOf, type Part, refusal } from "conformal-core/internal";

/** An error as plain data. Cloning the error itself would drop its name, class and `code`. */
export interface Failure {
  readonly isOurs: boolean;
  readonly fields: Record<string, unknown>;
  /** The parts of our own message. */
  readonly parts?: readonly Part[];
  readonly cause?: Failure;
}

const MOST_CAUSES = 5;

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function executorFailed(message: string, cause?: unknown): ConformalError {
  return new ConformalError("executor-failed", message, cause === undefined ? {} : { cause });
}

export function toFailure(error: unknown, depth = 0): Failure {
  if (!(error instanceof Error)) return { isOurs: false, fields: { message: String(error) } };
  const { name, message, stack, cause } = error;
  const isOurs = error instanceof ConformalError;
  // Our fields are plain data. Those of another error may be anything, which cloning would refuse.
  const own = Object.entries(error).filter(
    ([, value]) => isOurs || ["string", "number", "boolean"].includes(typeof value),
  );
  return {
    isOurs,
    parts: isOurs ? messageOf(error).parts : undefined,
    fields: { ...Object.fromEntries(own), name, message, stack },
    cause: cause !== undefined && depth < MOST_CAUSES ? toFailure(cause, depth + 1) : undefined,
  };
}

export function fromFailure({ isOurs, fields, parts, cause }: Failure): Error {
  const options = cause && { cause: fromFailure(cause) };
  const message = String(fields.message);
  const error = isOurs
    ? refusal(fields.code as ErrorCode, joined(...(parts ?? [message])), options)
    : new Error(message, options);
  return Object.assign(error, fields);
}
