import { count, list, percent } from "conformal-table/internal";
import type { Cases } from "../cases/cases.js";
import type { Flags } from "../flags.js";

const mostShown = 10;

/** An alpha above a half is nearly always the coverage, given by mistake. */
export function alphaWarnings({ alpha: alphas = [] }: Flags): string[] {
  // Beside smaller ones, a large alpha is the inner band of a fan chart.
  if (alphas.length === 0 || alphas.some((alpha) => alpha <= 0.5)) return [];
  const [alpha] = alphas;
  const meant = Number((1 - alpha).toFixed(12));
  return [
    `--alpha ${alpha} is the share of outcomes to miss, so the aim is to cover only ${percent(meant)}. ` +
      `To cover ${percent(alpha)}, give --alpha ${meant}.`,
  ];
}

/** Warnings that differ only in their numbers say the same thing. Quoted names still count. */
function gistOf(warning: string): string {
  return warning.replace(/("[^"]*")|(?:\b(?:is|are) )?\d[\d,.]*/g, "$1");
}

export function withoutRepeats(warnings: readonly string[]): string[] {
  const gists = warnings.map(gistOf);
  return warnings.filter((_, index) => gists.indexOf(gists[index]) === index);
}

/** Gathers the warnings of single regions, so that a thousand alike make one line. */
export class RegionWarnings {
  private readonly byGist = new Map<
    string,
    { warning: string; indices: number[]; varies: boolean }
  >();

  add(warning: string, index: number): void {
    const gist = gistOf(warning);
    const entry = this.byGist.get(gist) ?? { warning, indices: [], varies: false };
    this.byGist.set(gist, entry);
    entry.indices.push(index);
    entry.varies ||= warning !== entry.warning;
  }

  /** Leaves out those that the predictor has given for all its regions. */
  lines(
    { ids, origin }: Cases,
    general: readonly string[],
    reword: (warning: string) => string,
  ): string[] {
    const entries = [...this.byGist.values()].filter(
      ({ warning, varies }) => varies || !general.some((said) => said.startsWith(warning)),
    );
    const name = (indices: number[]) =>
      `${origin.noun}${indices.length > 1 ? "s" : ""} ${list(
        indices.slice(0, 5).map((index) => `${ids[index]}`),
        5,
        indices.length,
      )}`;
    const lines = entries
      .slice(0, mostShown)
      .map(({ warning, indices, varies }) =>
        varies
          ? `For ${name(indices.slice(0, 1))}: ${reword(warning)} Likewise for ${name(indices.slice(1))}.`
          : `For ${name(indices)}: ${reword(warning)}`,
      );
    const rest = entries.length - lines.length;
    return rest > 0
      ? [...lines, `${count(rest, "more warning")} on single ${origin.noun}s.`]
      : lines;
  }
}
