import {
  joined,
  type Notice,
  notice,
  type Options,
  option,
  readOptions,
  say,
} from "conformal-core/internal";
import { inResponseOrder } from "../cells/by-response.js";
import type { Table } from "../cells/table.js";
import { type Data, readData } from "../design/read-data.js";
import type { Schema } from "../schema.js";
import { brief, percent } from "../wording.js";
import { ASKED, byNames, checkAnswers } from "./answers.js";
import { isSequential } from "./numeric.js";
import type { Plan, Step } from "./plan.js";
import { chooseSeed, type Seed } from "./seeds.js";
/** A table, and what is to be done with it. */
export interface Study extends Plan, Data {
  /** The seed that is in force. */
  chosen: Seed;
}

/** Reads a table that came with the hints of the plan's columns. */
export function studyOf(plan: Plan, table: Table, isEvaluation = false): Study {
  const { twin, columns, mayBeIrregular } = plan;
  const keepOrder = plan.steps.some(({ method }) => isSequential(method));
  const data = readData(twin.name, table, columns, { keepOrder, mayBeIrregular });
  const steps = plan.steps.map(({ label, method, options }): Step => {
    const used = data.schema.curves?.irregular ? "irregular" : method;
    const asked = ASKED.find((name) => options[name]);
    if (asked) checkAnswers(used, asked);
    return {
      label: label === method ? used : label,
      method: used,
      options: byResponse(options, data.schema),
    };
  });
  const settled = { ...plan, ...data, steps };
  return { ...settled, chosen: chooseSeed(settled, isEvaluation) };
}

/** The options with a list, in the order of the responses, wherever they go by the responses' names. */
export function byResponse(options: Options, schema: Schema): Options {
  const inOrder = (value: unknown, name: string, usual: unknown) =>
    inResponseOrder(value, name, schema.responses, usual);
  const { lower, upper } = readOptions(options.limits, "limits", ["lower", "upper"]);
  return {
    ...options,
    ...(options.derive !== undefined && { derive: byNames(options.derive, schema) }),
    limits: {
      lower: inOrder(lower, "limits.lower", null),
      upper: inOrder(upper, "limits.upper", null),
    },
    transform: inOrder(options.transform, "transform", "none"),
    side: inOrder(options.side, "side", "both"),
  };
}

/** An alpha above a half is nearly always the coverage, given by mistake. */
export function alphaWarnings(alphas: readonly number[]): Notice[] {
  // Beside smaller ones, a large alpha is the inner band of a fan chart.
  if (alphas.length === 0 || alphas.some((alpha) => alpha <= 0.5)) return [];
  const [alpha] = alphas;
  const meant = Number((1 - alpha).toFixed(12));
  const text = joined(
    say`${option("alpha", alpha)} is the share of outcomes to miss, so the aim is to cover only ${percent(brief(meant, 4))}. `,
    say`To cover ${percent(brief(alpha, 4))}, give ${option("alpha", meant)}.`,
  );
  return [notice("large-alpha", text)];
}
