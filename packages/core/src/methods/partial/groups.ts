import { type Label, pick, rowsByLabel } from "../../data/labels.js";
import type { Rows } from "../../data/table.js";
import { Twister } from "../../statistics/random.js";
import { tolerantCeil } from "../../statistics/rank.js";
import { sparseResponse } from "../parts.js";

/**
 * A large group is likelier than a small one to have a response in some row, so the groups that have
 * it are no fair sample. Those that have it in one row, drawn without a look at the gaps, are: each
 * has the same chance. Only they may calibrate, with all their rows that have it. The others train.
 *
 * This gives the positions among `rows` to train on: those of the other groups, and `train`, or else
 * enough more for `fraction` of the groups. It is undefined where the draw sets no group apart.
 */
export function trainingAmongGroups(
  groups: Label[],
  rows: Rows,
  response: number,
  { seed, train, fraction }: { seed: number; train?: number[]; fraction: number },
): number[] | undefined {
  const random = new Twister(seed);
  const seen = new Set(rows);
  const labels = pick(groups, rows);
  const calibrating = new Set<Label>();
  for (const [label, members] of rowsByLabel(groups)) {
    if (seen.has(members[Math.floor(random.uniform() * members.length)])) calibrating.add(label);
  }
  const count = new Set(labels).size;
  if (calibrating.size === count) return undefined;

  const fair = [...calibrating];
  const more = Math.min(fair.length - 1, tolerantCeil(count * fraction) - (count - fair.length));
  if (!train)
    for (const at of random.sample(fair.length, Math.max(0, more))) calibrating.delete(fair[at]);
  const given = new Set(train);
  const positions = [...rows.keys()].filter((at) => given.has(at) || !calibrating.has(labels[at]));
  if (positions.length < rows.length) return positions;
  throw sparseResponse(response, "has too few values for any group to calibrate on");
}
