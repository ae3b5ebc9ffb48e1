import { numbersOf } from "../cells/numbers.js";
import type { Frame } from "../frames/frame.js";
import { badData } from "../refusal.js";
import type { Covariate } from "../schema.js";
import type { Variable } from "./variable.js";
/** Makes the variables of the points that are `given`. They share one reading of each curve. */
export function pointVariables({ table, names, given }: Frame) {
  const readers = new Map<string, (index: number) => Map<number, number>>();
  function curveOf(response: string) {
    const name = names.require(response, "the part of each curve that is given");
    if (!given) throw badData(`${table.name} needs the times of the points that are given.`);
    const points = given.points(name, (column) => numbersOf(table, column));
    const values = new Map<number, number>();
    let current = -1;
    return (index: number) => {
      if (index === current) return values;
      current = index;
      values.clear();
      points(index, (time, value) => values.set(time, value));
      return values;
    };
  }
  return (name: string, { response, time }: NonNullable<Covariate["point"]>): Variable => {
    const curve = readers.get(response) ?? curveOf(response);
    readers.set(response, curve);
    return { name, texts: [], read: (index) => curve(index).get(time) ?? Number.NaN };
  };
}
