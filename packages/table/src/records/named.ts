import type { MethodName } from "conformal-core";
import {
  describe,
  isList,
  type Notice,
  namedResults,
  type Options,
  option,
  readList,
  say,
  type Unnaming,
  wordsOf,
} from "conformal-core/internal";
import { withNulls } from "../cases/column-rows.js";
import { byName } from "../cells/by-response.js";
import { readOutcomes } from "../design/read-new.js";
import { asShown, bandTimes, holds, outcomeAt } from "../fitting/band-times.js";
import type { Region } from "../fitting/numeric.js";
import { badData } from "../refusal.js";
import { shapeFields } from "../results/entries.js";
import { jsonText } from "../results/json.js";
import type { Listing, Value } from "../results/listing.js";
import { listingOf } from "../results/places.js";
import { type Drawn, plotOptionsOf } from "../results/plot-options.js";
import { mapFigures } from "../results/questions.js";
import type { Schema } from "../schema.js";
import { showTime } from "../times/time-text.js";
import { count, list, quote } from "../wording.js";
import type { Warning } from "./types.js";

class WordedWarning implements Warning {
  readonly [field: string]: unknown;
  readonly code: string;
  readonly message: string;

  constructor(warning: Notice) {
    this.code = warning.code;
    this.message = wordsOf(warning);
    Object.assign(this, warning.fields);
  }

  toString(): string {
    return this.message;
  }
}

export const toWarning = (warning: Notice): Warning => new WordedWarning(warning);

/** What lies behind a named result. A record that could not be predicted has no case. */
export interface Behind extends Partial<Drawn> {
  schema: Schema;
  method: MethodName;
  region: Region;
}

const behind = (result: unknown) => (result instanceof Named ? Named.behind(result) : undefined);

/** A region or a band by the names of its responses. */
export class Named {
  declare readonly times?: Record<string, (number | string)[]>;
  readonly #behind: Behind;

  constructor(
    readonly id: string | number,
    readonly covered: boolean | null,
    readonly warnings: Warning[],
    source: Behind,
  ) {
    const { schema, region } = source;
    const { responses, curves } = schema;
    const times = curves?.grid.map((own) => own.map((time) => showTime(time, curves.kind)));
    const ends = mapFigures(asShown(region, schema), (values) =>
      byName<unknown>(responses, values),
    );
    const { derived } = region;
    Object.assign(this, ends, times && { times: byName(responses, times) }, derived && { derived });
    this.#behind = source;
    namedResults.set(this, unname);
  }

  static behind(result: Named): Behind {
    return result.#behind;
  }

  get region(): Region {
    return this.#behind.region;
  }

  contains(given: object): boolean {
    const { schema, region } = this.#behind;
    const { responses, curves } = schema;
    const values = responses.map((name) => Object(given)[name]);
    if (!curves && values.every(Number.isFinite) && !schema.notation.na)
      return region.contains(values);
    const isOne =
      Object(given) === given && !(Symbol.iterator in given) && !Object.values(given).some(isList);
    const cases = readOutcomes(
      isOne ? [given] : given,
      `the ${curves ? "curve" : "record"}`,
      schema,
    );
    const index = cases.count === 1 ? 0 : cases.map((at) => cases.id(at)).indexOf(this.id);
    if (index < 0)
      throw badData(
        `${cases.file} is ${count(cases.count, cases.noun)}, and none is ${quote(`${this.id}`)}. Give one.`,
      );
    const stray = cases.times(index)?.find((time) => !bandTimes(region).includes(time));
    if (stray !== undefined && curves) {
      throw badData(
        say`The band has no point at ${showTime(stray, curves.kind)}. Predict it with that time in ${option("at")}.`,
      );
    }
    const isHeld = holds(region, schema, cases, index);
    if (isHeld !== null) return isHeld;
    throw badData(
      `${cases.file} has a gap in ${list(responses.map(quote))}, and so cannot be tested.`,
    );
  }

  toJSON(): unknown {
    const { id, times, covered, warnings, region, ...rest } = this;
    return JSON.parse(jsonText({ id, times, ...rest, ...shapeFields(region), covered, warnings }));
  }
}

/** The options of a plot that go before ours. One whose value is `undefined` counts as not given. */
export const definedIn = (given: Options) =>
  Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));

/** Records given as `observed` and `data` become numbers too. What was not predicted is not drawn. */
const unname: Unnaming = (named, given) => {
  const all = named.flatMap((each) => behind(each) ?? []);
  const [{ schema }] = all;
  const categories = schema.curves ? schema.covariates.filter((x) => x.levels && !x.varies) : [];
  const read = (name: string) => {
    const first: unknown = isList(given[name]) ? given[name][0] : given[name];
    return typeof first === "object" && first !== null && !isList(first)
      ? readOutcomes(given[name], name, schema, categories)
      : undefined;
  };
  const [past, observed] = [read("data")?.observed(), read("observed")];
  const drawn = all.filter(({ cases }) => cases) as Drawn[];
  const own = plotOptionsOf(schema, drawn, past, given.view ?? (given.pair && "plane"));
  const options = { ...own, ...definedIn(given) };
  if (past) options.data = own.data;
  if (observed) {
    const ids = observed.map((index) => observed.id(index));
    options.observed = drawn.map(({ cases, index, region }) => {
      const at = schema.curves ? ids.indexOf(cases.id(index)) : cases.positions[index];
      return at < 0 || at >= ids.length ? null : withNulls(outcomeAt(schema, observed, at, region));
    });
  }
  return { results: drawn.map(({ region }) => region), options };
};

/** The results that make their own rows, so that `toRecords` need not know what a forecast is. */
export const ownListings = new WeakMap<object, () => Omit<Listing, "total">>();

/** Flat records with the columns of the command's CSV: one for each region, or for each point of a band. */
export function toRecords(
  results: readonly { readonly id: string | number }[],
): Record<string, Value>[] {
  return Array.from(readList(results, "results"), listingOfResult).flatMap(({ columns, rows }) =>
    Array.from(rows(), (row) => Object.fromEntries(columns.map((name, at) => [name, row[at]]))),
  );
}

function listingOfResult(result: unknown, index: number) {
  const own = ownListings.get(result as object);
  if (own) return own();
  if (!(result instanceof Named)) {
    throw badData(
      `results[${index}] is ${describe(result)}. It must be a result of \`fit\`'s predictor, or of \`forecast\`.`,
    );
  }
  const { schema, method, region } = Named.behind(result);
  const entry = () => ({ ...asShown(region, schema), covered: result.covered });
  return listingOf({
    schema,
    method,
    count: 1,
    id: () => result.id,
    levels: [{ alpha: 0, entry }],
  });
}
