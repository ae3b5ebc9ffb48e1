import type { Column } from "../../cells/column.js";
import { looseName } from "../../cells/names.js";
import { isNumeric } from "../../cells/number-text.js";
import { spellings } from "../../times/periods.js";
import { isTime } from "../../times/times.js";
/** A column, and the part of its name that is a time. */
export interface Point {
  column: Column;
  time: string;
}

/** The columns of each variable, by its name. */
export type Groups = Map<string, Point[]>;

/** The name of a curve whose columns are headed by bare times. */
export const bareName = "y";

const isPlainTime = (text: string) => isNumeric(text) || isTime(text);

/** "1.5" and "07:30" are times of the bare curve; "hip_1.5" and "X1.5" are times of hip and X. */
function splitName(name: string): [variable: string, time: string] | undefined {
  if (isPlainTime(name)) return [bareName, name];
  for (const pattern of [/^(.+?)[_ ]+(-?\d.*)$/, /^(.*?\p{L})[.-]?(\d[\d.,]*)$/u]) {
    const [, variable, time] = pattern.exec(name) ?? [];
    if (variable && isPlainTime(time)) return [variable, time];
  }
  return undefined;
}

/** Groups the columns whose names end in a number, a date or a clock time. */
export function plainGroups(columns: readonly Column[]): Groups {
  const groups = new Map<string, [variable: string, points: Point[]]>();
  for (const column of columns) {
    const [variable, time = ""] = splitName(column.name) ?? [];
    if (variable === undefined) continue;
    const group = groups.get(looseName(variable)) ?? [variable, []];
    groups.set(looseName(variable), group);
    group[1].push({ column, time });
  }
  return new Map([...groups.values()].filter(([, points]) => points.length > 1));
}

/** Every way to cut a name into a variable and the rest, the shortest variable first. */
function cutsOf(name: string): [variable: string, rest: string][] {
  const cuts: [string, string][] = [[bareName, name]];
  if (name.length > 100) return cuts;
  // R puts an X before a name that starts with a digit.
  if (/^X\d/.test(name)) cuts.push(["X", name.slice(1)]);
  for (const { index, 0: mark } of name.matchAll(/[_ .:=@([]+|-|(?<=\p{L})(?=\d)/gu)) {
    const rest = name.slice(index + mark.length);
    const variable = name.slice(0, index);
    if (/\p{L}/u.test(variable)) {
      cuts.push([variable, /[([]/.test(mark) ? rest.replace(/[)\]]$/, "") : rest]);
    }
  }
  return cuts;
}

interface Candidate {
  variable: string;
  /** What sets it apart from others of the same variable and spelling: a unit, say. */
  group: string;
  points: Point[];
}

/** The sets of columns that share a variable and a spelling of times, the largest first. */
function candidatesOf(columns: readonly Column[]): Candidate[] {
  const cuts = columns.map(({ name }) => cutsOf(name));
  const plain = { group: (text: string) => (isPlainTime(text) ? "" : undefined) };
  return [plain, ...spellings]
    .flatMap((spelling) => {
      const found = new Map<string, Candidate>();
      for (const [index, column] of columns.entries()) {
        const cut = cuts[index].find(([, rest]) => spelling.group(rest) !== undefined);
        if (!cut) continue;
        const [variable, time] = cut;
        const group = spelling.group(time) ?? "";
        const key = `${looseName(variable)} ${group}`;
        if (!found.has(key)) found.set(key, { variable, group, points: [] });
        found.get(key)?.points.push({ column, time });
      }
      const all = [...found.values()].filter(({ points }) => points.length > 1);
      // In "2019 sales" and "2019 costs", the unit is the variable.
      const variables = all.map(({ variable }) => variable);
      return all.map((candidate) => {
        const { variable, group } = candidate;
        if (!group || variables.indexOf(variable) === variables.lastIndexOf(variable)) {
          return candidate;
        }
        return { ...candidate, variable: variable === bareName ? group : `${variable}_${group}` };
      });
    })
    .sort((a, b) => b.points.length - a.points.length);
}

/**
 * Groups columns by the variable in their names. "Jan-23" to "Dec-24" are one curve, and not twelve
 * of two points each, unless `named`, the loose names that are asked for, include "jan".
 */
export function findGroups(columns: readonly Column[], named: ReadonlySet<string>): Groups {
  const groups = plainGroups(columns);
  if (groups.get(bareName)?.length === columns.length) return groups;
  const owners = new Map(
    [...groups].flatMap(([name, points]) => points.map(({ column }) => [column, name] as const)),
  );
  const sizeOf = (name: string) => groups.get(name)?.length ?? 0;
  const longest = Math.max(0, ...[...groups.keys()].map(sizeOf));
  const taken = new Set<Column>();
  for (const { variable, points } of candidatesOf(columns)) {
    if (points.some(({ column }) => taken.has(column))) continue;
    const owned = points.flatMap(({ column }) => owners.get(column) ?? []);
    const merged = [...new Set(owned)];
    const takesWhole = merged.reduce((sum, name) => sum + sizeOf(name), 0) === owned.length;
    const isKept = (name: string) => name !== variable && named.has(looseName(name));
    const isNew =
      merged.length === 0
        ? points.length >= longest || named.has(looseName(variable))
        : points.length > sizeOf(merged[0]) || /^\d{4}/.test(merged[0]);
    const clashes = groups.has(variable) && !merged.includes(variable);
    if (!takesWhole || !isNew || clashes || merged.some(isKept)) continue;
    for (const name of merged) groups.delete(name);
    groups.set(variable, points);
    for (const { column } of points) taken.add(column);
  }
  const positions = new Map(columns.map((column, position) => [column, position]));
  const startOf = (points: Point[]) => positions.get(points[0].column) ?? 0;
  return new Map([...groups].sort(([, a], [, b]) => startOf(a) - startOf(b)));
}
