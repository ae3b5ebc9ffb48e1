import { randomUUID } from "node:crypto";
import { Deserializer, Serializer } from "node:v8";
import { ConformalError } from "conformal-core";
import type { Inputs, Job, ModelSpec, SeriesJob } from "conformal-core/internal";
import type { Module } from "../modules/load.js";
import { reasonOf } from "./failure.js";
import { checkPlain } from "./plain-data.js";

/** Data that many tasks share. A worker asks for it once, and keeps it until it is released. */
export interface Payload {
  readonly id: string;
  readonly bytes: Uint8Array;
}

/** All that a packed job says of a user's model: nothing that a worker could import. */
export interface ModuleLabel extends Pick<Module, "imputed"> {
  /** The file's name, for messages. */
  readonly url: string;
  readonly fingerprint: string;
}

/** Structured cloning, to bytes. Unlike JSON it keeps -0, infinities, dates and typed arrays. */
export function encode(value: unknown): Buffer {
  const serializer = new Serializer();
  serializer.writeHeader();
  serializer.writeValue(value);
  return serializer.releaseBuffer();
}

export function decode<T>(bytes: Uint8Array): T {
  const deserializer = new Deserializer(bytes);
  deserializer.readHeader();
  return deserializer.readValue();
}

export function packJob(job: Job | SeriesJob): { payload: Payload; modules: Module[] } {
  const modules: Module[] = [];
  const label = (spec: ModelSpec): ModelSpec | ModuleLabel => {
    if (!("url" in spec)) return spec;
    const module = spec as Module;
    modules.push(module);
    return { url: fileNameOf(module), fingerprint: module.fingerprint, imputed: spec.imputed };
  };
  if ("recipe" in job) {
    const bytes = encode({ ...job, model: job.model && label(job.model) });
    return { payload: { id: randomUUID(), bytes }, modules };
  }
  const models = { model: label(job.model), scaleModel: job.scaleModel && label(job.scaleModel) };
  return { payload: pack({ ...job, ...models }, job.x, "x"), modules };
}

export function packInputs(x: Inputs): Payload {
  return pack(x, x, "xNew");
}

export function fileNameOf({ url }: Module): string {
  return decodeURIComponent(new URL(url).pathname.replace(/.*\//, ""));
}

function pack(value: unknown, x: Inputs, name: string): Payload {
  checkPlain([x.model, x.scale].find(Array.isArray), name, "invalid-data");
  try {
    return { id: randomUUID(), bytes: encode(value) };
  } catch (cause) {
    const message = `${name} cannot be copied to a worker: ${reasonOf(cause)}`;
    throw new ConformalError("invalid-data", message, { cause });
  }
}
