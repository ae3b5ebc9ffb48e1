import { invalidOption, type Options, orDefault } from "../../data/check-options.js";
import { relocating } from "../../data/places.js";
import { invalidData, readList } from "../../data/read.js";
import { rowHashes } from "../../data/row-hash.js";
import {
  otherRows,
  type Rows,
  singleRow,
  type Table,
  toList,
  transpose,
} from "../../data/table.js";
import { copyWarnings } from "../../fitting/copies.js";
import { holdOut } from "../../fitting/ensemble.js";
import { readCalibrationRows } from "../../fitting/partition.js";
import { ALL_ROWS } from "../../fitting/plan.js";
import {
  type Context,
  MODEL_OPTIONS,
  readCovariateRows,
  readMethodOptions,
  refuseModulationWith,
} from "../../fitting/problem.js";
import { responseShape } from "../../fitting/response-shape.js";
import { readSettings, type Settings } from "../../fitting/settings.js";
import { readControl, Work } from "../../fitting/work.js";
import { call, columnIn, columnOf, say } from "../../message.js";
import { pickInputs } from "../../models/covariates.js";
import { asModelOf, builtInModel, learnerFor } from "../../models/registry.js";
import { splineKind, timeSplineKind } from "../../models/spline/learner.js";
import { FOLDS } from "../../models/spline/tune.js";
import { MODULATIONS } from "../../scores/modulations.js";
import type { Twin } from "../../twin.js";
import { vectors } from "../../vectors.js";
import { distinct, type Notice, reworded } from "../../warning.js";
import { driftWarnings } from "../drift-warning.js";
import { settingsOfPart } from "../parts.js";
import { factsOf, type Method } from "../predictor.js";
import { splitMethod, splitPredictor } from "../split.js";
import { readSplitTraits, SPLIT_OPTIONS, splitGuarantee, weightingOf } from "../weighting.js";
import { bandShape } from "./band.js";
import { irregularPredictor } from "./predictor.js";
import { readSubjectCovariates, readSubjects, type Subject, usualSchedule } from "./subjects.js";
import { predictVisits, readVisits, visitScores, visitsOf } from "./visits.js";

export const irregularMethod: Method = {
  name: "irregular",
  options: [...MODEL_OPTIONS, "times", ...SPLIT_OPTIONS],
  // The spline tries many penalties.
  fits: () => 10,
  twinOfParts: () => vectors,
  restore: irregularPredictor,
};

/**
 * Split conformal whose unit is the subject. Its score is the largest |y - μ(t, x)| / s(t) over its
 * own visits, so the band holds all the visits of a new subject with probability 1 - alpha.
 */
export async function irregular<R>(twin: Twin<R>, given: unknown) {
  // There is no common grid to give.
  const options = readMethodOptions({ ...twin, options: ["ids"] }, irregularMethod, given);
  const settings = readSettings(options);
  const subjects = readSubjects(options.times, options.y);
  if (subjects.length < 2)
    throw invalidData("y", say`has 1 subject, and ${call("irregular")} needs at least 2.`);
  const x = readSubjectCovariates(
    readList(readCovariateRows(twin, options.x, subjects.length), "x"),
    "x",
  );
  const shape = bandShape(twin, settings, usualSchedule(subjects), subjects[0].values.length);
  const context: Context<R> = { twin, shape, settings, control: readControl(options) };

  const { random, traits } = readSplitTraits(options, subjects.length);
  const held = readCalibrationRows(options, random, subjects.length, traits.groups, 0.5);
  const weighting = weightingOf(traits, held, random.tau());
  const { guarantee, warnings } = splitGuarantee(
    traits,
    weighting,
    held.length,
    settings.alpha,
    "subject",
  );
  // The spline's folds are runs of rows, so neighbours in a sorted file are dealt far apart.
  const training = Array.from(otherRows(held, subjects.length).entries())
    .sort(([a], [b]) => (a % FOLDS) - (b % FOLDS))
    .map(([, subject]) => subject);

  const scores = new Float64Array(subjects.length).fill(-Infinity);
  const work = new Work(context.control, shape.parts.length);
  const parts = [];
  for (const j of shape.parts.keys()) {
    const own = regressionContext(context, options, j);
    const fitted = observationsOf(own, subjects, x, training, j);
    if (fitted.y.rows === 0) {
      throw invalidData(
        say`${columnOf("y", j)} has no value in any training subject. Leave that response out.`,
      );
    }
    const inputs = readVisits(own, fitted, "x");
    const part = { ...own, like: pickInputs(inputs, new Int32Array()) };
    const plan = { ...ALL_ROWS, label: "on the visits of the training subjects" };
    const ensemble = await holdOut(
      { context: part, x: inputs, y: fitted.y },
      [plan],
      new Work(own.control, 1),
    );

    const tested = observationsOf(own, subjects, x, held, j);
    if (tested.y.rows > 0) {
      const predictions = await predictVisits({ context: part, ensemble }, tested, "x");
      visitScores(predictions, tested.y).forEach((score, visit) => {
        scores[tested.owners[visit]] = Math.max(scores[tested.owners[visit]], score);
      });
    }
    warnings.push(...Object.values(ensemble.notes).map((note) => inUsersColumns(note, j)));
    const unproven = factsOf(splitMethod, part, { guarantee: null, warnings: [] });
    parts.push(splitPredictor(part, unproven, { ensemble }));
    if (work.step()) await work.pause();
  }

  const heldScores = Float64Array.from(held, (subject) => scores[subject]);
  warnings.push(...copyWarnings(x, visitTable(subjects), traits.groups, "subject"));
  warnings.push(...driftWarnings(heldScores, weighting));
  const facts = factsOf(irregularMethod, context, {
    guarantee,
    warnings: distinct(warnings),
    seed: random.seed,
  });
  return irregularPredictor(context, facts, {
    parts,
    weighting,
    scores: heldScores,
    covariates: x[0].length,
  });
}

