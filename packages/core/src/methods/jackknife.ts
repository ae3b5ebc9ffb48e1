import { rowRange } from "../data/table.js";
import { type Ensemble, holdOut, measure, notesOf } from "../fitting/ensemble.js";
import { readProblem, type Setting } from "../fitting/problem.js";
import { Work } from "../fitting/work.js";
import type { PredictorFacts } from "../results.js";
import type { Twin } from "../twin.js";
import { Calibration } from "./calibration.js";
import {
  allRowsPlan,
  influenceOf,
  leaveOneOut,
  leaveOneOutPlans,
  rowsToRefit,
} from "./leave-one-out.js";
import { regionsOf } from "./one-radius.js";
import {
  createPredictor,
  factsOf,
  observedRows,
  readPredictArguments,
  type State,
} from "./predictor.js";
import { shownFits } from "./shown-fits.js";
import { appraise } from "./weighting.js";

export interface JackknifeState extends State {
  readonly ensemble: Ensemble;
  readonly scores: Float64Array;
}

/** The rank(n)-th smallest leave-one-out score, centred on the fit to all rows. No guarantee. */
export async function jackknife<R>(twin: Twin<R>, given: unknown) {
  const { problem, setting } = readProblem(twin, "jackknife", given, []);
  const { alpha } = setting;
  const n = problem.y.rows;
  const work = new Work(setting.control, n + 1);

  const influence = influenceOf(problem);
  const refitRows = influence ? rowsToRefit(influence, problem.y) : rowRange(0, n);
  const closed = influence && (await leaveOneOut(problem, influence, refitRows, work));
  const refits = await measure(problem, leaveOneOutPlans(refitRows, alpha), work);
  const scores = closed?.scores ?? new Float64Array(n);
  refits.forEach(({ measures }, i) => {
    scores[refitRows[i]] = measures.scores[0];
  });
  // One fit to all rows is no refit, so a model with closed forms makes it here.
  const here = influence ? { ...problem, setting: { ...setting, control: {} } } : problem;
  const ensemble = await holdOut(here, [allRowsPlan(alpha)], work);

  const notes = notesOf([
    ensemble,
    ...(closed ? [closed] : []),
    ...refits.map((refit) => refit.measures),
  ]);
  const warnings = [...appraise({}, { tau: 1 }, n, alpha).warnings, ...Object.values(notes)];
  const facts = factsOf("jackknife", setting, null, undefined, warnings);
  return jackknifePredictor(setting, facts, {
    ensemble,
    scores,
    observed: observedRows(setting, problem.x),
  });
}

export function jackknifePredictor<R>(
  setting: Setting<R>,
  facts: PredictorFacts,
  state: JackknifeState,
) {
  const { ensemble, scores, observed } = state;
  const calibration = new Calibration(scores, { tau: 1 }, setting.alpha);
  return createPredictor(
    { basis: setting, facts, state: () => state },
    {
      ...shownFits(setting, ensemble),
      async predict(xNew?: unknown, options?: unknown): Promise<R[]> {
        const x = readPredictArguments(setting, observed, xNew, options);
        if (x.rows === 0) return [];
        const [{ center, local, measures }] = await ensemble.forecast(
          x,
          new Work(setting.control, 1),
        );
        return regionsOf(setting.shape, {
          center,
          local,
          metric: measures.metric,
          calibration,
          traits: {},
        });
      },
    },
  );
}
