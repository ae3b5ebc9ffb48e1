import { notice, option, say } from "conformal-core/internal";
import { gridOf, holdersOf, pointName, stepsAdvice } from "../frames/curves.js";
import type { Curves, Frame } from "../frames/frame.js";
import { badData } from "../refusal.js";
import { count, firstFew, grouped, quote } from "../wording.js";
import type { Reading, Variable, Variables } from "./variable.js";

const remedies = {
  irregular: "takes each curve at its own times",
  partial: "takes curves that lack a response",
  impute: "fills the gaps in covariates",
  dropIncomplete: "leaves those curves out",
};

/** What is wrong with one variable of a curve. It is put into words only for the first curve. */
interface Fault {
  variable: Variable;
  /** The option that would take such a curve as it is. */
  remedy?: keyof typeof remedies;
  describe(): string;
}

/**
 * Adds the curves that are not on the common grid to those that are `skipped`. A new one is an error.
 * So is a fitted one, unless it is to be dropped: those who leave a study are seldom like the rest,
 * so the choice must be the user's.
 */
export function incompleteCurves(reading: Reading, variables: Variables) {
  const { frame, schema, areNew, dropIncomplete, skipped } = reading;
  const { curves, table } = frame;
  const positions = new Set(skipped);
  if (!curves || schema.curves?.irregular) return { positions, warnings: [] };
  const faultOf = faultFinder(reading, curves, variables);
  const helpful = new Set<string | undefined>();
  let first: Fault | undefined;
  for (let index = 0; index < frame.count; index++) {
    const fault = !positions.has(index) && faultOf(index);
    if (!fault) continue;
    if (areNew) throw badData(fault.describe(), stepsAdvice(frame, curves, fault.variable.name));
    positions.add(index);
    helpful.add(fault.remedy);
    first ??= fault;
  }
  if (!first) return { positions, warnings: [] };

  const which = `${grouped(positions.size)} of the ${count(frame.count, "curve")} of ${table.name}`;
  const named = `(${firstFew([...positions], (index) => quote(`${frame.id(index)}`))})`;
  const leavesSome = positions.size < frame.count;
  if (dropIncomplete && leavesSome) {
    const warning = `Dropped ${which} as incomplete ${named}. The guarantee is for curves like those that are left.`;
    return { positions, warnings: [notice("dropped-rows", warning, { count: positions.size })] };
  }
  if (leavesSome) helpful.add("dropIncomplete");
  const ways = Object.entries(remedies).filter(([name]) => helpful.has(name));
  throw badData(
    `${first.describe()} In all, ${which} ${positions.size > 1 ? "are" : "is"} not complete on a common grid ${named}. Correct them`,
    ...ways.map(([name, effect]) => say`; or ${option(name)} ${effect}`),
    ".",
    stepsAdvice(frame, curves, first.variable.name),
  );
}

function faultFinder({ frame, schema, areNew }: Reading, curves: Curves, variables: Variables) {
  const { table } = frame;
  const { y, x } = variables;
  const takesVisits = !schema.predicted && !schema.lower;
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
      const remedy = takesVisits ? "irregular" : undefined;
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
        const reason = () => {
          if (areNew) return "which is not a point of the fitted curves. Use their grid";
          return x.includes(variable)
            ? "where the response has no point"
            : `a point of only ${holding()}`;
        };
        const describe = () => `${subject()} has ${name} at ${where()}, ${reason()}.`;
        return { variable, remedy, describe };
      }
      if (filled === 0 && y.includes(variable)) absent.push(variable);
      if (filled === 0 || filled === grid.length || allowsGaps) continue;
      const describe = () => {
        const rows = new Map<number, number | undefined>();
        points(index, (time, value, row) => rows.set(time, Number.isNaN(value) ? row : -1));
        const time = grid.find((each) => rows.get(each) !== -1) ?? 0;
        const row = rows.get(time);
        const place = row === undefined ? `no row of ${table.name} has it` : table.place(row);
        const advice = areNew ? " Fill in that point, or remove the curve." : "";
        return `${subject()} has no ${name} at ${pointName(curves, time)} (${place}).${advice}`;
      };
      return { variable, remedy: x.includes(variable) ? "impute" : remedy, describe };
    }
    const [variable] = absent;
    if (!variable || absent.length === y.length || schema.partial || areNew) return undefined;
    const describe = () => `${subject()} has no ${quote(variable.name)} at any point.`;
    return { variable, remedy: "partial", describe };
  };
}

/**
 * Whether the curves that have a response have it at different times. Among the points that are
 * `given` a gap can be filled, so there only a time that few curves have counts.
 */
export function needsOwnTimes(frame: Frame, curves: Curves, response: string): boolean {
  const points = curves.points(response);
  const { size } = holdersOf(frame, points);
  for (let index = 0; index < frame.count; index++) {
    let filled = 0;
    points(index, (_, value) => Number.isNaN(value) || filled++);
    if (filled > 0 && filled < size) return true;
  }
  const { given, whole } = frame;
  if (!given || !whole || size === 0) return false;
  const grid = new Set(gridOf(frame, whole, response));
  return [...holdersOf(frame, given.points(response)).keys()].some((time) => !grid.has(time));
}
