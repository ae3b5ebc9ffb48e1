import { addScaled, dot } from "../../linear/vectors.js";
import { type Block, centerBlock, dependenceLimit, gatherBlock, type Triangle } from "./block.js";

/** Triangularises a block by Householder reflections, passing over dependent covariates as R does. */
export function householder(block: Block, triangle: Triangle): void {
  const { covariates, width, origin } = block;
  const { kept, norms } = triangle;
  const n = block.rows.length;
  if (triangle.data.length < n * width) triangle.data = new Float64Array(n * width);
  triangle.stride = n;
  const work = triangle.data;
  centerBlock(block, block.rows);
  gatherBlock(block, block.rows, work, n);

  let rank = 0;
  for (let a = 0; a < covariates; a++) {
    const top = a * n + rank;
    const length = n - rank;
    const left = dot(work, top, work, top, length);
    // Reflections keep norms, so the column's is that of its finished part and the rest.
    norms[a] = Math.sqrt(left + dot(work, a * n, work, a * n, rank));
    const norm = Math.sqrt(left);
    // Centring has used up one dimension.
    kept[a] = rank < n - 1 && norm > dependenceLimit(norms[a], origin[a], n) ? 1 : 0;
    if (!kept[a]) continue;

    const pivot = work[top] > 0 ? -norm : norm;
    work[top] -= pivot;
    const gain = 1 / (pivot * work[top]);
    for (let c = a + 1; c < width; c++) {
      const other = c * n + rank;
      const amount = gain * dot(work, top, work, other, length);
      addScaled(work, other, amount, work, top, length);
    }
    work[top] = pivot;
    rank++;
  }
  for (let c = covariates; c < width; c++) {
    const left = dot(work, c * n + rank, work, c * n + rank, n - rank);
    triangle.leftover[c] = Math.sqrt(left);
    norms[c] = Math.sqrt(left + dot(work, c * n, work, c * n, rank));
  }
}