/** A row for each subject, in which a hash stands for all its visits. */
function visitTable(subjects: Subject[]): Table {
  const data = Float64Array.from(
    subjects,
    ({ times, values }) =>
      rowHashes(
        singleRow(Float64Array.from([times, ...values].flatMap((list) => toList(list)))),
      )[0],
  );
  return transpose(singleRow(data));
}

/** The vector problem of response j, but for its data. */
function regressionContext({ settings, control }: Context, options: Options, j: number) {
  const { needs } = MODULATIONS[settings.modulation];
  if (needs === "rows") {
    throw invalidOption(
      "modulation",
      say`is "${settings.modulation}", which needs a common grid. ${call("irregular")} smooths the
        size of the residuals along time.`,
    );
  }
  if (options.scaleModel !== undefined) refuseModulationWith("scaleModel", options);
  const own = settingsOfPart(settings, j);
  const shape = responseShape(vectors.shape({ size: 1 }), own);
  const spline = builtInModel(vectors, splineKind);
  const learner = (model: unknown, name: string) =>
    learnerFor(asModelOf(vectors, model, spline), name, vectors, shape);
  const usualScale = needs === "nothing" ? undefined : builtInModel(vectors, timeSplineKind);
  const scaleModel = orDefault(options.scaleModel, usualScale);
  return {
    ...{ twin: vectors, shape, settings: own, control: { ...control, onProgress: undefined } },
    model: learner(orDefault(options.model, spline), "model"),
    scaleModel: scaleModel === undefined ? undefined : learner(scaleModel, "scaleModel"),
  };
}

/** Refuses values that lie outside the limits or a transform's domain. */
export async function checkVisits(settings: Settings, times: unknown, y: ArrayLike<unknown>) {
  if (y.length === 0) return;
  const subjects = readSubjects(times, y);
  const none = subjects.map(() => []);
  for (const j of subjects[0].values.keys()) {
    const shape = responseShape(vectors.shape({ size: 1 }), settingsOfPart(settings, j));
    observationsOf({ shape }, subjects, none, [...subjects.keys()], j);
  }
}

/** The visits at which the chosen subjects have response j, in the order of time, and its values. */
function observationsOf(
  { shape }: Pick<Context, "shape">,
  subjects: Subject[],
  x: unknown[][],
  chosen: Rows | number[],
  j: number,
) {
  const positions: number[] = [];
  const timesOf = (subject: number) => {
    const { times, values } = subjects[subject];
    const own = [...times.keys()].filter((visit) => !Number.isNaN(values[j][visit]));
    for (const visit of own.sort((a, b) => times[a] - times[b])) positions.push(visit);
    return own.map((visit) => times[visit]);
  };
  const { rows, owners } = visitsOf(chosen, timesOf, x);
  const values = positions.map((visit, at) => subjects[owners[at]].values[j][visit]);
  const y = relocating(
    ({ row }) => ({ row: owners[row], column: j, point: positions[row] }),
    () => shape.readOutcomes(values, "y"),
  );
  return { rows, owners, y };
}

/** A model counts the time as its first covariate, and sees one response. */
function inUsersColumns(note: Notice, j: number): Notice {
  return reworded(note, (mention) => {
    const a = columnIn(mention, "x");
    if (a !== undefined) return a === 0 ? "the time" : columnOf("x", a - 1);
    return columnIn(mention, "y") === 0 ? columnOf("y", j) : undefined;
  });
}
