import { ConformalError } from "../error.js";
import type { Member } from "./member.js";
import { withModelErrors } from "./model-errors.js";
import type { Plan } from "./plan.js";
import type { Problem } from "./problem.js";
import { scoreRows } from "./train.js";

/** A model whose predictions are random will give itself away within this many tries. */
const TRIES = 20;

/**
 * Call this on the first of many fits, once the others are made. A model whose `fit` trains itself
 * and returns `this` leaves every fold with the last fit, beside scores that were earned by another.
 * That would lose coverage with no sign, so the first fit must still score its rows as it did.
 */
export async function checkNotOverwritten(problem: Problem, member: Member, { label, held }: Plan) {
  if (!member.fit.own && !member.scaleFit?.own) return;
  const { metric, scores } = member.measures;
  const rescore = () => withModelErrors(label, () => scoreRows(problem, member, metric, held));
  await checkSameScores(scores, rescore);
}

/** The same check, given a fit's `scores` as they were and a way to work them out again. */
export async function checkSameScores(
  scores: Float64Array,
  rescore: () => Promise<{ scores: Float64Array }>,
): Promise<void> {
  const { scores: now } = await rescore();
  if (agree(now, scores)) return;
  for (let i = 0; i < TRIES; i++) if (!agree((await rescore()).scores, now)) return;
  throw new ConformalError(
    "invalid-model",
    "A later fit of the model changed what an earlier fit predicts. Each call of fit must return a " +
      "new object with its own parameters, since this method keeps many fits at once.",
  );
}

function agree(first: Float64Array, second: Float64Array): boolean {
  return first.every((score, i) => Math.abs(score - second[i]) <= 1e-9 * Math.abs(score));
}
