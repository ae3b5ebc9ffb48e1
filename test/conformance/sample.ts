import { generator, times } from "conformal-test-utils";

/** No count of rows or groups in the suite makes a whole number of it, so no rank is borderline. */
export const ALPHA = 0.22;

/** The points of each component of a curve. */
export const POINTS = 3;

/** Five groups of uneven sizes in every eight rows. */
const groupOf = (row: number) => 5 * (row >> 3) + [0, 1, 1, 2, 3, 3, 3, 4][row % 8];

/** The same numbers for every case, as they are. */
export const plainUnits = { x: [1, 1], y: [1, 1] };

/**
 * Rows with all that any option can ask of them. The signal is curved, and the noise grows with a
 * covariate and differs by stratum, so that scales, strata and weights all move the regions.
 * Responses are positive, and no two scores tie.
 */
export function sampleRows(twin, responses: number, count: number, units = plainUnits) {
  const random = generator(12);
  const outcome = (value) =>
    times(responses, (j) => {
      const at = (t) => units.y[j] * value(j, t);
      return twin.name === "curves" ? times(POINTS, at) : at(0);
    });
  return times(count, (id) => {
    const [a, b] = [random.uniform(), random.uniform()];
    const group = groupOf(id);
    const signal = (j, t) => 20 + 3 * a * a + (j - t + 1) * b;
    const spread = (j) => (0.3 + a) * (1 + j);
    const shared = random.normal();
    const noise = () => (0.5 + (group % 2) / 2) * (random.normal() + shared);
    return {
      id,
      x: [a * units.x[0], b * units.x[1]],
      y: outcome((j, t) => signal(j, t) + spread(j) * noise()),
      predicted: outcome(signal),
      scale: outcome(spread),
      lower: outcome((j, t) => signal(j, t) - spread(j) / 2),
      upper: outcome((j, t) => signal(j, t) + spread(j)),
      stratum: group % 2 ? "odd" : "even",
      weight: 0.5 + b,
      group,
    };
  });
}

/** One field of each row. */
export const column = (rows, field: string) => rows.map((row) => row[field]);

/** An outcome of the same shape, with `change(value, place)` at each of its flat places. */
export function mapOutcome(outcome, change) {
  let place = 0;
  const next = (entry) => (Array.isArray(entry) ? entry.map(next) : change(entry, place++));
  return next(outcome);
}
