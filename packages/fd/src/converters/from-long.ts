import type { Label } from "conformal-core";
import {
  describe,
  invalidData,
  invalidOption,
  readOptions,
  rowsByLabel,
} from "conformal-core/internal";
import { type GridPoint, readGridPoint, showPoint } from "../grid.js";
import {
  type CurveTable,
  isGap,
  type Row,
  readCell,
  readColumns,
  readId,
  readIdColumn,
  readRecords,
} from "./records.js";

/** Which columns of a long table hold what. */
export interface LongColumns {
  /** The column that says which observation a record belongs to. */
  id: string;
  /** The column of grid points (numbers or Dates), or several columns of numbers for a surface. */
  time: string | readonly string[];
  /** A column for each component. One that no curve has at some time is on a grid without it. */
  y: string | readonly string[];
  /** A column for each covariate. One that is constant within every curve becomes a number. */
  x?: string | readonly string[];
}

interface Curve {
  readonly id: Label;
  /** Its record at each time, if it has one. */
  readonly records: (Row | undefined)[];
}

/**
 * Curves from a table with a record for each (id, time) pair, in any order. A missing or repeated
 * pair is an error that names it.
 *
 * @example
 * const { x, y, grid } = fromLong(records, { id: "day", time: "hour", y: ["in", "out"], x: "rain" });
 */
export function fromLong(records: ArrayLike<object>, columns: LongColumns): CurveTable {
  const options = readOptions(columns, "fromLong", ["id", "time", "y", "x"]);
  const rows = readRecords(records);
  const id = readIdColumn(options.id, rows);
  const components = readColumns(options.y, "y", rows);
  if (components.length === 0) throw invalidOption("y is empty. It must name at least one column.");
  const covariates = options.x === undefined ? [] : readColumns(options.x, "x", rows);
  const { times, places } = sortTimes(rows, readColumns(options.time, "time", rows));

  const members = rowsByLabel(rows.map((row, i) => readId(row, id, i)));
  const curves = Array.from(members, ([label, own]): Curve => {
    const slots: Curve["records"] = [];
    for (const i of own) {
      if (slots[places[i]]) {
        throw invalidData(
          `Curve ${describe(label)} has two records at ${showPoint(times[places[i]])}. Keep one.`,
        );
      }
      slots[places[i]] = rows[i];
    }
    return { id: label, records: slots };
  });

  const valuesOf = (curve: Curve, column: string, points: number[]) =>
    points.map((t) =>
      readCell(
        curve.records[t]?.[column],
        () => `${describe(column)} of curve ${describe(curve.id)} at ${showPoint(times[t])}`,
      ),
    );
  const pointsOf = components.map((column) => {
    const seen = new Set(places.filter((_, i) => !isGap(rows[i][column])));
    if (seen.size === 0) throw invalidData(`The column ${describe(column)} holds no values.`);
    return [...seen].sort((a, b) => a - b);
  });
  const y = curves.map((curve) =>
    components.map((column, c) => valuesOf(curve, column, pointsOf[c])),
  );

  const used = [...new Set(pointsOf.flat())].sort((a, b) => a - b);
  const byCovariate = covariates.map((column) => {
    const values = curves.map((curve) => valuesOf(curve, column, used));
    if (values.every((own) => own.every((value) => value === own[0])))
      return values.map((own) => own[0]);
    const short = pointsOf.findIndex((points) => points.length < used.length);
    if (short < 0) return values;
    const lacking = used.find((t) => !pointsOf[short].includes(t)) ?? 0;
    throw invalidData(
      `The covariate ${describe(column)} is a curve on another grid than ${describe(components[short])}, ` +
        `which curve ${describe(curves[0].id)} does not have at ${showPoint(times[lacking])}.`,
    );
  });
  return {
    ids: curves.map((curve) => curve.id),
    grid: pointsOf.map((points) => points.map((t) => times[t])),
    y,
    x:
      covariates.length > 0
        ? curves.map((_, i) => byCovariate.map((values) => values[i]))
        : undefined,
  };
}

/** The distinct times in rising order, and the place of each record's among them. */
function sortTimes(rows: Row[], columns: string[]): { times: GridPoint[]; places: number[] } {
  const coordinates = (point: GridPoint) => (Array.isArray(point) ? point : [Number(point)]);
  const distinct = new Map<string, GridPoint>();
  const keys = rows.map((row, i) => {
    const given = columns.length === 1 ? row[columns[0]] : columns.map((column) => row[column]);
    const point = readGridPoint(given, `The time of records[${i}]`);
    const key = coordinates(point).join();
    distinct.set(key, point);
    return key;
  });
  const sorted = [...distinct].sort(([, a], [, b]) => {
    const other = coordinates(b);
    return coordinates(a).reduce((order, value, k) => order || value - other[k], 0);
  });
  const placeOf = new Map(sorted.map(([key], place) => [key, place]));
  return {
    times: sorted.map(([, point]) => point),
    places: keys.map((key) => placeOf.get(key) ?? 0),
  };
}
