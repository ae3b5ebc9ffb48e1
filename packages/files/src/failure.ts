import { ConformalError } from "conformal-core";
import { badData } from "conformal-table/internal";

const reasons: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EBUSY: "another program has it open",
};

/** The error of a parser as one about its file. Ours stay as they are. */
export function unreadable(error: unknown, name: string, form: string, kind: string): Error {
  if (error instanceof ConformalError) return error;
  return badData(
    `${name} is not a readable ${form} ${kind} (${reasonOf(error)}). Save it again as ${form} or CSV.`,
  );
}

/** Why a call failed, in words. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return reasons[(error as NodeJS.ErrnoException).code ?? ""] ?? error.message;
}
