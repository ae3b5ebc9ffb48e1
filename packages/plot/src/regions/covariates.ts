import { invalidData, isList, wallClock } from "conformal-core/internal";
import { type Axis, paddedRange } from "../axes/axis.js";
import { categoryAxis } from "../axes/category.js";
import { numberAxis } from "../axes/number.js";
import { formatTime, positionAxis } from "../axes/time.js";
import { checkLength } from "../input/lists.js";
import { formatTogether } from "../text/numbers.js";
import type { RegionPlotOptions } from "./options.js";
import type { Row } from "./rows.js";

/** A horizontal axis for the intervals, and the place of each drawn row on it. */
export interface Covariate {
  axis: Axis;
  positions: number[];
  /** Each row's value as hover text. */
  values?: string[];
}

type Value = number | string | boolean | Date;

/** Evenly spaced numbers with at most this many values, some repeated, are drawn as categories. */
const fewValues = 5;
const alphabet = new Intl.Collator("en", { numeric: true });

/** Rows of one category stand side by side in its slot, so that none hides another. */
function categorical(names: string[], levels: string[], label: string): Covariate {
  const slots = new Map(levels.map((level, index) => [level, { index, size: 0, used: 0 }]));
  const slotOfRow = names.flatMap((name) => slots.get(name) ?? []);
  for (const slot of slotOfRow) slot.size++;
  const positions = slotOfRow.map(
    (slot) => slot.index + 0.8 * ((slot.used++ + 0.5) / slot.size - 0.5),
  );
  return { axis: categoryAxis(levels, label), positions, values: names };
}

function covariateOf(values: Value[], label: string, timeZone?: string): Covariate {
  const clock = wallClock(timeZone);
  const dated = values.every((value) => value instanceof Date);
  if (!dated && !values.every((value) => typeof value === "number")) {
    const names = values.map((v) =>
      v instanceof Date ? formatTime(+v, "date", clock) : String(v),
    );
    return categorical(names, [...new Set(names)].sort(alphabet.compare), label);
  }
  const positions = values.map(Number);
  const levels = [...new Set(positions)].sort((a, b) => a - b);
  const domain = paddedRange(positions);
  const { x, nameOf } = positionAxis(values, domain, { xLabel: label, timeZone });
  const step = levels[1] - levels[0];
  const isEven = levels.every(
    (level, k) => k < 2 || Math.abs(level - levels[k - 1] - step) < 1e-9 * step,
  );
  if (isEven && levels.length <= fewValues && levels.length < Math.max(2, positions.length)) {
    const names = dated ? levels.map(nameOf) : formatTogether(levels);
    const own = positions.map((value) => names[levels.indexOf(value)]);
    return categorical(own, [...new Set(names)], label);
  }
  return { axis: x, positions, values: positions.map(nameOf) };
}

function checkValue(name: string, value: unknown): Value {
  if (typeof value === "string" || typeof value === "boolean") return value;
  if ((typeof value === "number" || value instanceof Date) && Number.isFinite(+value)) return value;
  throw invalidData(
    `${name} is ${String(value)}. Give a finite number, a text, a boolean or a date.`,
  );
}

/** The names of the columns of `x`; none if there is no `x`. */
export function covariateNames({ x, covariates }: RegionPlotOptions): readonly string[] {
  const size = x === undefined ? 0 : isList(x[0]) ? x[0].length : 1;
  if (covariates) checkLength("covariates", covariates, size, "x column");
  return covariates ?? Array.from({ length: size }, (_, k) => (size === 1 ? "x" : `x${k + 1}`));
}

/** An axis for each of the first `most` covariates or, if there are none, one of the rows. */
export function readCovariates(rows: Row[], options: RegionPlotOptions, most: number): Covariate[] {
  const names = covariateNames(options);
  if (names.length === 0) {
    const numbered = !options.ids && rows.length > 12 && rows.every((row, k) => row.index === k);
    if (numbered) {
      const axis = numberAxis([0.25, rows.length + 0.75], "Row", true);
      return [{ axis, positions: rows.map((_, k) => k + 1) }];
    }
    const ids = rows.map((row) => row.id);
    return [{ axis: categoryAxis(ids, options.ids ? "" : "Row"), positions: [...ids.keys()] }];
  }
  const table = rows.map(({ index }) => {
    const given = options.x?.[index];
    const cells = isList(given) ? given : [given];
    checkLength(`x[${index}]`, cells, names.length, "covariate");
    return Array.from(cells, (cell, k) => checkValue(`x[${index}][${k}]`, cell));
  });
  const columnAt = (k: number) => table.map((row) => row[k]);
  return names.slice(0, most).map((name, k) => covariateOf(columnAt(k), name, options.timeZone));
}
