/** Each response has its share of alpha to itself, and so needs more rows. */
export const PARTIAL_ROWS = 64;

/** The rows of a case, with each kind of gap that it can take. */
export function withGaps(rows, { model, scaleModel = "imputed", partial, method, given }) {
  const gapped = rows.map((row) => ({
    ...row,
    ...(model === "imputed" && scaleModel === "imputed" && withoutCovariate(row)),
    ...(partial && { seen: withoutResponse(row) }),
  }));
  return method === "irregular" ? gapped.map((row) => atOwnTimes(row, given)) : gapped;
}

function withoutCovariate({ id, x }) {
  return id % 3 === 0 && { x: [x[0], null] };
}

/** Whole groups lack one, so that a group counts alike in all the responses that it has. */
function withoutResponse({ y, group }) {
  return y.map((value, j) => (group % 9 === 2 + 3 * j ? null : value));
}

/**
 * From one visit to three, at times that no other subject has, along which a covariate may change.
 * Up to two more come first where those are `given`; `y` has only the later ones.
 */
function atOwnTimes(row, given) {
  const { id, x, y, weight } = row;
  const visits = y.map((curve) => curve.slice(0, 1 + ((id + 1) % 3)));
  const early = given === undefined ? 0 : Math.min(2, id % 5);
  const first = y.map((curve) =>
    curve.slice(0, early).map((value, at) => (value + curve[at + 1]) / 2),
  );
  const times = [...first[0], ...visits[0]].map(
    (_, visit) => visit - early + weight / 3 - (visit < early ? weight : 0),
  );
  const changing = id % 2 ? times.map((time) => x[0] * (1 + time / 10)) : x[0];
  const whole = (later) => later.map((curve, j) => [...first[j], ...curve]);
  return { ...row, x: [changing, ...x.slice(1)], y: visits, times, whole };
}
