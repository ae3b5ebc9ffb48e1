import { expect } from "vitest";

const outcomeRoles = ["y", "predicted", "scale", "lower", "upper"];
const traits = { strata: "stratum", weights: "weight", groups: "group" };

/** The roles that a case uses, as columns, and the rest of its options. */
function columnsOf({ x, times, ids, ...given }, { twin, facts }) {
  const options = { ...given, method: facts.method, id: "id", ...(x && { x: ["a", "b"] }) };
  for (const role of outcomeRoles.filter((role) => given[role])) {
    options[role] = ["first", "second"].slice(0, facts.responses).map((name) => `${name}_${role}`);
  }
  for (const role of Object.keys(traits).filter((role) => given[role]))
    options[role] = traits[role];
  // The model already fills the gaps, but `fit` has to be told to keep their rows.
  if (facts.model === "imputed" && (facts.scaleModel ?? "imputed") === "imputed")
    options.impute = true;
  return twin.name === "curves" ? { ...options, time: "t", grid: undefined } : options;
}

/** A record for a row, or for each point of a curve. */
function recordsOf({ id, x: [a, b], times, seen, ...row }, grid) {
  const outcomes = { ...row, y: seen ?? row.whole?.(row.y) ?? row.y };
  return (times ?? grid ?? [0]).map((t, point) => {
    const { stratum, weight, group } = row;
    const record = { id, a: a[point] ?? a, b, t, stratum, weight, group };
    for (const role of outcomeRoles) {
      for (const [j, value] of outcomes[role].entries()) {
        record[`${j ? "second" : "first"}_${role}`] = grid || times ? value?.[point] : value;
      }
    }
    return record;
  });
}

const ends = ({ prediction, lower, upper }) => ({ prediction, lower, upper });

/** `fit` on records gives what the method gives on their numbers, before and after it is saved. */
export async function checkRecords({ subject, answers }) {
  const { twin, rows, newRows, isSeries, facts } = subject;
  const given = { ...subject.optionsFor(rows), ...(isSeries && { y: true, predicted: true }) };
  const grid = twin.name === "curves" ? given.grid?.[0] : undefined;
  const predictor = await twin.api.fit(
    rows.flatMap((row) => recordsOf(row, grid)),
    columnsOf(given, subject),
  );
  expect([predictor.method, predictor.guarantee]).toEqual([facts.method, answers.facts.guarantee]);

  const isOwn = [facts.model, facts.scaleModel, facts.models].includes("own");
  // With a delay, the next row of a series gets a region that was issued some steps ago.
  if (facts.delay)
    return expect(predictor.numeric.predict(newRows[0].predicted)).toStrictEqual(
      answers.regions[0],
    );
  const [row] = newRows;
  const unknown = recordsOf(
    { ...row, seen: row.whole?.(row.y.map(() => [])) ?? row.y.map(() => null) },
    grid,
  );
  const at = row.times?.slice(-row.y[0].length);
  for (const each of isOwn
    ? [predictor]
    : [predictor, await twin.api.loadFit(twin.api.save(predictor))]) {
    const [{ region }] = await each.predict(unknown, at && { at });
    expect(ends(region)).toStrictEqual(ends(answers.regions[0]));
  }
}
