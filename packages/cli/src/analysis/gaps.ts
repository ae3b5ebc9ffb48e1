import { badUsage, flagOf } from "conformal-table/internal";
import type { Layout } from "../cases/layout.js";
import { lazyList } from "../cases/lazy-list.js";
import type { Flags } from "../flags.js";
import { methods } from "./methods.js";
import type { Predictor } from "./twin.js";

function toNulls(value: unknown): unknown {
  return Array.isArray(value) ? value.map(toNulls) : Number.isNaN(value) ? null : value;
}

/** Rows as the library and the figures take them, where a gap is null and not NaN. */
export function withNulls<Row>(
  rows: readonly Row[],
  role: "x" | "y",
  layout: Layout,
): readonly Row[] {
  const mayHaveGaps = role === "x" ? layout.impute : layout.partial || layout.curves?.irregular;
  return mayHaveGaps ? lazyList(rows.length, (index) => toNulls(rows[index]) as Row) : rows;
}

/** Lets `evaluate` hand a predictor the command's own rows. It stays the same object. */
export function takingGaps(predictor: Predictor, layout: Layout): Predictor {
  const predict = predictor.predict.bind(predictor);
  predictor.predict = (x, options) => predict(withNulls(x as unknown[], "x", layout), options);
  return predictor;
}

/** The flags with those that the methods imply, once it is clear that all the methods take them. */
export function settleGapFlags(given: Flags, names: string[]): Flags {
  const all = (flag: keyof Flags) => names.every((name) => methods[name].takes.includes(flag));
  const lacking = (flag: keyof Flags) => names.find((name) => !methods[name].takes.includes(flag));
  const irregular = names.some((name) => methods[name].takes.includes("at"));
  if ((irregular || given.irregular) && !all("at")) {
    throw badUsage(
      `--method ${lacking("at")} needs a common grid, so it cannot go with --irregular.`,
    );
  }
  if (given.at && !irregular)
    throw badUsage("--at sets the times of irregular curves. Add --irregular.");
  const idle = (["dropIncomplete", "partial", "given"] as const).find(
    (flag) => given[flag] !== undefined,
  );
  if (irregular && idle) {
    throw badUsage(
      `${flagOf(idle)} is for curves on a common grid. Leave it out with --irregular.`,
    );
  }
  if (given.at && given.evaluate) {
    throw badUsage("--evaluate tests each curve at its own times, so --at does not apply.");
  }
  if (given.partial && !all("partial")) {
    throw badUsage(
      `--partial does not apply to ${lacking("partial")}. It is for --method split or calibrate.`,
    );
  }
  if (given.impute && !all("x")) {
    throw badUsage(
      `--impute fills gaps in covariates, and ${lacking("x")} uses none. Leave it out.`,
    );
  }
  // A method that chooses its own models fills the gaps for them.
  const fillsGaps = all("x") && !names.some((name) => methods[name].takes.includes("model"));
  return {
    ...given,
    irregular: irregular || undefined,
    impute: given.impute || fillsGaps || undefined,
  };
}
