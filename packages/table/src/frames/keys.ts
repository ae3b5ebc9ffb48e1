import { option, say } from "conformal-core/internal";
import { Column } from "../cells/column.js";
import type { Table } from "../cells/table.js";
import type { ColumnNames } from "../records/types.js";
import { badUsage } from "../refusal.js";
import type { KeyRole } from "../schema.js";
/** Excel writes TRUE, pandas True and JSON true, and pandas writes 1 as 1.0 in a column with gaps. */
export function commonSpelling(label: string): string {
  return /^(?:true|false)$/i.test(label)
    ? label.toLowerCase()
    : label.replace(/^(-?\d+)\.0$/, "$1");
}

/** The columns that an option names. A column whose own name holds the commas comes first. */
export function keyNames(table: Table, given: ColumnNames, role: string): string[] {
  const whole = typeof given === "string" ? table.names.find(given) : undefined;
  const names = whole === undefined ? table.names.requireList(given, role) : [whole];
  if (names.length === 0) throw badUsage(say`${option(role)} is empty. Name a column.`);
  return names;
}

/** One column of labels for several. A row with a gap in any of them has a gap. */
export function keyColumn(table: Table, names: readonly string[], role: KeyRole): Column {
  const parts = names.map((name) => table.require(name, option(role)));
  if (parts.length === 1) return parts[0];
  const key = new Column(parts.map(({ name }) => name).join(","), true);
  for (let row = 0; row < table.rowCount; row++) {
    const labels = parts.map((part) => part.label(row));
    const hasGap = role !== "id" && labels.some((label, at) => parts[at].gaps.has(label));
    const spelt = role === "id" ? labels : labels.map(commonSpelling);
    key.add(hasGap || labels.includes("") ? "" : joinKey(spelt));
  }
  key.finish();
  return key;
}

/** Parts are quoted as in CSV, so that ("a, b", "c") and ("a", "b, c") stay two keys. */
function joinKey(parts: string[]): string {
  return parts
    .map((part) => (/[",]/.test(part) ? `"${part.replaceAll('"', '""')}"` : part))
    .join(", ");
}

/** The `count` parts of a label. One that is no key, such as a row's number, fills the first. */
export function splitKey(label: string | number, count: number): (string | number)[] {
  if (count === 1) return [label];
  const parts = Array.from(
    `${label}`.matchAll(/(?:^|, )(?:"((?:[^"]|"")*)"|([^,]*))/g),
    ([, quoted, plain]) => quoted?.replaceAll('""', '"') ?? plain,
  );
  return parts.length === count ? parts : [label, ...new Array<string>(count - 1).fill("")];
}
