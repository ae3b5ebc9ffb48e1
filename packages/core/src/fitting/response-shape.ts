import { invalidOption } from "../data/check-options.js";
import { inOneRow, relocating } from "../data/places.js";
import { invalidData } from "../data/read.js";
import type { Table } from "../data/table.js";
import { plural } from "../data/wording.js";
import { option, say } from "../message.js";
import type { Bounded } from "../regions/bounded.js";
import { mapBack } from "../regions/map-back.js";
import { mapForward, type Sides, type Support } from "../regions/support.js";
import { type Region, SCORES } from "../scores/metric.js";
import { TRANSFORMS } from "../statistics/transforms.js";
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
  /** What a region shows of the limits, if there are any. */
  limits(): Pick<Region, "limits">;
  /** `within` takes the place of `support` for this one region. */
  wrap(region: Region, within?: Support): R;
  /** Observed outcomes, which must lie within the limits. */
  readOutcomes(value: unknown, name: string): Table;
  readOutcome(value: unknown, name: string): Float64Array;
  /** A trained model's output, which may pass the limits. */
  readPredictions(value: unknown, name: string): Table;
  readPrediction(value: unknown, name: string): Float64Array;
  /** An outcome to test; undefined if it is impossible, and so in no region. */
  readCandidate(value: unknown): Float64Array | undefined;
}

export function responseShape<R>(shape: Shape<R>, settings: Settings): ResponseShape<R> {
  const { parts, size } = shape;
  const { transform = ["none"], side = ["both"], limits, score } = settings;
  const most = SCORES[score].mixture?.mostResponses ?? Infinity;
  if (size > most) {
    throw invalidOption(
      say`${option("score", score)} takes up to ${most} responses, and there are ${size}. Use
        ${option("score", "mahalanobis")}, or fewer responses.`,
    );
  }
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
  const names = forEachPart(transform, "transform", parts);
  const flat = <T>(list: T[]) =>
    parts.flatMap((length, part) => new Array<T>(length).fill(list[part]));
  const sides =
    settings.side && Int32Array.from(flat(forEachPart(side, "side", parts)), (name) => SIDES[name]);
  const whole: Support = {
    limits: { lower: flat(stated.lower), upper: flat(stated.upper) },
    transforms: flat(names.map((name) => TRANSFORMS[name])),
    sides,
  };

  const support = (limits || settings.transform || sides) && whole;

  /** Transforms `data` in place. `placeOf` names a row. */
  const admit = (data: Float64Array, placeOf: (row: number) => string, isObserved: boolean) => {
    for (let at = 0; support && at < data.length; ) {
      for (let part = 0; part < parts.length; part++) {
        const { forward, domain } = TRANSFORMS[names[part]];
        const [low, high] = [stated.lower[part], stated.upper[part]];
        for (let point = 0; point < parts[part]; point++, at++) {
          const value = data[at];
          // A gap, which only the reader of a series lets through.
          if (Number.isNaN(value)) continue;
          data[at] = forward(value);
          const isOutside = isObserved && (value < low || value > high);
          if (!isOutside && Number.isFinite(data[at])) continue;
          const fault = !isOutside
            ? say`but ${option("transform", names[part])} takes only values ${domain}. Correct it,
              or choose another transform.`
            : say`${value < low ? say`below ${option("limits.lower")} ${low}` : say`above ${option("limits.upper")} ${high}`}.
              Correct the value or the limit.`;
          const within = size > parts.length ? `[${part}][${point}]` : `[${part}]`;
          throw invalidData(placeOf(Math.floor(at / size)) + within, say`is ${value}, ${fault}`);
        }
      }
    }
    return data;
  };
  const rows = (isObserved: boolean) => (value: unknown, name: string) => {
    const table = shape.readRows(value, name);
    admit(table.data, (row) => `${name}[${row}]`, isObserved);
    return table;
  };
  const one = (isObserved: boolean) => (value: unknown, name: string) => {
    const point = shape.readOne(value, name);
    return relocating(inOneRow, () => admit(point, () => name, isObserved));
  };
  const shownLimits = () =>
    limits ? { limits: { lower: [...stated.lower], upper: [...stated.upper] } } : {};
  const wrap = (region: Region, within = support) => {
    const mapped = within ? mapBack(region as Region & Bounded, within) : region;
    return shape.wrap(limits ? Object.assign(mapped, shownLimits()) : mapped);
  };

  return {
    ...shape,
    sides,
    support: whole,
    limits: shownLimits,
    wrap,
    readOutcomes: rows(true),
    readOutcome: one(true),
    readPredictions: rows(false),
    readPrediction: one(false),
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
