import { rowRange } from "../data/table.js";
import { plural } from "../data/wording.js";
import { ConformalError, type ErrorCode, messageOf, refusal } from "../error.js";
import { runOnce, specOf } from "../fitting/session.js";
import type { Control, Work } from "../fitting/work.js";
import { type ErrorPlace, Message, type Part, say } from "../message.js";
import type { Learner } from "../models/learner.js";
import type { Twin } from "../twin.js";
import { type Centres, centresOf, type History, type Recipe } from "./centres.js";
import { paceOf } from "./pace.js";

type Refused = { code: ErrorCode; parts: readonly Part[]; place: ErrorPlace };
export type Reply = Centres | Refused;

/** The units of work in the fits of a series. */
export const unitsOf = ({ responses }: History) => responses.data.length;
/** A task takes series until it has this many values, which outweighs the cost of sending it. */
const VALUES_A_TASK = 3000;

/** A refusal stops one series. Any other error stops them all. */
export function refusalOf(error: unknown): ConformalError {
  if (error instanceof ConformalError) return error;
  throw error;
}

/** The result of some work on one series, or the refusal that stops it. */
export function attempt<T>(work: () => T): T | ConformalError {
  try {
    return work();
  } catch (error) {
    return refusalOf(error);
  }
}

/** The error where each of `count` series was stopped. */
export function noneLeft(first: ConformalError, count: number): ConformalError {
  if (count === 1) return first;
  const text = say`None of the ${plural(count, "series", "series")} can be forecast. Of the first:
    ${messageOf(first)}`;
  return refusal(first.code, text, { cause: first });
}

/** The shape of the paths that a recipe predicts. */
export const pathShape = (twin: Twin, { responses, horizon }: Recipe) =>
  twin.shape({ grid: new Array(responses).fill([...rowRange(1, horizon + 1)]) });

/** The predictions of each series or the error that stopped it, here or on the executor. */
export async function runAll(
  histories: History[],
  shared: { twin: Twin; recipe: Recipe; model?: Learner; control: Control },
  work: Work,
): Promise<(Centres | ConformalError)[]> {
  const { twin, recipe, model, control } = shared;
  const { executor, signal } = control;
  if (!executor) {
    const results: (Centres | ConformalError)[] = [];
    for (const history of histories) {
      const pace = paceOf(work, unitsOf(history));
      results.push(await centresOf(history, recipe, model, pace).catch(refusalOf));
      await pace.reach(1);
    }
    return results;
  }
  const tasks: { kind: "series"; series: History[] }[] = [];
  const units: number[] = [];
  for (const history of histories) {
    if ((units.at(-1) ?? Infinity) >= VALUES_A_TASK) {
      tasks.push({ kind: "series", series: [] });
      units.push(0);
    }
    tasks[tasks.length - 1].series.push(history);
    units[units.length - 1] += unitsOf(history);
  }
  const spec = model && specOf(model, "model");
  const session = executor.open({ twin: twin.name, recipe, model: spec });
  const onResult = (index: number) => void work.step(units[index]);
  const replies = await runOnce<Reply[]>(session, tasks, { signal, onResult });
  const revived = (reply: Refused) => refusal(reply.code, new Message(reply.parts), reply);
  return replies.flat().map((reply) => ("code" in reply ? revived(reply) : reply));
}
