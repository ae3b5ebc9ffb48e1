import type { Table } from "conformal-table/internal";
import { badData, badUsage, possibleNames, quote } from "conformal-table/internal";
import type { Flags } from "../flags.js";
import type { Cases } from "./cases.js";
import { gridOf } from "./curves.js";
import { fileOptions, readFile } from "./file-flags.js";
import { type Frame, rowFrame } from "./frame.js";
import { after, givenCovariates, readTimeFlag } from "./given.js";
import { lookalikeWarnings, withIndicators, withLevels } from "./indicators.js";
import { keyColumn, keyNames } from "./keys.js";
import { type Layout, outcomeRoles, type TwinName, traitRoles } from "./layout.js";
import { longFrame } from "./long-frame.js";
import { readCases } from "./read-cases.js";
import { assignRoles } from "./roles.js";
import { atTimes, checkConstant, usualGrid } from "./visits.js";
import { wideFrame } from "./wide-frame.js";
import { chooseRuns } from "./wide-runs.js";

export interface Data {
  layout: Layout;
  cases: Cases;
  warnings: string[];
}

/** Reads the table to fit on. `keepOrder` leaves curves in the order of the file. */
export async function readData(
  command: TwinName,
  path: string,
  given: Flags,
  keepOrder: boolean,
): Promise<Data> {
  // The header of a transposed table labels its rows.
  const flags = given.transpose ? { ...given, id: given.id ?? "id" } : given;
  const roles = ["y", "x", "id", "time", ...outcomeRoles, ...traitRoles] as const;
  const table = await readFile(path, {
    ...fileOptions(flags, flags.id),
    sheet: flags.sheet,
    expected: possibleNames(roles.map((role) => flags[role])),
    skipsOthers:
      !flags.wide &&
      (command === "fd" || (flags.x ?? flags.predicted ?? flags.lower) !== undefined),
    labels: possibleNames([flags.id, flags.strata, flags.groups, flags.categorical]),
  });
  const { frame: whole, responses, ...shape } = shapeOf(command, table, flags, keepOrder);
  const layout = assignRoles(command, whole, responses, flags);
  const cutOff =
    whole.curves && flags.given !== undefined
      ? readTimeFlag("--given", flags.given, whole.curves)
      : undefined;
  if (cutOff !== undefined) layout.covariates.push(...givenCovariates(whole, responses, cutOff));
  const frame = after(whole, cutOff);
  const { curves } = frame;
  if (curves) {
    const grid = flags.irregular ? [] : responses.map((name) => gridOf(frame, curves, name));
    layout.curves = { ...shape, kind: curves.kind, dateOrder: curves.dateOrder, grid };
    Object.assign(layout.curves, { steps: flags.steps, given: cutOff, irregular: flags.irregular });
  }
  Object.assign(layout, { impute: flags.impute, partial: flags.partial });
  if (flags.irregular) checkConstant(layout);

  const reading = readCases(frame, layout, false, flags.dropIncomplete);
  const { cases, warnings } = reading;
  if (!cases.y.some(Boolean)) {
    throw badData(
      `No ${cases.origin.noun} of ${table.name} has all of ${responses.map(quote).join(", ")} filled in, so there is nothing to calibrate on.` +
        warnings.map((warning) => ` ${warning}`).join(""),
    );
  }
  if (layout.curves && cases.times) layout.curves.grid = usualGrid(layout, cases.times);
  layout.covariates = withLevels(layout.covariates, reading);
  return {
    layout: atTimes(layout, flags.at),
    cases: withIndicators(layout.covariates, reading),
    warnings: [...warnings, ...lookalikeWarnings(layout.covariates)],
  };
}

function shapeOf(
  command: TwinName,
  table: Table,
  flags: Flags,
  keepOrder: boolean,
): { frame: Frame; responses: string[]; time?: string; columns?: string[] } {
  const id =
    flags.id === undefined
      ? undefined
      : keyColumn(table, keyNames(table, flags.id, "--id"), "--id");
  if (flags.wide) {
    const { runs, responses, columns } = chooseRuns(table, flags);
    return { frame: wideFrame(table, id, runs, keepOrder), responses, columns };
  }
  const responses = table.names.requireList(flags.y ?? "", "--y");
  if (command === "multi") return { frame: rowFrame(table, id), responses };
  if (!id || flags.time === undefined) throw badUsage("A long table needs --id and --time.");
  const time = table.require(flags.time, "--time");
  const frame = longFrame(table, id, time, { keepOrder, steps: flags.steps });
  return { frame, responses, time: time.name };
}
