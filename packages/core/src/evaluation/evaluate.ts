import { invalidOption, type Options, readOptions } from "../data/check-options.js";
import { pick, pickTraits, type RowTraits, readTraits } from "../data/labels.js";
import { relocating } from "../data/places.js";
import { hasMethod, invalidData, isList, readList } from "../data/read.js";
import { otherRows, type Rows } from "../data/table.js";
import { describe, plural } from "../data/wording.js";
import { ConformalError, messageOf, refusal } from "../error.js";
import { readFolds } from "../fitting/partition.js";
import { DATA_OPTIONS, readCovariateRows } from "../fitting/problem.js";
import { RandomState } from "../fitting/random-state.js";
import { readControl, Work } from "../fitting/work.js";
import { call, option, say } from "../message.js";
import { refuseAnswers } from "../methods/distribution/held-out.js";
import { type AnyPredictor, internalsOf } from "../methods/predictor.js";
import type { Evaluation, PredictorFacts } from "../results.js";
import type { Twin } from "../twin.js";
import { formOf } from "../vectors.js";
import { notice, noticesOf, worded } from "../warning.js";
import { follow, isSequential } from "./follow.js";
import { readOutcomes } from "./outcomes.js";
import { type Tally, tallyOf } from "./tally.js";

type Method = (data: object) => unknown;

const TRAITS = ["strata", "weights", "groups"];
const OPTIONS = ["x", "methods", "folds", "seed", ...TRAITS, "partial", ...DATA_OPTIONS];

const BY_ROW = ["x", "xNew", "y", "predicted", "scale", "lower", "upper", "weights", "times"];

/** Holds each fold out in turn, and sees how often each method's regions hold its outcomes. */
export async function evaluate<R>(
  twin: Twin<R>,
  given: unknown,
): Promise<Record<string, Evaluation>> {
  const options = readOptions(given, "evaluate", [
    ...OPTIONS,
    ...twin.options.filter((name) => name !== "score"),
    ...(twin.options.includes("grid") ? ["times", "given"] : []),
  ]);
  const methods = readMethods(options.methods);
  const control = readControl(options);
  const outcomes = readOutcomes(twin, options);
  const { count } = outcomes;
  if (count < 2) throw invalidData("y", "has 1 row, and evaluate needs at least 2.");
  const x = readList(readCovariateRows(twin, options.x, count), "x");
  const traits = readTraits(options, count);
  if (outcomes.tested) return evaluateSome(twin, options, outcomes.tested, count);
  const folds = readFolds(options, new RandomState(options), count, traits.groups, Infinity);
  const { signal, executor } = control;
  const passed = { signal, executor, grid: options.grid };
  const shared = Object.fromEntries(Object.entries(passed).filter(([, value]) => value));
  const work = new Work(control, methods.length * folds.length);

  const needed = traitsThatMatter(traits);

  /** The tallies of the sequential methods, each of which has taken all the rows in one go. */
  const followed = new Set<Tally<R>>();

  const tryFold = async (method: Method, held: Rows, tally: Tally<R>) => {
    if (followed.has(tally)) return;
    const train = otherRows(held, count);
    const predictor = checkPredictor<R>(
      await amongAllRows(train, () =>
        method({
          ...(options.x !== undefined && { x: pick(x, train) }),
          ...outcomes.forFit(train),
          ...pickTraits(traits, train),
          ...shared,
        }),
      ),
    );
    if (isSequential<R>(predictor)) {
      if (followed.has(tally)) return;
      followed.add(tally);
      return follow(predictor, { x, y: readList(options.y, "y") }, tally, work);
    }
    const internals = internalsOf(predictor);
    const pieces = [internals, ...(internals?.state.parts ?? []).map(internalsOf)];
    const weighting = pieces.find((piece) => piece?.state.weighting)?.state.weighting;
    try {
      refuseAnswers({ ...internals?.state }, call("evaluate"));
      // A predictor of ours gets only what it was calibrated with. A stand-in may want anything.
      const uses = (name: keyof RowTraits) => !internals || weighting?.[name];
      const { strata, weights } = pickTraits(traits, held);
      const extras = {
        ...outcomes.forPredict(held),
        ...(uses("strata") && strata && { strata }),
        ...(uses("weights") && weights && { weights }),
      };
      const results = await amongAllRows(held, () => predictor.predict(pick(x, held), extras));
      if (!isList(results) || results.length !== held.length) {
        throw invalidOption(`predict gave ${describe(results)} for ${plural(held.length, "row")}.`);
      }
      if (!hasMethod(results[0], formOf(outcomes.at(held[0]).shape).sizeMethod)) {
        throw invalidOption(`predict gave results that conformal-${twin.name} did not make.`);
      }
      const ignored = needed.find((name) => !uses(name));
      tally.add(ignored ? withoutProof(predictor, ignored) : predictor, held, results);
    } finally {
      internals?.release?.();
      for (const piece of pieces) piece?.state.ensemble?.release?.();
    }
  };

  const evaluations: [string, Evaluation][] = [];
  for (const [name, method] of methods) {
    const tally = tallyOf(outcomes, traits);
    const start = performance.now();
    await inLanes(folds.length, executor?.concurrency ?? 1, async (fold) => {
      await work.watch(tryFold(method, folds[fold], tally)).catch((cause: unknown) => {
        if (signal?.aborted || !(cause instanceof ConformalError)) throw cause;
        const where = say`${call("evaluate")} was running ${describe(name)} on its fold ${fold}.`;
        throw refusal(cause.code, say`${messageOf(cause)} (${where})`, { cause, place: cause });
      });
      if (work.step()) await work.pause();
    });
    evaluations.push([name, tally.summarise((performance.now() - start) / 1000)]);
  }
  return Object.fromEntries(evaluations);
}

