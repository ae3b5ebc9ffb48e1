import type { Table } from "conformal-table/internal";
import { badData, looseName, possibleNames, quote } from "conformal-table/internal";
import type { Flags } from "../flags.js";
import { log } from "../terminal/log.js";
import { unitWarnings } from "./covariates.js";
import type { Data } from "./data-file.js";
import { fileOptions, readFile } from "./file-flags.js";
import { type Frame, rowFrame } from "./frame.js";
import { after, withWholeGrid } from "./given.js";
import { withIndicators } from "./indicators.js";
import { keyColumn } from "./keys.js";
import { type Layout, outcomeRoles } from "./layout.js";
import { longFrame } from "./long-frame.js";
import { readCases } from "./read-cases.js";
import { assignKey } from "./roles.js";
import { wideFrame } from "./wide-frame.js";
import { matchRuns } from "./wide-runs.js";

/** Reads rows or curves to predict, by name and in the way that the fitted ones were read. */
export async function readNew(
  path: string,
  fitted: Layout,
  flags: Flags,
  {
    keepOrder,
    sheetFlag,
    needsId,
  }: { keepOrder: boolean; sheetFlag: "sheet" | "newSheet"; needsId?: boolean },
): Promise<Data> {
  const layout = { ...fitted };
  const { id, strata, weights, responses, covariates, curves } = layout;
  const parts = possibleNames([id, strata]);
  const loose = (names: (string | undefined)[]) =>
    new Set(names.filter((name) => name !== undefined).map(looseName));
  const categories = covariates.filter(({ levels }) => levels).map(({ name }) => name);
  const table = await readFile(
    path,
    {
      ...fileOptions(flags, id),
      na: [...(layout.notation.na ?? []), ...(flags.na ?? [])],
      sheet: flags[sheetFlag],
      expected: loose([
        ...[...parts, id, strata, weights, curves?.time, ...responses],
        ...covariates.map(({ name }) => name),
        ...outcomeRoles.flatMap((role) => layout[role]),
      ]),
      skipsOthers: !curves || curves.time !== undefined,
      labels: loose([...parts, id, strata, ...categories]),
      levels: new Set(covariates.flatMap(({ levels = [] }) => levels)),
      precedent: layout.notation,
    },
    sheetFlag,
  );
  if (needsId) assignKey(layout, "id", table, id ?? "");
  const frame = after(frameOf(table, withWholeGrid(layout), keepOrder), curves?.given);
  if (curves && frame.curves && frame.curves.kind !== curves.kind) {
    const kinds = { number: "numbers", date: "dates", clock: "clock times" };
    throw badData(
      `The times of ${table.name} are ${kinds[frame.curves.kind]}, but those of the fitted curves are ${kinds[curves.kind]}. Write them the same way.`,
    );
  }
  const reading = readCases(frame, layout, true);
  const warnings = [...reading.warnings, ...unitWarnings(table, covariates)];
  return { layout, cases: withIndicators(covariates, reading), warnings };
}

function frameOf(table: Table, layout: Layout, keepOrder: boolean): Frame {
  const { id: idName, curves } = layout;
  const optional = (name: string | undefined) =>
    name !== undefined && table.names.find(name) !== undefined ? table.require(name) : undefined;
  const time = optional(curves?.time);
  const idNames = layout.keys?.id ?? (idName === undefined ? undefined : [idName]);
  const id =
    idNames && (time || idNames.every(optional)) ? keyColumn(table, idNames, "--id") : undefined;
  if (idName !== undefined && !id) {
    log(`${table.name} has no column ${quote(idName)}, so its rows are numbered from 1.`);
  }
  if (curves && curves.time === undefined)
    return wideFrame(table, id, matchRuns(table, layout), keepOrder);
  if (curves && id) {
    const { dateOrder, steps } = curves;
    return longFrame(table, id, time, { keepOrder, dateOrder, steps });
  }
  return rowFrame(table, id);
}
