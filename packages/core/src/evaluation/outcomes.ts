import { type Options, readFlag, refuse } from "../data/check-options.js";
import { pick } from "../data/labels.js";
import { relocating } from "../data/places.js";
import { invalidData, readFilledList, readList } from "../data/read.js";
import { createTable, type Rows, rowOf, rowRange, spansOf } from "../data/table.js";
import { plural } from "../data/wording.js";
import { option, say } from "../message.js";
import { readCutOff } from "../methods/irregular/first-visits.js";
import { isSeen, laterPart, pointsOf, readSubjects } from "../methods/irregular/subjects.js";
import { inResponse } from "../methods/partial/predictor.js";
import { readObserved, shapeWithGaps } from "../methods/partial/responses.js";
import type { Shape, Twin } from "../twin.js";
import { type Notice, notice } from "../warning.js";

/** The outcomes that `evaluate` holds out: whole, with gaps, or each at its own times. */
export interface Outcomes<R> {
  readonly count: number;
  readonly responses: number;
  readonly warnings: Notice[];
  /** The rows that have an outcome to test, if some have none. */
  readonly tested?: Rows;
  /** One flat outcome, with NaN for a gap, and the shape of the result that is to hold it. */
  at(row: number): { shape: Shape<R>; y: Float64Array };
  /** The options that hand some of them to a method. */
  forFit(rows: Rows): Options;
  /** What `predict` needs to know of them. */
  forPredict(rows: Rows): Options;
}

export function readOutcomes<R>(twin: Twin<R>, options: Options): Outcomes<R> {
  const given = readFilledList(options.y, "y");
  if (options.times !== undefined) return visitOutcomes(twin, given, options);
  refuse(options, "given", say`needs ${option("times")}, the visits of each subject.`);
  const partial = readFlag(options.partial, "partial");
  const shape = partial ? shapeWithGaps(twin, given, options) : twin.shapeOf(given, "y", options);
  const y = partial ? tableWithGaps(twin, shape, given) : shape.readRows(given, "y");
  let lacking = 0;
  for (let row = 0; partial && row < y.rows; row++) {
    if (rowOf(y, row).every(Number.isNaN)) {
      throw invalidData(`y[${row}]`, "has no response at all. Leave that row out.");
    }
    lacking += Number(rowOf(y, row).some(Number.isNaN));
  }
  const warning = notice(
    "partly-tested",
    `${plural(lacking, "outcome")} of ${y.rows} can be tested only on the responses that are ` +
      "there, so the coverage shown is higher than that of whole outcomes.",
    { count: lacking },
  );
  return {
    count: y.rows,
    responses: shape.parts.length,
    warnings: lacking > 0 ? [warning] : [],
    at: (row) => ({ shape, y: rowOf(y, row) }),
    forFit: (rows) => ({ y: pick(given, rows), ...(partial && { partial }) }),
    forPredict: () => ({}),
  };
}

function tableWithGaps(twin: Twin, shape: Shape, given: ArrayLike<unknown>) {
  const table = createTable(given.length, shape.size);
  table.data.fill(Number.NaN);
  const spans = spansOf(shape.parts);
  for (const [j, { rows, values }] of readObserved(shape, given).entries()) {
    const read = () => twin.shape(shape.partSpec(j)).readRows(values, "y");
    const own = relocating(inResponse(j, rows), read);
    for (const [at, row] of rows.entries()) rowOf(table, row).set(rowOf(own, at), spans[j].start);
  }
  return table;
}

function visitOutcomes<R>(twin: Twin<R>, given: ArrayLike<unknown>, options: Options): Outcomes<R> {
  for (const name of ["grid", "partial"]) {
    refuse(
      options,
      name,
      say`does not go with ${option("times")}, which gives each subject its own.`,
    );
  }
  const subjects = readSubjects(options.times, given);
  const times = readList(options.times, "times");
  const givenTime = readCutOff(options.given, subjects[0].isDated);
  const cutOff = givenTime ?? -Infinity;
  const tested = rowRange(0, subjects.length).filter((row) => isSeen(subjects[row], cutOff));
  /** A method is shown none of the values that it is tested on. */
  const firstValues = (row: number) => {
    const { times, values } = subjects[row];
    return values.map((list) =>
      Array.from(list, (value, at) => (times[at] > cutOff || Number.isNaN(value) ? null : value)),
    );
  };
  return {
    count: subjects.length,
    responses: subjects[0].values.length,
    warnings: [],
    tested: tested.length < subjects.length ? tested : undefined,
    at(row) {
      const { times, values } = subjects[row];
      const shape = twin.shape({
        grid: values.map(() => pointsOf(laterPart(subjects[row], cutOff))),
      });
      const later = values.flatMap((list) =>
        Array.from(list).filter((_, at) => times[at] > cutOff),
      );
      return { shape, y: Float64Array.from(later) };
    },
    forFit: (rows) => ({
      ...{ y: pick(given, rows), times: pick(times, rows) },
      ...(givenTime !== undefined && { given: options.given }),
    }),
    forPredict: (rows) => ({
      times: pick(times, rows),
      ...(givenTime !== undefined && { y: Array.from(rows, firstValues) }),
    }),
  };
}
