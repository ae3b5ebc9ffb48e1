import { badData, count, grouped, list, quote } from "conformal-table/internal";
import { holdersOf, pointName } from "./curves.js";
import type { Curves, Frame } from "./frame.js";
import type { Layout } from "./layout.js";
import { stepsAdvice } from "./steps.js";
import type { Variable, Variables } from "./variables.js";

/** What is wrong with one variable of a curve. It is put into words only for the first curve. */
interface Fault {
  variable: Variable;
  /** The flag that would take such a curve as it is. */
  flag?: string;
  describe(): string;
}

/**
 * The fitted curves that are not on the common grid. They are an error unless they are to be
 * dropped: those who leave a study are seldom like the rest, so the choice must be the user's.
 */
export function incompleteCurves(
  frame: Frame,
  layout: Layout,
  variables: Variables,
  drops: boolean,
) {
  const { curves, table } = frame;
  const positions = new Set<number>();
  if (!curves || layout.curves?.irregular) return { positions, warnings: [] };
  const faultOf = faultFinder(frame, curves, layout, variables);
  const flags = new Set<string | undefined>();
  let first: Fault | undefined;
  for (let index = 0; index < frame.count; index++) {
    const fault = faultOf(index);
    if (!fault) continue;
    positions.add(index);
    flags.add(fault.flag);
    first ??= fault;
  }
  if (!first) return { positions, warnings: [] };

  const labels = [...positions].slice(0, 5).map((index) => quote(`${frame.id(index)}`));
  const which = `${grouped(positions.size)} of the ${count(frame.count, "curve")} of ${table.name}`;
  const named = `(${list(labels, 5, positions.size)})`;
  const leavesSome = positions.size < frame.count;
  if (drops && leavesSome) {
    const warning = `Dropped ${which} as incomplete ${named}. The guarantee is for curves like those that are left.`;
    return { positions, warnings: [warning] };
  }
  const remedies = [
    flags.has("--irregular") && "--irregular takes each curve at its own times",
    flags.has("--partial") && "--partial takes curves that lack a response",
    flags.has("--impute") && "--impute fills the gaps in covariates",
    leavesSome && "--drop-incomplete leaves those curves out",
  ].filter(Boolean);
  throw badData(
    `${first.describe()} In all, ${which} ${positions.size > 1 ? "are" : "is"} not complete on a common grid ${named}. ` +
      `${["Correct them", ...remedies].join("; or ")}.${stepsAdvice(frame, curves, first.variable.name)}`,
  );
}

function faultFinder(frame: Frame, curves: Curves, layout: Layout, variables: Variables) {
  const { table } = frame;
  const { y, x } = variables;
  const takesVisits = !layout.predicted && !layout.lower && x.every(({ curve }) => !curve);
  const checks = Object.values(variables)
    .flat()
    .flatMap((variable: Variable) =>
      variable.curve ? { variable, ...variable.curve, times: new Set(variable.curve.grid) } : [],
    );

  return (index: number): Fault | undefined => {
    const subject = () => `Curve ${quote(`${frame.id(index)}`)}`;
    const absent: Variable[] = [];
    for (const { variable, grid, times, points, allowsGaps } of checks) {
      const name = quote(variable.name);
      const flag = takesVisits ? "--irregular" : undefined;
      let filled = 0;
      let odd: { time: number; row: number } | undefined;
      points(index, (time, value, row) => {
        if (Number.isNaN(value)) return;
        if (times.has(time)) filled++;
        else odd ??= { time, row };
      });
      if (odd) {
        const { time, row } = odd;
        const holding = () => count(holdersOf(frame, points).get(time) ?? 0, "curve");
        const where = () => `${pointName(curves, time)} (${table.place(row)})`;
        const describe = () =>
          `${subject()} has ${name} at ${where()}, ${x.includes(variable) ? "where the response has no point" : `a point of only ${holding()}`}.`;
        return { variable, flag, describe };
      }
      if (filled === 0 && y.includes(variable)) absent.push(variable);
      if (filled === 0 || filled === grid.length || allowsGaps) continue;
      const describe = () => {
        const rows = new Map<number, number | undefined>();
        points(index, (time, value, row) => rows.set(time, Number.isNaN(value) ? row : -1));
        const time = grid.find((each) => rows.get(each) !== -1) ?? 0;
        const row = rows.get(time);
        const place = row === undefined ? `no row of ${table.name} has it` : table.place(row);
        return `${subject()} has no ${name} at ${pointName(curves, time)} (${place}).`;
      };
      return { variable, flag: x.includes(variable) ? "--impute" : flag, describe };
    }
    const [variable] = absent;
    if (!variable || absent.length === y.length || layout.partial) return undefined;
    const describe = () => `${subject()} has no ${quote(variable.name)} at any point.`;
    return { variable, flag: "--partial", describe };
  };
}
