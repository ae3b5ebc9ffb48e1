import { invalidOption } from "conformal-core/internal";
import { finiteRange, loneAxis } from "../axes/axis.js";
import { numberAxis } from "../axes/number.js";
import type { Content } from "../figure/figure.js";
import { cellRange } from "../figure/heat-map.js";
import type { Frame, Panel } from "../figure/panel.js";
import { inRows } from "../figure/panel-grid.js";
import { formatNumber } from "../text/numbers.js";
import { curveMarks, heatMarks, pValueColors, pValueKeys, type Subject } from "./p-value-marks.js";
import type { Scene } from "./rows.js";
import { extentKeys, outcomeKeys, rowStatus } from "./status.js";

/** The p-value of every candidate: a heat map per row, method and pair, or a curve for one response. */
export function pValuesView({ rows, responses, pairs, options, ranges }: Scene): Content {
  const subjects = rows.flatMap((row) =>
    row.regions.map((region): Subject => {
      if (region.grid) return { row: { ...row, regions: [region] }, region, grid: region.grid };
      throw invalidOption(
        'The view "p-values" needs grid regions. Call full with a grid, or choose another view.',
      );
    }),
  );
  const axis = (subject: Subject, j: number) => {
    if (ranges) return numberAxis(ranges[j], responses[j]);
    const peers = options.sameScale ? subjects : [subject];
    const cells = peers.flatMap(({ grid }) => cellRange(grid.axes[j]));
    const points = peers.flatMap(({ row, region }) => [
      region.prediction[j],
      row.observed?.[j] ?? NaN,
    ]);
    // A point off the grid widens the panel enough for its sign to fit.
    const [low, high] = finiteRange([...cells, ...points]);
    const room = points.flatMap((point) => [point - (high - low) / 25, point + (high - low) / 25]);
    const scale = numberAxis(finiteRange([...cells, ...room]), responses[j]);
    const [value, ...others] = new Set(peers.flatMap(({ grid }) => grid.axes[j]));
    return others.length > 0 ? scale : loneAxis(scale, { value, label: formatNumber(value) });
  };
  const panels = subjects.flatMap((subject): Panel[] => {
    const { row, region } = subject;
    const title = [row.title, region.method];
    if (responses.length === 1) {
      const marks = (frame: Frame) => curveMarks(subject, frame);
      const y = numberAxis([0, 1.04], "p-value");
      return [{ title, ...rowStatus(row, [0], ranges), x: axis(subject, 0), y, marks }];
    }
    return pairs.map((pair) => ({
      title,
      ...rowStatus(row, pair, ranges),
      x: axis(subject, pair[0]),
      y: axis(subject, pair[1]),
      colors: pValueColors(),
      marks: (frame) => heatMarks(subject, pair, frame),
    }));
  });
  const outcomes = subjects.filter(({ row }) => row.observed).map(({ region }) => region.misses);
  return {
    description: "P-values of full conformal prediction",
    rows: inRows(panels, 3),
    aspect: responses.length === 1 ? 0.7 : 1,
    width: panels.length === 1 ? 500 : panels.length === 2 ? 720 : 800,
    keys: [...pValueKeys(subjects), ...outcomeKeys(outcomes), ...extentKeys(rows)],
    notes: [responses.length > 2 && "A colour is the highest p-value over the other responses."],
  };
}
