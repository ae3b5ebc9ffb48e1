import { type Notice, notice, option, say } from "conformal-core/internal";
import { rising } from "../cells/sequence.js";
import { hourMilliseconds as hour, showTime } from "../times/time-text.js";
import { count, firstFew } from "../wording.js";
import type { Laid } from "./lay-out.js";
import { mayChangeClocks, type Placed, timeText } from "./place.js";
import type { Timeline } from "./timeline.js";
import type { SeriesCounts } from "./types.js";

/** What it took to put a series on its steps, as counts and in words. */
export function mendsOf(placed: Placed, { values, sources, start }: Laid, { labelAt }: Timeline) {
  const { source, partial } = placed.timed;
  const { plan } = source;
  const { step } = placed.calendar;
  const [absent, empty]: number[][] = [[], []];
  for (const [at, reading] of sources.entries()) {
    if (reading < 0) absent.push(at);
    for (let column = 0; reading >= 0 && column < values.columns; column++) {
      if (Number.isNaN(values.data[at * values.columns + column])) empty.push(at);
    }
  }
  const warnings: Notice[] = [];
  const some = (steps: number[]) => firstFew(steps, labelAt, 3);
  const are = (items: unknown[], noun: string) =>
    `${count(items.length, noun)} ${items.length === 1 ? "is" : "are"}`;
  const bridged = "The forecast bridges a gap, and the backtest does not score it.";
  if (absent.length > 0 && !plan.fillsZeros) {
    const text = say`${are(absent, "step")} absent (${some(absent)}). ${bridged} If such a step was 0, add ${option("absent", "zero")}.`;
    warnings.push(notice("absent-steps", text, { count: absent.length }));
  }
  if (empty.length > 0) {
    const text = `${are(empty, "value")} empty (${some([...new Set(empty)])}). ${bridged}`;
    warnings.push(notice("empty-values", text, { count: empty.length }));
  }
  const { strays, doubled, moved } = placed;
  if (strays.length > 0) {
    const [first] = strays;
    const text = `${are(strays, "row")} off the step of ${step.name}, and left out, such as ${timeText(source, first)} on ${source.table.place(source.rowOf(first))}.`;
    warnings.push(notice("stray-times", text, { count: strays.length }));
  }
  if (partial.length > 0) {
    const starts = rising(partial).map((time) => showTime(time, "date"));
    const text = `The data cover only a part of the step from ${starts.join(", and of that from ")}. Such a sum would look low, and is left out.`;
    warnings.push(notice("partial-bins", text, { count: partial.length }));
  }

  const run = hour / step.gap;
  const skipped = (placed.isNaive ? absent : []).find((at, k) => {
    const time = step.timeAt(start + at);
    if (time % hour !== 0 || !mayChangeClocks(time, "spring")) return false;
    return sources[at - 1] >= 0 && absent[k + run - 1] === at + run - 1 && sources[at + run] >= 0;
  });
  const changes = skipped === undefined ? [] : [`forward at ${labelAt(skipped)}, which is absent`];
  if (doubled.length > 0) {
    changes.push(
      `back at ${timeText(source, doubled[0])}, which comes twice; the second reading is left out`,
    );
  }
  if (changes.length > 0) {
    const text = say`The clocks seem to have gone ${changes.join(", and ")}. With ${option("timeZone")}, every hour counts once.`;
    warnings.push(notice("clock-change", text));
  }
  const counts: SeriesCounts = {
    steps: values.rows,
    empty: empty.length,
    moved,
    wild: 0,
    absent: plan.fillsZeros ? 0 : absent.length,
    zeros: plan.fillsZeros ? absent.length : 0,
    binned: plan.aggregate ? placed.readings.length : 0,
    setAside: strays.length + doubled.length + partial.length,
  };
  return { counts, warnings };
}
