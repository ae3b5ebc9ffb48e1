import type { ConformalError } from "conformal-core";
import {
  forecastPanel,
  type LevelForecast,
  type Mention,
  messageOf,
  type Notice,
  noneLeft,
  type Options,
  option,
  type Questions,
  refusal,
  reworded,
  type SeriesForecast,
  type Skipped,
  say,
  type Text,
  type Twin,
} from "conformal-core/internal";
import { renaming } from "../fitting/in-columns.js";
import { byResponse } from "../fitting/study.js";
import { badData } from "../refusal.js";
import { readQuestions } from "../results/questions.js";
import { quote } from "../wording.js";
import type { Panel, Series } from "./panel.js";

/** A series, and its forecast at each level. */
export interface Forecasted extends Series {
  horizon: number;
  levels: (LevelForecast & { warnings: Notice[] })[];
}

/** What became of the series of a table. */
export interface Outcomes {
  panel: Panel;
  questions: Questions | undefined;
  forecasts: Forecasted[];
  skipped: { id: string; reason: Text }[];
}

/** Forecasts all that can be. It fails, before the work, if that is none. */
export async function forecastAll(twin: Twin, panel: Panel, work: Options = {}): Promise<Outcomes> {
  const { plan, source, series, shared } = panel;
  const skipped = new Map(panel.skipped);
  if (series.length === 0) throw noneLeft([...skipped.values()][0], skipped.size);
  const unsummed = plan.total ? whyNoTotal(panel) : undefined;
  const options = {
    ...byResponse(plan.numeric, source.schema),
    ...work,
    total: plan.total && !unsummed,
  };
  const questions = readQuestions(plan.asked, source.schema.responses);
  const numbers = series.map((one) => one.numbers);
  const { results, total } = await renaming(inSeries(panel, series[0]), () =>
    forecastPanel(twin, numbers, options, questions),
  );

  const all = series.map((one, at): [Series, SeriesForecast | Skipped] => [one, results[at]]);
  if (total && shared) all.push([totalOf(panel, total.series), total.result]);
  const forecasts = all.flatMap(([one, result]): Forecasted[] => {
    const rename = inSeries(panel, one);
    if ("skipped" in result) {
      skipped.set(one.id, refusal(result.skipped.code, messageOf(result.skipped).renamed(rename)));
      return [];
    }
    const inTable = (warning: Notice): Notice => {
      const { column, row, step: _, ...rest } = warning.fields ?? {};
      const fields = {
        ...rest,
        ...(typeof column === "number" && { column: source.schema.responses[column] }),
        ...(typeof row === "number" && { time: one.timeline.labelAt(row) }),
      };
      return { ...reworded(warning, rename), fields };
    };
    const levels = result.levels.map((level) => ({
      warnings: [...one.warnings, ...level.notices.map(inTable)],
      ...level,
    }));
    const counts = { ...one.counts, wild: result.wild };
    return [{ levels, ...one, id: one.id || "next", counts, horizon: plan.horizon }];
  });
  if (unsummed) skipped.set("total", unsummed);
  const reasons = [...source.series.keys(), ...(plan.total ? ["total"] : [])].flatMap((id) => {
    const error = skipped.get(id);
    return error ? { id, reason: messageOf(error) } : [];
  });
  return { panel, questions, forecasts, skipped: reasons };
}

/** A sum that lacks a series would pass for the whole. */
function whyNoTotal({ skipped, series, shared }: Panel): ConformalError | undefined {
  const [unread] = skipped.keys();
  if (unread !== undefined)
    return badData(`The total is not known, since series ${quote(unread)} cannot be read.`);
  const odd = series.find(({ calendar }) => calendar !== shared);
  return (
    odd &&
    badData(
      say`The total is not known, since series ${quote(odd.id)} is not on the steps of the others. ${option("every")} puts them on one calendar.`,
    )
  );
}

function totalOf({ series, source }: Panel, numbers: Series["numbers"]): Series {
  const { start = 0, values } = numbers;
  const endOf = ({ numbers }: Series) => (numbers.start ?? 0) + numbers.values.rows;
  const latest = series.reduce((a, b) => (endOf(b) > endOf(a) ? b : a));
  const shift = start - (latest.numbers.start ?? 0);
  const { labelAt, pointAt } = latest.timeline;
  const none = { absent: 0, zeros: 0, empty: 0, binned: 0, moved: 0, setAside: 0, wild: 0 };
  return {
    ...{ id: "total", subject: `The total of ${source.table.name}`, numbers, warnings: [] },
    calendar: latest.calendar,
    timeline: { labelAt: (at) => labelAt(at + shift), pointAt: (at) => pointAt(at + shift) },
    sources: new Int32Array(values.rows).fill(-1),
    counts: { ...none, steps: values.rows },
  };
}

/** Gives the table's columns, times and lines for the places in one series. */
function inSeries({ source }: Panel, { subject, sources, timeline }: Series) {
  const { table, schema, clock, rowOf } = source;
  return (mention: Mention): Text | undefined => {
    if (!("place" in mention)) return undefined;
    const { argument = "", row, column } = mention.place;
    if (argument !== "series") return row === undefined ? option(argument) : undefined;
    const name = quote(schema.responses[column ?? 0]);
    if (row === undefined) return column === undefined ? subject : name;
    const line = sources[row] < 0 ? "" : ` on ${table.place(rowOf(sources[row]))}`;
    return `${name}${line}${clock ? ` (${timeline.labelAt(row)})` : ""}`;
  };
}
