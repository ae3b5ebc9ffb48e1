/**
 * The scale on which a method works. Each is increasing, and results are mapped back.
 *
 * - `log`: for outcomes above 0 whose errors grow in proportion to them.
 * - `log1p`: log(1 + y), the same where there are zeros.
 * - `sqrt`: for counts.
 * - `logit`: for shares above 0 and below 1.
 *
 * @useDeclaredType
 */
export type Transform = keyof typeof table;

export interface TransformRule {
  /** It gives no finite number outside its domain. */
  forward(value: number): number;
  /** Below the transformed domain, it gives the domain's lower end. */
  inverse(value: number): number;
  /** The derivative of `inverse`. */
  slope(value: number): number;
  /** Where the slope is exp(rate × value). */
  readonly rate?: number;
  /** Completes "takes only values …". */
  readonly domain: string;
}

const logistic = (value: number) => 1 / (1 + Math.exp(-value));

const table = {
  none: {
    forward: (y) => y,
    inverse: (z) => z,
    slope: () => 1,
    rate: 0,
    domain: "that are finite",
  },
  log: { forward: Math.log, inverse: Math.exp, slope: Math.exp, rate: 1, domain: "above 0" },
  log1p: { forward: Math.log1p, inverse: Math.expm1, slope: Math.exp, rate: 1, domain: "above -1" },
  sqrt: {
    forward: Math.sqrt,
    inverse: (z) => Math.max(0, z) ** 2,
    slope: (z) => 2 * Math.max(0, z),
    domain: "of 0 or more",
  },
  logit: {
    forward: (y) => Math.log(y / (1 - y)),
    inverse: logistic,
    slope: (z) => logistic(z) * logistic(-z),
    domain: "above 0 and below 1",
  },
} satisfies Record<string, TransformRule>;

export const TRANSFORMS: Record<Transform, TransformRule> = table;
