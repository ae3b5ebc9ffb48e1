import { badUsage } from "conformal-table/internal";
import { type Cases, isWhole, select } from "../cases/cases.js";
import type { Data } from "../cases/data-file.js";
import { originalValues } from "../cases/indicators.js";
import { indicesOf } from "../cases/lazy-list.js";
import { readNew } from "../cases/new-file.js";
import { isSequential } from "./methods.js";
import type { Plan } from "./plan.js";
import { repeatWarnings } from "./repeats.js";

export interface Targets {
  cases: Cases;
  /** What they are, for the summary. */
  description: string;
  warnings: string[];
  areFitted?: boolean;
  /** Where each case stands for any new one of its kind: the columns that tell the kinds apart. */
  kinds?: string[];
}

/** What to predict. `known` are the cases of the table that have their responses. */
export async function findTargets(
  data: Data,
  known: Cases,
  { flags, steps }: Plan,
): Promise<Targets | undefined> {
  const keepOrder = isSequential(steps[0].name);
  if (flags.new !== undefined) {
    const { cases, warnings } = await readNew(flags.new, data.layout, flags, {
      keepOrder,
      sheetFlag: "newSheet",
    });
    return {
      cases,
      warnings: [...warnings, ...repeatWarnings(known, cases)],
      description: cases.origin.file,
    };
  }
  if (keepOrder)
    return {
      cases: data.cases,
      warnings: [],
      description: `${data.cases.origin.file}, in its order`,
    };
  return defaultTargets(
    data,
    flags.save !== undefined && flags.out === undefined && flags.plot === undefined,
  );
}

/** What to predict where there is no --new. With `mayBeNone`, the run has another purpose. */
function defaultTargets(
  { layout, cases, warnings }: Data,
  mayBeNone: boolean,
): Targets | undefined {
  const { noun, file } = cases.origin;
  const unknown = indicesOf(cases.y, "null");
  if (unknown.length > 0) {
    return {
      cases: select(cases, unknown),
      description: `those of ${file} whose responses are empty`,
      warnings: [],
    };
  }
  if (mayBeNone) return undefined;

  const { covariates, strata, predicted, lower, weights, curves } = layout;
  const isPlain = !predicted && !lower && !weights;
  if (
    isPlain &&
    (covariates.length === 0 ||
      (curves && covariates.every(({ levels, varies }) => levels && !varies)))
  ) {
    const kinds = [...covariates.map(({ name }) => name), ...(strata ? [strata] : [])];
    const description = `any new ${noun}${kinds.length > 0 ? `, by ${[...new Set(kinds)].join(" and ")}` : ""}`;
    return { cases: oneOfEachKind({ layout, cases }), description, warnings: [], kinds };
  }
  if (curves) {
    const warning =
      "There is no curve to predict, so these bands stand at the covariates of the fitted curves. " +
      "They show the method, but the guarantee is for new curves: add --new FILE or --evaluate.";
    return {
      cases: {
        ...cases,
        y: cases.y.map((outcome) => (outcome && isWhole(outcome) ? outcome : null)),
      },
      description: `the fitted curves of ${file}`,
      warnings: [warning],
      areFitted: true,
    };
  }
  throw badUsage(
    `There is nothing to predict: no complete row of ${file} has empty responses. Give new rows ` +
      "with --new FILE, test the method with --evaluate, or keep the predictor with --save FILE." +
      warnings.map((warning) => ` ${warning}`).join(""),
  );
}

/** A nameless new case for each combination of categories and stratum that the table has. */
function oneOfEachKind({ layout, cases }: Pick<Data, "layout" | "cases">): Cases {
  const firsts = new Map<string, number>();
  for (const [index, row] of cases.x.entries()) {
    const labels = [
      ...originalValues(layout.covariates, row),
      ...(cases.strata ? [cases.strata[index]] : []),
    ];
    const label = labels.length === 0 ? "new" : labels.join(", ");
    if (!firsts.has(label)) firsts.set(label, index);
  }
  const ids = [...firsts.keys()].sort();
  return {
    ...select(
      cases,
      ids.map((id) => firsts.get(id) ?? 0),
    ),
    ids,
    y: ids.map(() => null),
  };
}
