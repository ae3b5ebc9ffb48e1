import { invalidOption } from "../data/check-options.js";
import { invalidData } from "../data/read.js";
import type { Table } from "../data/table.js";
import { plural } from "../data/wording.js";
import { option, say } from "../message.js";
import type { Bounded } from "../regions/bounded.js";
import { copyBounds, isUnbounded } from "../regions/bounded.js";
import { mapBack } from "../regions/map-back.js";
import { mapForward, type Sides, type Support } from "../regions/support.js";
import type { Region } from "../scores/metric.js";
import { TRANSFORMS, type Transform } from "../statistics/transforms.js";
import type { Shape } from "../twin.js";
import { type Settings, SIDES } from "./settings.js";

/**
 * A shape under the limits, transforms and sides of the settings. Outcomes come in through it and
 * regions go out through its `wrap`, so no method knows of any of them. `readRows` and `toRows` stay
 * as they were, since a model lives wholly on the method's side.
 */
export interface ResponseShape<R = unknown> extends Shape<R> {
  readonly sides?: Sides;
  readonly support: Support;
  /** `within` takes the place of `support` for this one region. */
  wrap(region: Region, within?: Support): R;
  /** The same for a region that is in the user's units and within the limits already. */
  wrapMapped(region: Region): R;
  /** Transforms rows in place. Observed outcomes must lie within the limits, which a model's output may pass. */
  admit(table: Table, name: string, isObserved: boolean): Table;
  readOutcomes(value: unknown, name: string): Table;
  readPredictions(value: unknown, name: string): Table;
  /** An outcome to test; undefined if it is impossible, and so in no region. */
  readCandidate(value: unknown): Float64Array | undefined;
}

export function responseShape<R>(shape: Shape<R>, settings: Settings): ResponseShape<R> {
  const { parts, size } = shape;
  const { transform, side, limits } = settings;
  const stated = {
    lower: forEachPart(limits?.lower ?? [-Infinity], "limits.lower", parts),
    upper: forEachPart(limits?.upper ?? [Infinity], "limits.upper", parts),
  };
  const crossed = stated.lower.findIndex((low, part) => low > stated.upper[part]);
  if (crossed >= 0) {
    throw invalidOption(
      "limits.lower",
      say`is ${stated.lower[crossed]}, which is above ${option("limits.upper")}
        ${stated.upper[crossed]}.`,
    );
  }
  const names = forEachPart<Transform>(transform ?? ["none"], "transform", parts);
  const partOf = parts.flatMap((length, part) => new Array<number>(length).fill(part));
  const flat = <T>(list: T[]) => partOf.map((part) => list[part]);
  const [lower, upper] = [flat(stated.lower), flat(stated.upper)];
  const transforms = flat(names.map((name) => TRANSFORMS[name]));
  const sides =
    side && Int32Array.from(flat(forEachPart(side, "side", parts)), (name) => SIDES[name]);
  const whole: Support = { limits: { lower, upper }, transforms, sides };
  const support = (limits || transform || side) && whole;

  const admit = (table: Table, name: string, isObserved: boolean) => {
    const { data } = table;
    for (let at = 0; support && at < data.length; at++) {
      const value = data[at];
      // A gap, which only the reader of a series lets through.
      if (Number.isNaN(value)) continue;
      const j = at % size;
      data[at] = transforms[j].forward(value);
      const isOutside = isObserved && (value < lower[j] || value > upper[j]);
      if (!isOutside && Number.isFinite(data[at])) continue;
      const part = partOf[j];
      const limit =
        value < lower[j]
          ? say`below ${option("limits.lower")} ${lower[j]}`
          : say`above ${option("limits.upper")} ${upper[j]}`;
      const fault = isOutside
        ? say`${limit}. Correct the value or the limit.`
        : say`but ${option("transform", names[part])} takes only values ${transforms[j].domain}. Correct it,
          or choose another transform.`;
      const point = size > parts.length ? `[${j - partOf.indexOf(part)}]` : "";
      throw invalidData(`${name}[${(at - j) / size}][${part}]${point}`, say`is ${value}, ${fault}`);
    }
    return table;
  };
  const wrapMapped = (region: Region) => {
    if (support) Object.assign(region, { unbounded: isUnbounded(region, sides) });
    if (limits) Object.assign(region, { limits: copyBounds(stated) });
    return shape.wrap(region);
  };

  return {
    ...shape,
    sides,
    support: whole,
    wrap: (region, within = support) =>
      wrapMapped(within ? mapBack(region as Region & Bounded, within) : region),
    wrapMapped,
    admit,
    readOutcomes: (value, name) => admit(shape.readRows(value, name), name, true),
    readPredictions: (value, name) => admit(shape.readRows(value, name), name, false),
    readCandidate: (value) => {
      const y = shape.readOne(value, "y");
      return support ? mapForward(support, y) : y;
    },
  };
}

function forEachPart<T>(values: T[], name: string, parts: readonly number[]): T[] {
  if (values.length === 1) return parts.map(() => values[0]);
  if (values.length === parts.length) return values;
  throw invalidOption(
    name,
    `has ${values.length} values for ${plural(parts.length, "response")}. Give one for all, or one for each.`,
  );
}
