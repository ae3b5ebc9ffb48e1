import type { Table } from "conformal-table/internal";
import { badUsage, list, looseName, Names, possibleNames, quote } from "conformal-table/internal";
import type { Flags } from "../flags.js";
import { log } from "../terminal/log.js";
import { bareName, findGroups, plainGroups } from "./column-names.js";
import { type Layout, outcomeRoles, traitRoles } from "./layout.js";
import { type Run, readRun } from "./wide-columns.js";
import { wideDoubts } from "./wide-doubts.js";

export interface WideCurves {
  runs: Map<string, Run>;
  responses: string[];
  /** The columns of the response, where --y lists them and their names are not times. */
  columns?: string[];
}

/** Finds the curves of a wide table: those that the flags name, or else all that no flag claims. */
export function chooseRuns(table: Table, flags: Flags): WideCurves {
  const claimed = possibleNames(
    (["id", "x", ...outcomeRoles, ...traitRoles] as const).map((role) => flags[role]),
  );
  const isFree = (name: string) => name !== "" && !claimed.has(looseName(name));
  const free = table.columns.filter(({ name }) => isFree(name));
  const found = findGroups(free, new Set([...claimed, ...possibleNames([flags.y])]));
  const unclaimed = [...found.keys()].filter(isFree);
  const runs = new Map<string, Run>();
  const add = (name: string) => runs.set(name, readRun(table, found.get(name) ?? []));

  const names = new Names([...new Set([...found.keys(), ...table.names.all])], table.name);
  let responses = unclaimed.includes(bareName) ? [bareName] : unclaimed;
  // Columns headed by bare times have no name, so --y may give them one.
  const bare = found.get(bareName);
  if (bare && flags.y && !flags.y.includes(",") && !names.find(flags.y)) {
    responses = [flags.y];
    found.set(flags.y, bare);
  } else if (flags.y !== undefined) responses = names.requireList(flags.y, "--y");
  let columns: string[] | undefined;
  if (responses.length === 0) {
    throw badUsage(
      `No columns of ${table.name} are named for times, such as 1, 1.5, 07:30 or height_1. ` +
        "List the columns of the curve, in order, in --y. If each column is a curve, add --transpose.",
    );
  } else if (responses.every((name) => found.has(name))) {
    responses.forEach(add);
    for (const doubt of wideDoubts(table, runs, flags)) table.warn("wide-layout", doubt);
  } else {
    const listed = responses.map((name) => table.require(name));
    const [[name, points] = []] = plainGroups(listed);
    if (name && points?.length === listed.length) {
      responses = [name];
      runs.set(name, readRun(table, points));
    } else {
      [columns, responses] = [responses, [bareName]];
      runs.set(bareName, listedRun(table, columns));
    }
  }
  for (const name of found.keys()) if (!isFree(name) && !table.column(name)) add(name);

  const used = new Set([...runs.values()].flatMap((run) => run.columns));
  const named = new Set([...found.values()].flat().map(({ column }) => column));
  // A column that --y passes over may still be a point whose name has a slip in it.
  const idle = free.filter(
    (column) => !used.has(column) && !(flags.y && (columns || named.has(column))),
  );
  if (idle.length > 0)
    log(`Not part of a curve, and not used: ${list(idle.map(({ name }) => quote(name)))}.`);
  return { runs, responses, columns };
}

/** The runs that a fitted layout asks of new curves. */
export function matchRuns(table: Table, layout: Layout): Map<string, Run> {
  const { columns, dateOrder, irregular, grid = [] } = layout.curves ?? {};
  const scalars = layout.covariates
    .filter(({ varies }) => !varies)
    .map(({ name }) => looseName(name));
  const wanted = [
    ...layout.responses,
    ...layout.covariates.filter(({ varies }) => varies).map(({ name }) => name),
    ...outcomeRoles.flatMap((role) => layout[role] ?? []),
  ].map(looseName);
  const runs = new Map<string, Run>();
  const found = findGroups(
    table.columns.filter((column) => !scalars.includes(looseName(column.name))),
    new Set(wanted),
  );
  const hasResponse = [...found.keys()].some((name) => looseName(name) === wanted[0]);
  for (const [written, members] of found) {
    const isRenamed =
      written === bareName && !columns && !hasResponse && !wanted.includes(bareName);
    const name = isRenamed ? layout.responses[0] : written;
    if (!wanted.includes(looseName(name))) continue;
    const run = readRun(table, members, dateOrder);
    // --y may have picked only some of a response's columns.
    const times = (!irregular && grid[layout.responses.indexOf(name)]) || run.times;
    // A predictor may have been saved with R's "X.20" at 20.
    const isUnsigned = run.times.every(
      (time, index) => members[index].time === `${Math.abs(time)}`,
    );
    if (isUnsigned && `${run.times.map(Math.abs).sort((a, b) => a - b)}` === `${times}`) {
      run.times = run.times.map(Math.abs);
    }
    const kept = run.times.map((time) => times.includes(time));
    runs.set(name, {
      ...run,
      columns: run.columns.filter((_, index) => kept[index]),
      times: run.times.filter((_, index) => kept[index]),
    });
  }
  if (columns?.every((name) => table.names.find(name)))
    runs.set(bareName, listedRun(table, columns));
  return runs;
}

/** Columns whose names are not times stand at 1, 2, 3 and so on. */
function listedRun(table: Table, names: string[]): Run {
  return {
    columns: names.map((name) => table.require(name)),
    times: names.map((_, index) => index + 1),
    kind: "number",
  };
}
