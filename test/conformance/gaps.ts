/** Each response has its share of alpha to itself, and so needs more rows. */
export const PARTIAL_ROWS = 64;

/** The rows of a case, with each kind of gap that it can take. */
export function withGaps(rows, { model, scaleModel = "imputed", partial, method }) {
  return rows.map((row) => ({
    ...row,
    ...(model === "imputed" && scaleModel === "imputed" && withoutCovariate(row)),
    ...(partial && { seen: withoutResponse(row) }),
    ...(method === "irregular" && atOwnTimes(row)),
  }));
}

function withoutCovariate({ id, x }) {
  return id % 3 === 0 && { x: [x[0], null] };
}

/** Whole groups lack one, so that a group counts alike in all the responses that it has. */
function withoutResponse({ y, group }) {
  return y.map((value, j) => (group % 9 === 2 + 3 * j ? null : value));
}

/** From one visit to three, at times that no other subject has. */
function atOwnTimes({ id, y, weight }) {
  const visits = y.map((curve) => curve.slice(0, 1 + ((id + 1) % 3)));
  return { y: visits, times: visits[0].map((_, visit) => visit + weight / 3) };
}
