import type { Table } from "conformal-table/internal";
import { badUsage, Column } from "conformal-table/internal";

/** The roles whose label may be spread over several columns. */
export const keyRoles = ["id", "strata", "groups"] as const;
export type KeyRole = (typeof keyRoles)[number];

/** Excel writes TRUE, pandas True and JSON true, and pandas writes 1 as 1.0 in a column with gaps. */
export function commonSpelling(label: string): string {
  return /^(?:true|false)$/i.test(label)
    ? label.toLowerCase()
    : label.replace(/^(-?\d+)\.0$/, "$1");
}

/** The columns that a flag names. A column whose own name holds the commas comes first. */
export function keyNames(table: Table, text: string, flag: string): string[] {
  const whole = table.names.find(text);
  const names = whole === undefined ? table.names.requireList(text, flag) : [whole];
  if (names.length === 0) throw badUsage(`${flag} is empty. Name a column.`);
  return names;
}

/** One column of labels for several. A row with a gap in any of them has a gap. */
export function keyColumn(table: Table, names: readonly string[], flag: string): Column {
  const parts = names.map((name) => table.require(name, flag));
  if (parts.length === 1) return parts[0];
  const key = new Column(parts.map(({ name }) => name).join(","), true);
  for (let row = 0; row < table.rowCount; row++) {
    const labels = parts.map((part) => part.label(row));
    const hasGap = flag !== "--id" && labels.some((label, at) => parts[at].gaps.has(label));
    const spelt = flag === "--id" ? labels : labels.map(commonSpelling);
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
