import {
  dashed,
  jsonText,
  type Level,
  type Results,
  showsCovered,
  showTime,
} from "conformal-table/internal";
import { inFlags } from "../terminal/terms.js";
/** An object whose last field is a list, written one item a line. */
export function* toJson(
  head: object,
  listName: string,
  items: Iterable<object>,
): Generator<string> {
  yield "{\n";
  for (const [name, value] of Object.entries(head)) {
    if (value !== undefined) yield `  "${name}": ${jsonText(value)},\n`;
  }
  yield `  "${listName}": [`;
  let separator = "";
  for (const item of items) {
    yield `${separator}\n    ${jsonText(item)}`;
    separator = ",";
  }
  yield "\n  ]\n}\n";
}

/** Several objects of `toJson` as a list. One stays as it is. */
export function* oneOrList(objects: Iterable<string>[]): Generator<string> {
  if (objects.length === 1) return yield* objects[0];
  for (const [index, object] of objects.entries()) {
    yield index === 0 ? "[\n" : ",\n";
    yield* object;
  }
  yield "]\n";
}

/** Where bands end at different times, each has its own grid. */
export function levelJson(
  results: Results,
  { alpha, guarantee, warnings, fields, entry }: Level,
): Iterable<string> {
  const { schema, method, count, gridOf } = results;
  const { responses, curves } = schema;
  const shown = (grid?: number[][]) =>
    curves && grid?.map((times) => times.map((time) => showTime(time, curves.kind)));
  const isShared =
    !gridOf ||
    Array.from({ length: count }).every((_, index) => `${gridOf(index)}` === `${curves?.grid}`);
  function* regions() {
    for (let index = 0; index < count; index++) {
      const { prediction, lower, upper, covered, fields } = entry(index);
      yield {
        ...{ id: results.id(index), prediction, lower, upper },
        grid: isShared ? undefined : shown(gridOf?.(index)),
        ...fields,
        covered: showsCovered(results) ? covered : undefined,
      };
    }
  }
  const grid = isShared ? shown(curves?.grid) : undefined;
  const head = {
    method: dashed(method),
    alpha,
    guarantee,
    responses,
    warnings: warnings.map(inFlags),
    grid,
  };
  return toJson({ ...head, ...fields }, "regions", regions());
}
