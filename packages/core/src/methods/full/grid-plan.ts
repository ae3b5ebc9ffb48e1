import { orDefault, readInteger, readNumber, readOptions } from "../../data/check-options.js";
import type { Table } from "../../data/table.js";
import { grouped } from "../../data/wording.js";
import { ConformalError, refusal } from "../../error.js";
import { call, option, say } from "../../message.js";
import { envelopeOf } from "../../scores/modulations.js";

const MOST_POINTS = 4e6;
const MOST_REFITS = 250_000;
const MOST_OPERATIONS = 5e10;
const MOST_KEPT = 5e7;

export interface GridPlan {
  readonly points: number;
  readonly factor?: number;
}

export function readGridPlan(value: unknown): GridPlan {
  const { points, factor } = readOptions(value, "grid", ["points", "factor"]);
  return {
    points: readInteger(orDefault(points, 100), "grid.points", 2),
    factor:
      factor === undefined
        ? undefined
        : readNumber(factor, "grid.factor", "above 0", (v) => v > 0 && v <= 1e6),
  };
}

/** Refuses, before any work, a grid that would take hours or fill the memory. */
export function checkGridSize(
  { points }: GridPlan,
  y: Table,
  refits: boolean,
  newRows: number,
): void {
  const cells = points ** y.columns;
  const limit = Math.floor(
    refits ? MOST_REFITS : Math.min(MOST_POINTS, MOST_OPERATIONS / y.data.length),
  );
  const count = (value: number) => (value < 1e15 ? grouped(value) : value.toExponential(0));
  if (cells > limit) {
    const fitting = Math.floor(limit ** (1 / y.columns) + 1e-9);
    throw refusal(
      "too-large",
      say`A grid of ${points} points on each of ${y.columns} axes has ${count(cells)} candidates,
        and the limit ${refits ? "for a model that must be refitted" : "here"} is ${count(limit)}.
        Use ${fitting >= 5 ? `at most ${fitting} grid points; or ` : ""}${option("score", "max")}
        with a linear model and no grid, which gives a box in closed form; or ${call("split")} or
        ${call("jackknifePlus")}. A p-value needs no grid.`,
    );
  }
  if (cells * newRows > MOST_KEPT) {
    throw new ConformalError(
      "too-large",
      `The grids of ${count(newRows)} new rows would hold ${count(cells * newRows)} p-values, and the limit ` +
        `is ${count(MOST_KEPT)}. Predict at most ${Math.floor(MOST_KEPT / cells)} rows at a time, or use fewer grid points.`,
    );
  }
}

/** `points` equally spaced values over center ± half, or the centre alone if half is 0. */
export function axisAround(center: number, half: number, points: number): number[] {
  if (half === 0) return [center];
  return Array.from({ length: points }, (_, i) => center + half * ((2 * i) / (points - 1) - 1));
}

/** The paper's grid: ± factor × the largest absolute value of each response. */
export function paperAxes(y: Table, points: number, factor: number): number[][] {
  return Array.from(envelopeOf(y, y.rows), (size) => axisAround(0, factor * size, points));
}
