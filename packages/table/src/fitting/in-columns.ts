import { ConformalError } from "conformal-core";
import {
  joined,
  type Mention,
  messageOf,
  type Notice,
  noticesOf,
  option,
  refusal,
  reworded,
  type Text,
} from "conformal-core/internal";
import type { Cases } from "../cases/cases.js";
import { designColumns } from "../design/design.js";
import { outcomeRoles, type Schema } from "../schema.js";
import { showTime } from "../times/time-text.js";
import { quote } from "../wording.js";
/** Gives the columns and lines of a table for the places that a method names in its lists. */
export function inColumns(schema: Schema, cases?: Cases) {
  const x = designColumns(schema.covariates).map(({ name }) => name);
  const names = new Map<string, (string | undefined)[] | undefined>([
    ...Object.entries({ x, xNew: x, y: schema.responses, weights: [schema.weights] }),
    ...outcomeRoles.map((role) => [role, schema[role]] as const),
  ]);
  return (mention: Mention): Text | undefined => {
    if (!("place" in mention)) return undefined;
    const { argument = "", row, column, point } = mention.place;
    const role = option({ xNew: "x", times: "time" }[argument] ?? argument);
    if (row === undefined && column === undefined) return argument === "y" ? "The data" : role;
    const columns = names.get(argument) ?? [];
    const name = columns[column ?? 0];
    if (name === undefined) return undefined;
    const { curves } = schema;
    const own = row === undefined ? undefined : cases?.allTimes(row);
    const time = (own ?? curves?.grid[argument === "y" ? (column ?? 0) : 0])?.[point ?? -1];
    return joined(
      column === undefined && columns.length > 1 ? role : quote(name),
      curves && time !== undefined ? ` at ${showTime(time, curves.kind)}` : "",
      cases && row !== undefined ? ` in ${cases.place(row)}` : "",
    );
  };
}

/** Runs a call, and gives other names to what an error of it mentions. */
export async function renaming<T>(
  rename: (mention: Mention) => Text | undefined,
  run: () => T | Promise<T>,
): Promise<T> {
  try {
    return await run();
  } catch (cause) {
    if (!(cause instanceof ConformalError)) throw cause;
    const message = messageOf(cause).renamed(rename);
    if (`${message}` === cause.message) throw cause;
    throw refusal(cause.code, message, { cause: cause.cause });
  }
}

/** The warnings of a predictor or a region, in terms of the table. */
export function warningsOf(owner: { warnings: readonly string[] }, schema: Schema): Notice[] {
  if (owner.warnings.length === 0) return [];
  const rename = inColumns(schema);
  return noticesOf(owner).map((each) => reworded(each, rename));
}