/** Leaves out the subjects that have no visit after `given`, since no band could miss them. */
async function evaluateSome<R>(twin: Twin<R>, options: Options, rows: Rows, count: number) {
  if (rows.length < 2)
    throw invalidOption(
      "given",
      "leaves fewer than 2 subjects with a later visit. Give an earlier time.",
    );
  const lists = ["x", "y", "times", "ids", ...TRAITS, "folds"].flatMap((name) => {
    const list = options[name];
    return isList(list) && list.length === count ? [[name, pick(list, rows)]] : [];
  });
  const results = await amongAllRows(rows, () =>
    evaluate(twin, { ...options, ...Object.fromEntries(lists) }),
  );
  const left = count - rows.length;
  const text = say`Left out ${plural(left, "subject")} with no visit after ${option("given")}.`;
  const warning = notice("no-later-visit", text, { count: left });
  for (const each of Object.values(results)) each.warnings = worded([warning, ...noticesOf(each)]);
  return results;
}

/** Runs a call on some `rows`, and numbers a row that its error names as the user would. */
function amongAllRows<T>(rows: Rows, call: () => T): Promise<T> {
  return relocating(
    ({ argument = "", row }) => {
      if (!BY_ROW.includes(argument) || row >= rows.length) return undefined;
      return { argument: argument === "xNew" ? "x" : argument, row: rows[row] };
    },
    async () => call(),
  );
}

/** Rows are exchangeable after all where each is its own group, and where all weigh the same. */
function traitsThatMatter({ groups, weights }: RowTraits): ("groups" | "weights")[] {
  const matter = {
    groups: groups && new Set(groups).size < groups.length,
    weights: weights?.some((weight) => weight !== weights[0]),
  };
  return (["groups", "weights"] as const).filter((name) => matter[name]);
}

/** A proof for exchangeable rows says nothing about grouped or shifted ones. */
function withoutProof(facts: PredictorFacts, ignored: string): PredictorFacts {
  if (facts.guarantee === null) return facts;
  const warning = notice(
    "trait-ignored",
    `The method did not use the ${ignored}, so it has no guarantee here.`,
    { trait: ignored },
  );
  return { ...facts, guarantee: null, warnings: worded([...noticesOf(facts), warning]) };
}

/** Runs `task` for each index, `lanes` at a time. After a failure it starts no more, and waits for the rest. */
async function inLanes(count: number, lanes: number, task: (index: number) => Promise<void>) {
  let next = 0;
  const failures: unknown[] = [];
  const lane = async () => {
    while (next < count && failures.length === 0)
      await task(next++).catch((error) => failures.push(error));
  };
  await Promise.all(Array.from({ length: lanes }, lane));
  if (failures.length > 0) throw failures[0];
}

function readMethods(value: unknown): [string, Method][] {
  const entries =
    typeof value === "object" && value !== null && !isList(value) ? Object.entries(value) : [];
  const example = "such as { split: ({ x, y }) => split({ x, y }) }";
  if (entries.length === 0)
    throw invalidOption("methods", `must name at least one method, ${example}.`);
  for (const [name, method] of entries) {
    if (typeof method === "function") continue;
    throw invalidOption(
      `methods[${describe(name)}] is ${describe(method)}. It must be a function, ${example}.`,
    );
  }
  return entries;
}

function checkPredictor<R>(value: unknown): AnyPredictor<R> {
  if (hasMethod(value, "predict")) return value as AnyPredictor<R>;
  throw invalidOption(`The method gave ${describe(value)}. It must return a predictor.`);
}
