import { invalidOption, readOptions } from "../../data/check-options.js";
import { singleRow, type Table } from "../../data/table.js";
import { refusal } from "../../error.js";
import { fitWarnings } from "../../fitting/ensemble.js";
import {
  dependsOnOrder,
  MODEL_OPTIONS,
  type ModelContext,
  readInputs,
  readProblem,
} from "../../fitting/problem.js";
import { refuseSide } from "../../fitting/settings.js";
import { Work } from "../../fitting/work.js";
import { call, called, option, say } from "../../message.js";
import type { Inputs } from "../../models/covariates.js";
import { SCORES } from "../../scores/metric.js";
import { MODULATIONS } from "../../scores/modulations.js";
import { tooFewRows } from "../../statistics/rank.js";
import type { Twin } from "../../twin.js";
import { formOf } from "../../vectors.js";
import {
  type Behind,
  createPredictor,
  factsOf,
  type Method,
  observedRows,
  oneRow,
  readNewRows,
} from "../predictor.js";
import { observedCandidates } from "./atoms.js";
import { closedBox } from "./closed-box.js";
import { checkGridSize, type GridPlan, paperAxes, readGridPlan } from "./grid-plan.js";
import { type GridSearch, gridRegion } from "./grid-region.js";
import { createProber, mustRefit, type Prober } from "./probe.js";
import { rayDirections } from "./rays.js";

export const fullMethod: Method = {
  name: "full",
  options: [...MODEL_OPTIONS, "grid"],
  fits: ({ refits, candidates }) => candidates / (refits ? 1 : 10) || 2,
  restore: fullPredictor,
};

/** Full conformal has nothing to keep but its data. */
interface FullState {
  readonly x: Inputs;
  readonly y: Table;
  /** Absent for the closed-form box. */
  readonly grid?: GridPlan;
}

/** A candidate is accepted when, with the model fitted to it as well, its score is not extreme. */
export async function full<R>(twin: Twin<R>, given: unknown) {
  const { options, problem, context } = readProblem(twin, fullMethod, given);
  const { x, y } = problem;
  const { alpha, score, modulation } = context.settings;
  if (MODULATIONS[modulation].needs === "rows") {
    throw invalidOption(
      say`${call("full")} does not offer ${option("modulation", modulation)}. Use "st-dev" or
        "identity".`,
    );
  }
  refuseSide(
    context.settings,
    say`is not offered by ${call("full")}. Use ${call("split")} or ${call("jackknifePlus")}.`,
  );
  if (dependsOnOrder(context)) {
    throw refusal(
      "unsupported",
      say`${call("full")} adds a row that the model's own fold labels do not cover. Give it a number
        of folds.`,
    );
  }
  const { searchesGrid } = formOf(context.shape);
  if (!searchesGrid && mustRefit(context)) {
    throw refusal(
      "unsupported",
      say`${call("full")} needs a least-squares model, ${called("mean")} or ${called("concurrent")},
        and no ${option("scaleModel")}: only those give a band in closed form. Use ${call("split")},
        ${call("jackknifePlus")} or ${call("cvPlus")} with this one.`,
    );
  }
  const asked = searchesGrid ? options.grid : undefined;
  const hasBox = asked === undefined && SCORES[score].isBox && !mustRefit(context);
  const grid = hasBox ? undefined : readGridPlan(asked);
  // A grid that nobody asked for is refused only by predict, since pValue does without it.
  if (grid && asked !== undefined) checkGridSize(grid, y, mustRefit(context), 1);

  const prober = await createProber(problem, new Work(context.control, 1));
  const warnings = [...tooFewRows(y.rows, alpha), ...fitWarnings(problem, [prober])];
  const facts = factsOf(fullMethod, context, { guarantee: 1 - alpha, warnings });
  return fullPredictor({ context, facts, state: { x, y, grid } }, prober);
}

function fullPredictor<R>(behind: Behind<ModelContext<R>, FullState>, known?: Prober) {
  const { context, state } = behind;
  const { shape, control } = context;
  const { y, grid } = state;
  let prober = known;
  let candidates: GridSearch["observed"] | undefined;
  const ready = async () => {
    prober ??= await createProber({ context, ...state }, new Work({}, 1));
    return prober;
  };

  const boxes = async (x: Inputs, alpha: number): Promise<R[]> => {
    const { closed } = await ready();
    const work = new Work(control, x.rows);
    const results: R[] = [];
    for (let row = 0; closed && row < x.rows; row++) {
      results.push(shape.wrap(closedBox(closed, closed.projection.at(x.model, row), alpha)));
      if (work.step()) await work.pause();
    }
    return results;
  };

  const grids = async (x: Inputs, plan: GridPlan, alpha: number): Promise<R[]> => {
    checkCount(x.rows);
    const { points, factor } = plan;
    const { at, training } = await ready();
    candidates ??= observedCandidates(y);
    const search = {
      points,
      directions: rayDirections(context, training),
      observed: candidates,
      tooFew: tooFewRows(y.rows, alpha),
    };
    const work = new Work(control, x.rows * points ** y.columns);
    const results: R[] = [];
    for (let row = 0; row < x.rows; row++) {
      const probe = { ...(await at(x, row, work)), alpha };
      const fixedAxes = factor === undefined ? undefined : paperAxes(y, points, factor);
      results.push(shape.wrap(await gridRegion(probe, { ...search, fixedAxes })));
    }
    return results;
  };

  const checkCount = (rows: number) => grid && checkGridSize(grid, y, mustRefit(context), rows);
  const internals = { ...behind, checkCount, release: () => prober?.release?.() };
  return createPredictor(internals, {
    async predict(xNew?: unknown, options?: unknown): Promise<R[]> {
      const { x, alpha } = readNewRows(context, observedRows(context, state.x), xNew, options);
      return grid ? grids(x, grid, alpha) : boxes(x, alpha);
    },
    async pValue(xRow: unknown, yRow: unknown, options?: unknown): Promise<number> {
      readOptions(options, "pValue", []);
      const x = readInputs(context, oneRow(context, xRow), "x");
      const candidate = shape.readCandidate(yRow);
      if (!candidate) return 0;
      const work = new Work(control, 1);
      const probe = await (await ready()).at(x, 0, work);
      return (await probe.pValues(singleRow(candidate), 1))[0];
    },
  });
}
