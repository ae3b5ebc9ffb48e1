import type { Panel } from "./panel.js";

/** The same panels, with every axis of numbers labelled in the manner of the others. */
export function shareNumberFormat(rows: Panel[][]): Panel[][] {
  const axes = rows.flat().flatMap(({ x, y }) => [x, y]);
  return rows.map((row) =>
    row.map((panel) => ({
      ...panel,
      x: panel.x.among?.(axes) ?? panel.x,
      y: panel.y.among?.(axes) ?? panel.y,
    })),
  );
}
