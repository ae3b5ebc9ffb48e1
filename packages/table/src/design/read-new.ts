import { extended, type Notice, notice } from "conformal-core/internal";
import type { Cases } from "../cases/cases.js";
import { unitWarnings } from "../cases/covariates.js";
import { readCases } from "../cases/read-cases.js";
import { atTimes } from "../cases/visits.js";
import { looseName, possibleNames } from "../cells/names.js";
import { tableOf } from "../cells/records.js";
import type { Hints, Table } from "../cells/table.js";
import { type Frame, rowFrame } from "../frames/frame.js";
import { after, withWholeGrid } from "../frames/given.js";
import { keyColumn } from "../frames/keys.js";
import { longFrame } from "../frames/long-frame.js";
import { wideFrame } from "../frames/wide/frame.js";
import { matchRuns } from "../frames/wide/runs.js";
import { badData } from "../refusal.js";
import { type ColumnOptions, outcomeRoles, type Schema } from "../schema.js";
import { count, quote } from "../wording.js";
import { checkDesignSize } from "./design.js";
import type { Data } from "./read-data.js";
import { assignKey } from "./roles.js";
import { withoutStrays } from "./strays.js";

/** Rows or curves to predict. */
export interface NewData extends Omit<Data, "known"> {
  /** Why one of the table's rows or curves is not among the cases. */
  reasonAt(position: number): Notice;
}

export interface NewOptions extends Pick<ColumnOptions, "id" | "at"> {
  /** Whether curves stay in the order of the file. */
  keepOrder?: boolean;
  /** Whether a case with a word in a column of numbers is set aside, and does not stop the others. */
  setsAside?: boolean;
}

/** What a reader should know of the columns that a schema needs. */
export function hintsForNew(schema: Schema, { id = schema.id }: NewOptions = {}): Hints {
  const { strata, weights, responses, covariates, curves, notation } = schema;
  const keys = [...possibleNames([id, strata]), ...(typeof id === "string" ? [id] : []), strata];
  const loose = (names: (string | undefined)[]) =>
    new Set(names.filter((name) => name !== undefined).map(looseName));
  const categories = covariates.filter(({ levels }) => levels).map(({ name }) => name);
  return {
    na: notation.na,
    expected: loose([
      ...[...keys, weights, curves?.time, ...responses],
      ...covariates.map(({ name, point }) => point?.response ?? name),
      ...outcomeRoles.flatMap((role) => schema[role]),
    ]),
    labels: loose([...keys, ...categories]),
    skipsOthers: !curves || curves.time !== undefined,
    levels: new Set(covariates.flatMap(({ levels = [] }) => levels)),
    precedent: notation,
  };
}

/** Reads a table that was read with those hints, by name and in the way that the fitted one was. */
export function readNew(given: Table, fitted: Schema, options: NewOptions = {}): NewData {
  const { id, at, keepOrder = false, setsAside = fitted.learnt } = options;
  const schema = { ...atTimes(fitted, at) };
  const { curves, covariates } = schema;
  if (id !== undefined) assignKey(schema, "id", given, id);
  const { table, faults } = setsAside ? withoutStrays(given, schema) : { table: given };
  const frame = after(frameOf(table, withWholeGrid(schema), keepOrder), curves?.given);
  if (curves && frame.curves && frame.curves.kind !== curves.kind) {
    const kinds = { number: "numbers", date: "dates", clock: "clock times" };
    throw badData(
      `The times of ${table.name} are ${kinds[frame.curves.kind]}, but those of the fitted curves are ${kinds[curves.kind]}. Write them the same way.`,
    );
  }
  const bad = new Map<number, Notice>();
  for (let position = 0; faults && position < frame.count; position++) {
    const [fault] = frame.rows(position).flatMap((row) => faults.get(row) ?? []);
    if (fault) bad.set(position, fault);
  }
  // With nothing left to answer, the fault is an error.
  if (bad.size > 0 && bad.size === frame.count)
    return readNew(given, fitted, { ...options, setsAside: false });

  const skipped = new Set(bad.keys());
  const { cases, warnings, gapsAt } = readCases({ frame, schema, areNew: true, skipped });
  checkDesignSize(schema, cases);
  warnings.push(...unitWarnings(table, covariates));
  const [first] = bad.values();
  const more = bad.size > 1 ? ` Nor are ${count(bad.size - 1, `more such ${cases.noun}`)}.` : "";
  if (first) warnings.push(extended(first, more));
  const reasonAt = (position: number) => {
    const [column] = gapsAt(position);
    const text = `${quote(column ?? "")} is empty on ${table.place(frame.row(position))}, so that ${cases.noun} is not predicted.`;
    return bad.get(position) ?? notice("not-predicted", text, { column });
  };
  return { schema, cases, warnings, reasonAt };
}

function frameOf(table: Table, schema: Schema, keepOrder: boolean): Frame {
  const { id: idName, curves } = schema;
  const time = curves?.time === undefined ? undefined : table.find(curves.time);
  const idNames = schema.keys?.id ?? (idName === undefined ? undefined : [idName]);
  const hasId = idNames && (time || idNames.every((name) => table.find(name)));
  const id = hasId ? keyColumn(table, idNames, "id") : undefined;
  if (idName !== undefined && !id) {
    table.note(`${table.name} has no column ${quote(idName)}, so its rows are numbered from 1.`);
  }
  if (curves && curves.time === undefined)
    return wideFrame(table, id, matchRuns(table, schema), keepOrder);
  if (curves && id) {
    const { dateOrder, steps } = curves;
    return longFrame(table, id, time, { keepOrder, dateOrder, steps, responses: schema.responses });
  }
  return rowFrame(table, id);
}

/**
 * The responses of some records, read as a schema reads them, and the `wanted` covariates if all are there.
 * Those with no id are one curve.
 */
export function readOutcomes(
  data: unknown,
  name: string,
  fitted: Schema,
  wanted: Schema["covariates"] = [],
): Cases {
  const { command, id, keys, responses, curves, notation } = fitted;
  const schema: Schema = { command, id, keys, responses, curves, notation, covariates: [] };
  const table = tableOf(data, name, hintsForNew({ ...schema, covariates: wanted }));
  // A gap among them must not lose the case.
  if (wanted.length > 0 && wanted.every(({ name }) => table.names.find(name)))
    Object.assign(schema, { covariates: wanted, impute: true });
  const idNames = keys?.id ?? [id ?? ""];
  if (curves?.time !== undefined && !idNames.some((each) => table.names.find(each))) {
    for (const each of idNames) table.addColumn(each, "1");
  }
  if (!curves || curves.time !== undefined) {
    for (const each of [...responses, ...(curves?.time ? [curves.time] : [])])
      table.require(each, "the outcome");
  }
  return readNew(table, schema, { keepOrder: true }).cases;
}
