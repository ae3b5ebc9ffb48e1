// The code of a worker thread.
import {
  type Inputs,
  type Job,
  type ModuleSpec,
  serveJob,
  type TaskServer,
  type Twin,
} from "conformal-core/internal";
import { loadModel, type Module } from "../modules/load.js";
import { executorFailed } from "../transport/failure.js";
import { type Answer, failedWith, type Order, parcelsOf } from "../transport/order.js";
import { decode, fileNameOf, type ModuleLabel, type Parcel } from "../transport/parcel.js";

export type Request =
  | { readonly forget: string }
  | { readonly load: readonly Module[] }
  | { readonly order: Order; readonly delivery?: Delivery };

/** What a thread gets once, after it has said that it lacks it. */
export interface Delivery {
  readonly parcels: readonly Parcel[];
  readonly modules: readonly Module[];
}

const servers = new Map<string, TaskServer>();
const inputs = new Map<string | undefined, Inputs>();
/** The last few models, so that `evaluate` does not make one again for each fold. */
const models = new Map<string, unknown>();
const MOST_MODELS = 16;

export default async function answer(request: Request): Promise<Answer> {
  try {
    if ("order" in request) return await perform(request.order, request.delivery);
    if ("load" in request) {
      for (const module of request.load) await modelIn(module);
    } else {
      servers.delete(request.forget);
      inputs.delete(request.forget);
    }
    return { value: undefined };
  } catch (error) {
    return failedWith(error);
  }
}

async function perform(order: Order, delivery?: Delivery): Promise<Answer> {
  const { parcels = [], modules = [] } = delivery ?? {};
  for (const { id, bytes } of parcels) {
    if (id === order.job) servers.set(id, await serve(decode(bytes), modules));
    else inputs.set(id, decode(bytes));
  }
  const server = servers.get(order.job);
  const missing = parcelsOf(order).filter((id) => !servers.has(id) && !inputs.has(id));
  if (!server || missing.length > 0) return { missing };
  return { value: await server(order.task, inputs.get(order.input)) };
}

async function serve(job: Job, modules: readonly Module[]): Promise<TaskServer> {
  const twin: Twin =
    job.twin === "fd"
      ? (await import("conformal-fd/internal")).curves
      : (await import("conformal-multi/internal")).vectors;
  return serveJob(job, [twin], (spec: ModuleSpec, name) => {
    const { url, fingerprint } = spec as ModuleLabel;
    const module = modules.find((own) => own.fingerprint === fingerprint);
    if (module) return modelIn(module);
    const served = modules.map((own) => named(fileNameOf(own), own.fingerprint));
    throw executorFailed(
      `${name} is ${named(url, fingerprint)}, but a worker serves ` +
        `${served.join(" and ") || "only the built-in models"}. Start every worker of this queue ` +
        "with the same file and options, or give this model a queue of its own.",
    );
  });
}

function named(file: string, fingerprint: string): string {
  return `${file} (fingerprint ${fingerprint.slice(0, 8)})`;
}

async function modelIn(module: Module): Promise<unknown> {
  const key = `${module.fingerprint} ${module.url}`;
  const model = models.get(key) ?? (await loadModel(module));
  models.delete(key);
  models.set(key, model);
  if (models.size > MOST_MODELS) models.delete([...models.keys()][0]);
  return model;
}
