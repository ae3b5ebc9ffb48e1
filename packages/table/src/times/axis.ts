import { type Column, gap, word } from "../cells/column.js";
import type { Table } from "../cells/table.js";
import { badData } from "../refusal.js";
import { quote } from "../wording.js";
import { spellings } from "./periods.js";
import type { DateOrder } from "./time-text.js";
import { isTime, type Times, timesOf } from "./times.js";

/**
 * Reads the times along which curves run. Beyond what a covariate may hold, they may be periods such
 * as "2024-Q1" and "Jan", or numbers with a unit.
 */
export function axisOf(table: Table, column: Column, precedent?: DateOrder): Times {
  const { texts } = column;
  if (column.counts[word] < column.filled || texts.slice(0, 100).every(isTime)) {
    return timesOf(table, column, precedent);
  }
  const fits = spellings.map(({ group }) => {
    const groups = texts.map(group);
    const usual = groups[groups.length >> 1] ?? groups[0];
    return groups.map((found) => found !== undefined && found === usual);
  });
  const counts = fits.map((fit) => fit.filter(Boolean).length);
  const best = counts.indexOf(Math.max(...counts));
  if (counts[best] <= Math.max(texts.length / 2, texts.filter(isTime).length)) {
    return timesOf(table, column, precedent);
  }
  if (counts[best] < texts.length) {
    const stray = column.exampleOf(texts[fits[best].indexOf(false)]);
    throw badData(
      `${table.about(column.name)} holds times such as ${quote(texts[fits[best].indexOf(true)])}, but ${table.show(stray)} is not one. Correct that cell.`,
    );
  }

  const order = precedent ?? table.options.dateOrder;
  const { times, ...axis } = spellings[best].read(column, table, order);
  return {
    ...axis,
    read: (row) => (column.kind(row) === gap ? Number.NaN : times[column.value(row)]),
  };
}
