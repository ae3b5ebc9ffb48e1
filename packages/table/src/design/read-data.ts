import { type Notice, option } from "conformal-core/internal";
import type { Cases } from "../cases/cases.js";
import { needsOwnTimes } from "../cases/incomplete.js";
import { lackingWarnings, readCases } from "../cases/read-cases.js";
import { atTimes, checkTimeless, usualGrid } from "../cases/visits.js";
import { lookalikeWarnings } from "../cells/lookalikes.js";
import { possibleNames } from "../cells/names.js";
import type { Hints, Table } from "../cells/table.js";
import { gridOf } from "../frames/curves.js";
import { type Frame, rowFrame } from "../frames/frame.js";
import { after, givenCovariates, readCutOff } from "../frames/given.js";
import { keyColumn, keyNames } from "../frames/keys.js";
import { longFrame } from "../frames/long-frame.js";
import { wideFrame } from "../frames/wide/frame.js";
import { chooseRuns } from "../frames/wide/runs.js";
import { badData } from "../refusal.js";
import {
  type ColumnOptions,
  outcomeRoles,
  type Schema,
  type TwinName,
  traitRoles,
} from "../schema.js";
import { quote } from "../wording.js";
import { weeklyWarnings } from "./cycles.js";
import { checkDesignSize, withLevels } from "./design.js";
import { assignRoles } from "./roles.js";
/** A table to fit on. */
export interface Data {
  schema: Schema;
  cases: Cases;
  /** The cases whose responses are observed. */
  known: Cases;
  warnings: Notice[];
}

/** What a reader should know of the columns that these options name. */
export function hintsFor(twin: TwinName, options: ColumnOptions): Hints {
  const roles = ["y", "x", "id", "time", ...outcomeRoles, ...traitRoles] as const;
  const { x, predicted, lower, wide, decimal, dateOrder, na } = options;
  return {
    ...{ decimal, dateOrder, na },
    expected: possibleNames(roles.map((role) => options[role])),
    labels: possibleNames([options.id, options.strata, options.groups, options.categorical]),
    skipsOthers: !wide && (twin === "fd" || (x ?? predicted ?? lower) !== undefined),
  };
}

/**
 * Learns the schema of a table that was read with those hints. `keepOrder` leaves curves in the order
 * of the file, and with `mayBeIrregular` those that share no grid are read at their own times.
 */
export function readData(
  twin: TwinName,
  table: Table,
  options: ColumnOptions,
  { keepOrder = false, mayBeIrregular = false } = {},
): Data {
  const { frame: whole, responses, ...shape } = shapeOf(twin, table, options, keepOrder);
  const schema = assignRoles(twin, whole, responses, options);
  const cutOff = readCutOff(whole, responses, options.given);
  const frame = after(whole, cutOff);
  const { curves } = frame;
  let { irregular } = options;
  if (curves && mayBeIrregular && responses.some((name) => needsOwnTimes(frame, curves, name))) {
    irregular = true;
    const text = `The curves of ${table.name} share no grid, so each is taken at its own times, by the method irregular. A band then holds all the ${cutOff === undefined ? "" : "later "}visits of a new curve.`;
    table.warn("irregular-curves", text);
  }
  if (cutOff !== undefined && !irregular)
    schema.covariates.push(...givenCovariates(whole, responses, cutOff));
  if (curves) {
    const grid = irregular ? [] : responses.map((name) => gridOf(frame, curves, name));
    const { kind, dateOrder } = curves;
    const { steps } = options;
    schema.curves = { ...shape, kind, dateOrder, grid, steps, given: cutOff, irregular };
  }
  const { impute, partial, dropIncomplete, plain } = options;
  Object.assign(schema, { impute, partial, learnt: !plain || undefined });
  if (irregular) checkTimeless(schema);

  const { cases, warnings } = readCases({ frame, schema, areNew: false, dropIncomplete });
  const known = cases.observed();
  if (known.count === 0) {
    throw badData(
      `No ${cases.noun} of ${table.name} has all of ${responses.map(quote).join(", ")} filled in, so there is nothing to calibrate on.`,
      ...warnings.flatMap(({ parts }) => [" ", ...parts]),
    );
  }
  const visits = irregular && cases.traits().times;
  if (schema.curves && visits) schema.curves.grid = usualGrid(schema, visits);
  schema.covariates = withLevels(schema.covariates, known);
  warnings.push(...lackingWarnings(cases.source), ...levelWarnings(schema));
  if (plain) {
    checkDesignSize(schema, cases);
    warnings.push(...weeklyWarnings(schema, known));
  }
  return { schema: atTimes(schema, options.at), cases, known, warnings };
}

export function levelWarnings({ covariates }: Schema): Notice[] {
  return covariates.flatMap(({ name, levels = [] }) =>
    lookalikeWarnings(name, levels, "categories"),
  );
}

function shapeOf(
  twin: TwinName,
  table: Table,
  options: ColumnOptions,
  keepOrder: boolean,
): { frame: Frame; responses: string[]; time?: string; columns?: string[] } {
  const idNames = options.id === undefined ? undefined : keyNames(table, options.id, "id");
  const id = idNames && keyColumn(table, idNames, "id");
  if (options.wide) {
    const { runs, responses, columns } = chooseRuns(table, options);
    return { frame: wideFrame(table, id, runs, keepOrder), responses, columns };
  }
  const responses = table.names.requireList(options.y ?? [], "y");
  if (twin === "multi" || !id) return { frame: rowFrame(table, id), responses };
  const time = table.require(`${options.time}`, option("time"));
  const frame = longFrame(table, id, time, { keepOrder, steps: options.steps, responses });
  return { frame, responses, time: time.name };
}
