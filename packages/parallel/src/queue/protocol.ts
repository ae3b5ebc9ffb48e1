// A task is a BullMQ job, whose return value is the reply. It goes on the queue that all workers
// share, or on the own queue of the worker that holds its fit. Locks, stalls and retries are BullMQ's.
//
// BullMQ does not know who is alive. So a worker renews a lease, and once that lapses its queue is
// obliterated. A client subscribes to a channel for each run and payload that it still needs, which
// ends with its process, but not while that is merely busy.
import { createRequire } from "node:module";
import { hashSource } from "../modules/fingerprint.js";
import { decode, encode } from "../transport/payload.js";

export interface JobData {
  readonly version: string;
  readonly run: string;
  readonly request: string;
}

/** BullMQ stores JSON, which would lose bits of a request or a reply. */
export const toText = (value: unknown): string => encode(value).toString("base64");
export const fromText = <T>(text: string): T => decode(Buffer.from(text, "base64"));

export const SHARED_QUEUE = "shared";

/** A task that brings down every worker it meets must not get to meet them all. */
export const MOST_ATTEMPTS = 3;

const { version } = createRequire(import.meta.url)("../../package.json");
const build = hashSource(new URL("../queue.js", import.meta.url).href).slice(0, 8);
/** With a hash of the code, since installs from git share a version number. */
export const VERSION = `${version} (build ${build})`;
