import { messageOf, placeOf } from "../error.js";
import type { SeriesJob } from "../fitting/executor.js";
import { type ModelOf, servedLearner, type TaskServer, unknownJob } from "../fitting/serve.js";
import { Work } from "../fitting/work.js";
import type { Twin } from "../twin.js";
import { centresOf, type History, type Recipe } from "./centres.js";
import { paceOf } from "./pace.js";
import { pathShape, type Reply, refusalOf } from "./run.js";

/** The worker's side of a forecast. A series that fails gives its error, and stops no other. */
export async function serveSeries(
  job: SeriesJob,
  twin: Twin,
  modelOf: ModelOf,
): Promise<TaskServer> {
  const recipe = job.recipe as Recipe;
  const shape = pathShape(twin, recipe);
  const model = job.model && (await servedLearner(job.model, "model", shape, modelOf));
  return async (task) => {
    if (task.kind !== "series") throw unknownJob();
    const replies: Reply[] = [];
    for (const history of task.series as History[]) {
      try {
        replies.push(await centresOf(history, recipe, model, paceOf(new Work({}, 0), 0)));
      } catch (error) {
        const refused = refusalOf(error);
        replies.push({
          code: refused.code,
          parts: messageOf(refused).parts,
          place: placeOf(refused),
        });
      }
    }
    return replies;
  };
}
