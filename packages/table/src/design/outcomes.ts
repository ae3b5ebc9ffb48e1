import type { Cases } from "../cases/cases.js";
import { tableOf } from "../cells/records.js";
import type { Schema } from "../schema.js";
import { hintsForNew, readNew } from "./read-new.js";
/** The responses alone of some records, read as a schema reads them. Those with no id are one curve. */
export function readOutcomes(data: unknown, name: string, fitted: Schema): Cases {
  const { command, id, keys, responses, curves, notation } = fitted;
  const schema = { command, id, keys, responses, curves, notation, covariates: [] };
  const table = tableOf(data, name, { ...hintsForNew(schema), notes: [] });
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
