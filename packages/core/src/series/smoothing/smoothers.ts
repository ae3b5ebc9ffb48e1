import { type Adjusted, adjust, fitMember, type Member, slopeOf } from "./member.js";
import { likelyPeriods, type Stretch } from "./season.js";

/** A fit takes the latest so many values, or so many cycles if that is more. */
const MEMORY = { values: 400, cycles: 6, undated: 1200 };
/** A longer cycle, such as a year of days, is left to the regression's waves. */
const LONGEST_PERIOD = 2100;

/** The whole periods that a smoother can follow. */
export function wholePeriods(periods: readonly number[]): number[] {
  const isUsable = (period: number) =>
    period <= LONGEST_PERIOD && (period < 60 || Math.abs(period - Math.round(period)) < 1e-6);
  return periods
    .filter(isUsable)
    .map(Math.round)
    .sort((a, b) => a - b);
}

/** The latest `count` values before `to`, from one that was seen. */
function latest(y: Float64Array, to: number, count: number): Stretch {
  let from = to;
  for (let t = to - 1, left = count; t >= 0 && left > 0; t--) {
    if (Number.isNaN(y[t])) continue;
    from = t;
    left--;
  }
  return { y, from, to };
}

const fixed = (slope: number) => ({ starts: [slope], gains: [0], dampings: [1] });
const theta = (data: Adjusted) => fitMember(data, fixed(data.slope / 2));
const drift = (data: Adjusted) => fitMember(data, fixed(data.slope));

function damped(data: Adjusted): Member {
  const early = slopeOf(data.z.subarray(0, Math.max(10, data.season.indices.length)));
  const starts = [0, data.slope, early];
  return fitMember(data, { starts, gains: [0, 0.05, 0.15, 0.4], dampings: [0.85, 0.92, 0.98] });
}

/** The equal mean of three or four exponential smoothers, fitted to the values of `y` before `origin`. */
export class Smoothers {
  /** The length of the season that they follow, or 1. */
  readonly period: number;
  /** How many values they were fitted to. */
  readonly count: number;
  readonly #members: Member[];

  /** Without `periods`, it looks for one. */
  constructor(
    private readonly y: Float64Array,
    origin: number,
    periods: readonly number[] | undefined,
  ) {
    const given = periods && wholePeriods(periods);
    const longest = given ? MEMORY.cycles * Math.max(0, ...given) : MEMORY.undated;
    const long = latest(y, origin, Math.max(MEMORY.values, longest));
    const period = given?.length === 1 ? given[0] : choosePeriod(long, given);
    const stretch = latest(y, origin, Math.max(MEMORY.values, MEMORY.cycles * period));
    const additive = adjust(stretch, period, false);
    const usual = isPositive(stretch) ? adjust(stretch, period, true) : additive;
    const positiveOr = (fit: (data: Adjusted) => Member) => {
      const member = fit(usual);
      return member.deviance < Infinity ? member : fit(additive);
    };
    this.#members = [positiveOr(theta), positiveOr(damped), drift(additive)];
    if (usual !== additive) this.#members.push(damped(additive));
    this.period = usual.season.size + additive.season.size > 0 ? period : 1;
    this.count = additive.count;
  }

  /** Takes in later values with the same gains. Gives false if they call for a new fit. */
  advance(origin: number): boolean {
    return this.#members.every(({ filter }) => filter.advance(this.y, origin));
  }

  /** Writes the next `horizon` predictions over the zeros of `target`, from `at` on. */
  predict(target: Float64Array, at: number, horizon: number): void {
    const members = this.#members;
    for (const { filter } of members) filter.addPath(target, at, horizon, 1 / members.length);
  }

  /**
   * The standard error of each step ahead, and the mean share of an error that later steps inherit.
   * An error moves the prediction j steps on by cⱼ = a + β(φ + … + φʲ) + γ[the period divides j].
   */
  errors(horizon: number): { spread: Float64Array; carry: number } {
    const spread = new Float64Array(horizon);
    const { length } = this.#members;
    let carry = 0;
    for (const { filter, sigma } of this.#members) {
      const { level, trend, season, damping } = filter.gains;
      const path = new Float64Array(horizon);
      filter.addPath(path, 0, horizon, 1);
      // Gaps at the end put the last value that was seen further back.
      const unseen = filter.step - 1 - latest(this.y, filter.step, 1).from;
      for (let h = -unseen, squares = 1, reach = 0; h < horizon; h++) {
        const j = h + unseen + 1;
        reach = damping * (1 + reach);
        const c = level + trend * reach + (j % this.period === 0 ? season : 0);
        if (h >= 0) {
          const unit = filter.isMultiplicative ? Math.abs(path[h]) : 1;
          // The last factor allows for the errors of the fit itself.
          spread[h] += (sigma * unit * Math.sqrt(squares * (1 + j / this.count))) / length;
          carry += c / (length * horizon);
        }
        squares += c * c;
      }
    }
    return { spread, carry };
  }
}

const isPositive = ({ y, from, to }: Stretch) => !y.subarray(from, to).some((value) => value <= 0);

/** The period, or 1, under which Theta is likeliest once its indices are paid for. */
function choosePeriod(stretch: Stretch, given: readonly number[] | undefined): number {
  const { y, from, to } = stretch;
  const periods = given ?? likelyPeriods(stretch, slopeOf(y.subarray(from, to)));
  if (periods.length === 0) return 1;
  const costs = [1, ...periods].map((period) => {
    const data = adjust(stretch, period, isPositive(stretch));
    // A period that was searched for must clear a higher bar than one of the calendar.
    return { period, cost: theta(data).deviance + (given ? 3 : 4) * data.season.size };
  });
  return costs.reduce((best, each) => (each.cost < best.cost - 1e-7 ? each : best)).period;
}
