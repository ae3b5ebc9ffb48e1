import { ConformalError } from "conformal-core";
import { type Cases, placeOf } from "../cases/cases.js";
import { designNames } from "../cases/indicators.js";
import { type Layout, outcomeRoles } from "../cases/layout.js";
import { Refusal } from "../refusal.js";
import { showTime } from "../table/time-text.js";
import { flagOf, quote } from "../wording.js";
import { nameOfCall } from "./methods.js";

/** Rewords a message of the library in terms of the table's columns and the command's flags. */
export function translate(message: string, layout?: Layout, cases?: Cases): string {
  const worded = withFlags(message);
  return layout ? withColumns(worded, layout, cases) : worded;
}

function withColumns(message: string, layout: Layout, cases?: Cases): string {
  const x = designNames(layout.covariates);
  const names: Record<string, (string | undefined)[] | undefined> = {
    ...{ x, xNew: x, y: layout.responses, weights: [layout.weights] },
    ...Object.fromEntries(outcomeRoles.map((role) => [role, layout[role]])),
  };
  return message.replace(
    /(?<!")\b([a-zA-Z]+)\[(\*|\d+)\](?:\[(\d+)\])?(?:\[(\d+)\])?/g,
    (whole, list: string, row: string, written?: string, point?: string) => {
      const columns = (Object.hasOwn(names, list) && names[list]) || [];
      const column = Number(written ?? 0);
      const name = columns[column];
      if (name === undefined) return whole;
      const subject = written === undefined && columns.length > 1 ? flagOf(list) : quote(name);
      const { curves } = layout;
      const time = curves?.grid[list === "y" ? column : 0][Number(point)];
      const at = curves && time !== undefined ? ` at ${showTime(time, curves.kind)}` : "";
      return `${subject}${at}${cases && row !== "*" ? ` in ${placeOf(cases, Number(row))}` : ""}`;
    },
  );
}

const options =
  "alpha|tau|lambda|keep|splits|folds|train|gamma|window|mixing|score|rule|modulation|seed|threads|groups|strata|weights";

/** Many option names are plain words too, so those are reworded only where they can be nothing else. */
const rewordings: [RegExp, (...parts: string[]) => string][] = [
  [/\b(?:jackknifePlus|cvPlus|multiSplit|calibrateQuantiles)\b/g, (call) => nameOfCall(call)],
  [
    /\b(?:trainFraction|randomizedSeed|randomized(?=: true)|scaleModel)\b(?:: true)?/g,
    (option) => flagOf(option.split(":")[0]),
  ],
  [
    /\bgrid\.(points|factor)\b|\bthe grid's (factor)\b/g,
    (_, dotted, owned) => `--grid-${dotted ?? owned}`,
  ],
  [/(?<!-)\b(score|rule|modulation):? "([\w-]+)"/g, (_, option, value) => `--${option} ${value}`],
  [/\b(mean|linear|concurrent|ridge|lasso)\(\)/g, (_, model) => model],
  [
    new RegExp(
      `(?<=^|\\b(?:[Ll]ower|[Rr]aise|contradicts|With|with|tau or|groups and) )(${options})\\b(?! above)`,
      "g",
    ),
    (_, option) => `--${option}`,
  ],
  [/^y has /g, () => "The data has "],
  [/ pValue needs no grid\.| or queueWorker\(\)/g, () => ""],
  [/\bUse workerPool\b/g, () => "Use --threads"],
  [
    /\(evaluate was running "(.*?)" on its fold \d+;.*\)$/g,
    (_, method) => `(In --evaluate, with ${method}.)`,
  ],
];

function withFlags(message: string): string {
  return rewordings.reduce((text, [pattern, reword]) => text.replace(pattern, reword), message);
}

/** Runs a call of the library on `cases`, and rewords the error that it may throw. */
export async function explaining<T>(
  layout: Layout | undefined,
  cases: Cases | undefined,
  call: () => T | Promise<T>,
): Promise<T> {
  try {
    return await call();
  } catch (error) {
    if (!(error instanceof ConformalError) || error instanceof Refusal) throw error;
    throw new Refusal(error.code, translate(error.message, layout, cases), { cause: error });
  }
}
