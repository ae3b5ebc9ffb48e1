// The code of a worker thread.
import { type MessagePort, parentPort } from "node:worker_threads";
import { ConformalError } from "conformal-core";
import type { Inputs, Job, ModuleSpec, SeriesJob, TaskServer, Twin } from "conformal-core/internal";
import { serveJob, serveSeries } from "conformal-core/internal";
import { loadModel, type Module } from "../modules/load.js";
import { executorFailed } from "../transport/failure.js";
import { failedWith, placeOf, type Reply, type Request } from "../transport/messages.js";
import { decode, fileNameOf, type ModuleLabel, type Payload } from "../transport/payload.js";

/** Without a request, it only makes the models, so that a fault in one shows at once. */
export interface Call {
  readonly request?: Request;
  /** The only code that the job's models may stand for. */
  readonly modules: readonly Module[];
  readonly payloads?: readonly Payload[];
}

const servers = new Map<string, Promise<TaskServer>>();
const inputs = new Map<string, Inputs>();
/** The last few models, so that `evaluate` does not make one again for each fold. */
const models = new Map<string, unknown>();
const MOST_MODELS = 16;

const port = parentPort as MessagePort;
port.on("message", async (call: Call | string) => {
  // A bare id releases that payload.
  if (typeof call === "string") return void (servers.delete(call) || inputs.delete(call));
  // With the port set aside, the event loop empties once nothing could settle the model's promise.
  port.unref();
  let stalled = () => {};
  const reply = await new Promise<Reply>((resolve, reject) => {
    const fault = `The model returned a promise that never settles ${placeOf(call.request)}.`;
    stalled = () => reject(new ConformalError("invalid-model", fault));
    process.once("beforeExit", stalled);
    perform(call).then((value) => resolve({ value }), reject);
  }).catch(failedWith);
  process.off("beforeExit", stalled);
  port.ref();
  // What the model has printed would be lost if the program ended on this reply.
  for (const stream of [process.stdout, process.stderr]) {
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write("", resolve));
  }
  port.postMessage(reply);
});

async function perform({ request, modules, payloads = [] }: Call): Promise<unknown> {
  if (!request) return void (await Promise.all(modules.map(modelIn)));
  const [job, input] = request.payloads;
  for (const { id, bytes } of payloads) {
    if (id === job) servers.set(id, serve(decode(bytes), modules));
    else inputs.set(id, decode(bytes));
  }
  const server = await (servers.get(job) as Promise<TaskServer>);
  return server(request.task, inputs.get(input));
}

async function serve(job: Job | SeriesJob, modules: readonly Module[]): Promise<TaskServer> {
  const twin: Twin =
    job.twin === "fd"
      ? (await import("conformal-fd/internal")).curves
      : (await import("conformal-multi/internal")).vectors;
  const modelOf = (spec: ModuleSpec, name: string) => {
    const { url, fingerprint } = spec as ModuleLabel;
    const module = modules.find((own) => own.fingerprint === fingerprint);
    if (module) return modelIn(module);
    const served = modules.map((own) => named(fileNameOf(own), own.fingerprint));
    throw executorFailed(
      `${name} is ${named(url, fingerprint)}, but a worker serves ` +
        `${served.join(" and ") || "only the built-in models"}. Start every worker of this queue ` +
        "with the same file and options, or give this model a queue of its own.",
    );
  };
  return "recipe" in job ? serveSeries(job, twin, modelOf) : serveJob(job, [twin], modelOf);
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
