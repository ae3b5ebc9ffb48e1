import {
  createTable,
  type Design,
  describe,
  invalidData,
  isList,
  isUsable,
  plural,
  unusable,
} from "conformal-core/internal";
import { copyCurve } from "../read-curves.js";

/**
 * The concurrent model's covariates. With a curve among them there is a regression for each grid
 * point, shared by all components; with numbers alone, one regression serves every point.
 */
export function readDesign(
  x: ArrayLike<unknown>,
  name: string,
  lengths: readonly number[],
  like?: Design,
): Design {
  const rows = Array.from(x, (row, i) => {
    if (typeof row === "number") return [row];
    if (isList(row)) return Array.from(row);
    throw invalidData(
      `${name}[${i}] is ${describe(row)}, but must be a list of covariates, each a curve or a number.`,
    );
  });
  const blocks = like?.blocks ?? (rows.some((row) => row.some(isList)) ? lengths[0] : 1);
  const covariates = like ? like.columns / blocks : (rows[0]?.length ?? 0);
  const { columns, data } = createTable(rows.length, covariates * blocks);

  rows.forEach((row, i) => {
    if (row.length !== covariates) {
      throw invalidData(
        `${name}[${i}] has ${plural(row.length, "covariate")}, but must have ${covariates}.`,
      );
    }
    row.forEach((value, a) => {
      const at = i * columns + a * blocks;
      if (isUsable(value)) data.fill(value, at, at + blocks);
      else if (!isList(value)) throw unusable(`${name}[${i}][${a}]`, value);
      else if (lengths.every((length) => length === blocks))
        copyCurve(value, `${name}[${i}][${a}]`, blocks, data, at);
      else throw misplacedCurve(`${name}[${i}][${a}]`, lengths, like);
    });
  });
  return { rows: rows.length, columns, blocks, data };
}

function misplacedCurve(place: string, lengths: readonly number[], like: Design | undefined) {
  if (like) return invalidData(`${place} is a curve, but the model was fitted on numbers alone.`);
  return invalidData(
    `${place} is a curve, so every component must be on its grid, but they have ${lengths.join(", ")} ` +
      `points: some have no point ${Math.min(...lengths)}. Use numbers as covariates, or one grid.`,
  );
}
