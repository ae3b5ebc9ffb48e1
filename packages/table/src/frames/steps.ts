import { option, say, type Text } from "conformal-core/internal";
import type { Curves, Frame } from "./frame.js";

/** Names `steps` where the curves have equally many points but start apart, as a backtest's do. */
export function stepsAdvice(frame: Frame, curves: Curves, name: string): Text {
  const points = curves.points(name, () => () => 0);
  const [lengths, starts] = [new Set<number>(), new Set<number>()];
  for (let index = 0; index < frame.count; index++) {
    let [length, start] = [0, Infinity];
    points(index, (time) => {
      length++;
      start = Math.min(start, time);
    });
    lengths.add(length);
    starts.add(start);
  }
  if (lengths.size > 1 || starts.size <= frame.count / 10 || starts.size < 3) return "";
  return say` If these are forecasts from different origins, ${option("steps")} lines them up by horizon.`;
}
