import { createTable, sliceRows, type Table } from "../../data/table.js";

/** The latest `window` steps. Step t is at row t mod `window`, and the tables grow as needed. */
export interface Memory {
  readonly window: number;
  steps: number;
  outcomes: Table;
  residuals: Table;
}

export function emptyMemory(window: number): Memory {
  return { window, steps: 0, outcomes: createTable(0, 0), residuals: createTable(0, 0) };
}

export function remember(memory: Memory, y: Float64Array, residual: Float64Array): void {
  const at = memory.steps++ % memory.window;
  memory.outcomes = withRow(memory.outcomes, at, y, memory.window);
  memory.residuals = withRow(memory.residuals, at, residual, memory.window);
}

/** The rows that are filled, sharing the memory's own. */
export function recall({ steps, window, outcomes, residuals }: Memory) {
  const rows = Math.min(steps, window);
  return { outcomes: sliceRows(outcomes, 0, rows), residuals: sliceRows(residuals, 0, rows) };
}

export function withRow(table: Table, at: number, values: Float64Array, most: number): Table {
  let target = table;
  if (at === table.rows) {
    target = createTable(Math.min(most, 2 * at + 1), values.length);
    target.data.set(table.data);
  }
  target.data.set(values, at * values.length);
  return target;
}
