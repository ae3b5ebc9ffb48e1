import { call, option, say } from "conformal-core/internal";
import { interpreter, isCode, isNearlyAlwaysNew, unitOf } from "../cases/covariates.js";
import { type Column, word } from "../cells/column.js";
import { asValues, holdsBooleans, isNearlyBoolean } from "../cells/numbers.js";
import type { Table } from "../cells/table.js";
import type { Frame } from "../frames/frame.js";
import { limits } from "../limits.js";
import { badData } from "../refusal.js";
import type { ColumnOptions, Covariate } from "../schema.js";
import { holdsTimes, timesOf } from "../times/times.js";
import { count } from "../wording.js";

/** The names that row numbers and keys go by: "id", "order_no", "customerId". */
const keyName = /(?:^|[\s_.-])(?:id|key|index|code|no|nr)$|^#$/i;
const remarkName = /remark|comment|note/i;

/** Why a column would do harm as a covariate, if it would. */
export function harmOf(written: Column, { plain }: ColumnOptions): string | undefined {
  const column = written.isCategorical ? written : asValues(written);
  const { name, texts, filled, length } = column;
  const words = column.counts[word];
  if (filled === 0) return "is empty";
  if (holdsBooleans(column)) return undefined;
  if (words <= filled / 2) {
    const isKey = (keyName.test(name) || /\p{Ll}I[dD]$/u.test(name)) && isNearlyAlwaysNew(column);
    return !plain && (isKey || isCode(column)) ? "is a code that is nearly always new" : undefined;
  }
  if (!plain && holdsTimes(column)) return undefined;
  if (texts.length > 0.8 * words) return "has a different text in nearly every row";
  if (plain) {
    const isLarge = texts.length > limits.categories && !holdsTimes(column);
    return isLarge ? `has over ${count(limits.categories, "different text")}` : undefined;
  }
  const phrases = texts.filter((text) => text.includes(" ")).length;
  const areRemarks = filled < length / 2 && (remarkName.test(name) || phrases > texts.length / 2);
  return areRemarks ? "holds remarks on a few rows" : undefined;
}

/** What kind of covariate a variable is. Levels come later, from the rows that are fitted. */
export function describeCovariate(
  frame: Frame,
  name: string,
  isCategorical: boolean,
  options: ColumnOptions,
): Covariate {
  const written = frame.table.column(name);
  let covariate: Covariate = { name, kind: "number" };
  if (written && (isCategorical || written.isCategorical)) covariate.kind = "category";
  else if (written) covariate = { name, ...kindOf(frame.table, written, options) };
  if (frame.curves?.varies(name, interpreter(frame.table, covariate))) covariate.varies = true;
  return covariate;
}

function kindOf(table: Table, written: Column, options: ColumnOptions): Omit<Covariate, "name"> {
  const column = asValues(written);
  if (holdsTimes(column)) {
    const { kind, dateOrder } = timesOf(table, column);
    return { kind, dateOrder };
  }
  const harm = (options.plain || column.filled === 0) && harmOf(column, options);
  if (harm) {
    const [example] = column.texts.filter((text) => !column.gaps.has(text));
    const mayBeCategories = column.texts.length <= limits.categories;
    throw badData(
      `${table.about(column.name)} ${harm}`,
      example === undefined ? "" : `, such as ${table.show(column.exampleOf(example))}`,
      say`. Leave it out of ${option("x")}`,
      example === undefined
        ? "."
        : mayBeCategories
          ? say`, or name it in ${option("categorical")} if these really are categories.`
          : say`, or use ${call("fit")}, which takes any number of categories.`,
    );
  }
  const isText =
    column.counts[word] === column.filled && !holdsBooleans(column) && !isNearlyBoolean(column);
  const isCategory = isText || (!options.plain && isCode(column));
  return isCategory ? { kind: "category" } : { kind: "number", unit: unitOf(column) };
}
