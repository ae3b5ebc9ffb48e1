import { cached, option, say, type Text } from "conformal-core/internal";
import type { ColumnNames } from "../records/types.js";
import { badUsage } from "../refusal.js";
import { list, quote, suggestion } from "../wording.js";

/** A name without its case and spacing: "Beak Length" and "beak_length" are the same column. */
export function looseName(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_\u200b\ufeff]+/g, "");
}

/** Every run of neighbouring parts of a comma-separated list, since a name may hold commas. */
export function possibleNames(lists: readonly (ColumnNames | undefined)[]): Set<string> {
  const names = new Set<string>();
  for (const text of lists) {
    if (typeof text === "object") for (const name of text) names.add(looseName(name));
    const parts = typeof text === "string" ? text.split(",") : [];
    for (let start = 0; start < parts.length; start++) {
      for (let end = start + 1; end <= Math.min(parts.length, start + 20); end++) {
        names.add(looseName(unquote(parts.slice(start, end).join(","))));
      }
    }
  }
  return names;
}

function unquote(text: string): string {
  return text.trim().replace(/^"(.*)"$/s, "$1");
}

/** The names that a file offers, and how options find them. */
export class Names {
  private readonly byLooseName = new Map<string, string[]>();

  constructor(
    readonly all: readonly string[],
    private readonly file: string,
  ) {
    for (const name of all) cached(this.byLooseName, looseName(name), () => []).push(name);
  }

  /** The name as the file spells it, or undefined. An exact match comes before a loose one. */
  find(name: string): string | undefined {
    const matches = this.byLooseName.get(looseName(name)) ?? [];
    if (matches.includes(name)) return name;
    if (matches.length > 1) {
      throw badUsage(
        `${quote(name)} could be ${matches.map(quote).join(" or ")} in ${this.file}. Spell it exactly.`,
      );
    }
    return matches[0];
  }

  /** As `find`, where `user` (an option, say) cannot do without the name. */
  require(name: string, user: Text): string {
    const found = this.find(name);
    if (found !== undefined) return found;
    const named = this.all.filter((other) => other !== "");
    const areNumbered = named.every((other, index) => other === `${index + 1}`);
    const mayBeData = !areNumbered && (/^\d+$/.test(name) || !named.map(Number).some(Number.isNaN));
    throw badUsage(
      say`${this.file} has no column ${quote(name)} (for ${user}).${suggestion(name, named)} `,
      `Its columns are ${list(named.map(quote), 12)}.`,
      mayBeData
        ? say` If it has no header, add ${option("header", false)}, which numbers them from 1.`
        : "",
    );
  }

  /** The names that an option lists. A text has commas between them, and there the longest match wins, unless quotes divide it. */
  requireList(given: ColumnNames, role: string): string[] {
    const user = option(role);
    const names = typeof given === "string" ? this.divide(given) : given;
    const found = names.map((name) => this.require(name, user));
    const repeated = found.find((name, index) => found.indexOf(name) < index);
    if (repeated) throw badUsage(say`${user} names ${quote(repeated)} twice. Name it once.`);
    return found;
  }

  private divide(text: string): string[] {
    const parts = text.split(",");
    const names: string[] = [];
    for (let start = 0; start < parts.length; ) {
      const upTo = (end: number) => unquote(parts.slice(start, end).join(","));
      let end = Math.min(parts.length, start + 20);
      while (end > start + 1 && this.find(upTo(end)) === undefined) end--;
      if (upTo(end) !== "") names.push(upTo(end));
      start = end;
    }
    return names;
  }
}
