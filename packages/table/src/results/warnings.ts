import { cached, type Notice, notice, wordsOf } from "conformal-core/internal";
import { count, firstFew } from "../wording.js";

const mostShown = 10;

/** Warnings that differ only in their numbers say the same thing. */
function gistOf(warning: Notice): string {
  const { code, fields = {}, parts } = warning;
  if (code === "saved") return wordsOf(warning);
  const names = Object.values(fields).filter((value) => typeof value !== "number");
  return JSON.stringify([
    code,
    names,
    parts.filter((part) => typeof part !== "string" && "place" in part),
  ]);
}

export function withoutRepeats(warnings: readonly Notice[]): Notice[] {
  const gists = warnings.map(gistOf);
  return warnings.filter((_, index) => gists.indexOf(gists[index]) === index);
}

/** Gathers the warnings of single regions, so that a thousand alike make one line. */
export class RegionWarnings {
  private readonly byGist = new Map<
    string,
    { warning: Notice; indices: number[]; varies: boolean }
  >();

  add(warning: Notice, index: number): void {
    const entry = cached(this.byGist, gistOf(warning), () => ({
      warning,
      indices: [],
      varies: false,
    }));
    if (entry.indices.at(-1) !== index) entry.indices.push(index);
    entry.varies ||= entry.indices.length > 1 && wordsOf(warning) !== wordsOf(entry.warning);
  }

  /** Leaves out those that are among the `general` ones, which hold for all the regions. */
  lines(
    [noun, nouns]: [string, string],
    id: (index: number) => string | number,
    general: readonly Notice[] = [],
  ): Notice[] {
    const entries = [...this.byGist.values()].filter(
      ({ warning, varies }) =>
        varies || !general.some((said) => wordsOf(said).startsWith(wordsOf(warning))),
    );
    const name = (indices: number[]) =>
      `${indices.length > 1 ? nouns : noun} ${firstFew(indices, id)}`;
    const lines = entries.slice(0, mostShown).map(({ warning, indices, varies }) => ({
      ...warning,
      parts: varies
        ? [
            `For ${name(indices.slice(0, 1))}: `,
            ...warning.parts,
            ` Likewise for ${name(indices.slice(1))}.`,
          ]
        : [`For ${name(indices)}: `, ...warning.parts],
    }));
    const rest = entries.length - lines.length;
    return rest > 0
      ? [...lines, notice("more", `${count(rest, "more warning")} on single ${nouns}.`)]
      : lines;
  }
}
