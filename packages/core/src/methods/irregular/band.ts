import { type ResponseShape, responseShape } from "../../fitting/response-shape.js";
import type { Settings } from "../../fitting/settings.js";
import { Box } from "../../regions/box.js";
import type { Support } from "../../regions/support.js";
import type { Scorer } from "../../scores/ball.js";
import { scorerOf } from "../../scores/metric.js";
import type { Twin } from "../../twin.js";
import type { Notice } from "../../warning.js";
import { pointsOf, type Schedule } from "./subjects.js";
import type { Predicted } from "./visits.js";

/** The shape of curves whose responses all have this schedule as their grid. */
export function bandShape<R>(
  twin: Twin<R>,
  settings: Settings,
  schedule: Schedule,
  responses: number,
): ResponseShape<R> {
  const grid = new Array(responses).fill(pointsOf(schedule));
  return responseShape(twin.shape({ grid }), settings);
}

/** Gives a subject's box {|y - μ| / s ≤ radius}, from the predictions of each response at its times. */
export function boxMaker(supports: Support[], responses: Predicted[][]) {
  const runs = responses.map((predictions) => {
    const bySubject: { predicted: Predicted; scorer: Scorer; start: number; end: number }[] = [];
    for (const predicted of predictions) {
      const scorer = scorerOf(predicted.measures.metric);
      predicted.visits.forEach(([subject], at) => {
        bySubject[subject] ??= { predicted, scorer, start: at, end: at };
        bySubject[subject].end++;
      });
    }
    return bySubject;
  });
  /** The values that each response can take, as its model sees them. */
  const ranges = supports.map(({ limits, transforms: [{ forward, inverse }] }) => [
    forward(Math.max(limits.lower[0], inverse(-Infinity))),
    forward(Math.min(limits.upper[0], inverse(Infinity))),
  ]);
  return (subject: number, radius: number, warnings: Notice[]): Box => {
    const [prediction, lower, upper]: number[][] = [[], [], []];
    runs.forEach((bySubject, j) => {
      const { predicted, scorer, start, end } = bySubject[subject];
      const { center, local } = predicted;
      const [down, up] = [scorer.reach(radius, 0, -1), scorer.reach(radius, 0, 1)];
      // An interval wholly outside the limits is stretched to touch them. Left empty, it would empty
      // the band at the other times too, where a subject's visits may lie.
      const [least, most] = radius === -Infinity ? [-Infinity, Infinity] : ranges[j];
      for (let at = start; at < end; at++) {
        const scale = local ? local.data[at] : 1;
        prediction.push(center.data[at]);
        lower.push(Math.min(most, center.data[at] - down * scale));
        upper.push(Math.max(least, center.data[at] + up * scale));
      }
    });
    return new Box(prediction, { lower, upper }, warnings);
  };
}
