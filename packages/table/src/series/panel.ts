import { ConformalError } from "conformal-core";
import { attempt, type Notice, option, type PanelSeries, say } from "conformal-core/internal";
import { rising } from "../cells/sequence.js";
import type { Table } from "../cells/table.js";
import { limits } from "../limits.js";
import { badUsage, tooLarge } from "../refusal.js";
import { count, quote } from "../wording.js";
import { partialBins } from "./bins.js";
import {
  binned,
  type Calendar,
  calendarOf,
  checkClock,
  LEEWAY,
  momentsOf,
  offStep,
  timesOn,
} from "./calendar.js";
import { covariatesOf, type Span, spanOf, valuesOf } from "./lay-out.js";
import { mendsOf } from "./mended.js";
import type { SeriesPlan } from "./options.js";
import { type Placed, place, type Timed } from "./place.js";
import { futureReadings, longReadings, type Readings, wideReadings } from "./readings.js";
import { type Timeline, timelineOf } from "./timeline.js";
import type { SeriesCounts } from "./types.js";

/** One series on its steps. */
export interface Series {
  /** It is "" for the one series of a table without `id`. */
  id: string;
  /** How a message names it. */
  subject: string;
  numbers: PanelSeries;
  calendar: Calendar;
  timeline: Timeline;
  /** The reading behind each step, or -1. */
  sources: Int32Array;
  counts: SeriesCounts;
  warnings: Notice[];
}

/** The series of a table. */
export interface Panel {
  plan: SeriesPlan;
  source: Readings;
  series: Series[];
  /** Those that could not be read. */
  skipped: Map<string, ConformalError>;
  /** The steps of the longest series, which `numbers.start` counts in. */
  shared?: Calendar;
  warnings: Notice[];
}

export function readingsOf(table: Table, plan: SeriesPlan): Readings {
  const source = (plan.columns.wide ? wideReadings : longReadings)(table, plan);
  checkClock(source);
  if (plan.total && source.series.has("total")) {
    throw badUsage(
      say`${table.name} has a series "total" already. Remove it, or leave out ${option("total")}.`,
    );
  }
  return source;
}

/** Puts each series on its steps. `futureTable` holds the covariates of the steps to come. */
export function panelOf(source: Readings, futureTable?: Table): Panel {
  const { plan } = source;
  const future = futureTable && futureReadings(futureTable, source);
  const skipped = new Map<string, ConformalError>();
  /** Does some work on each series, and sets aside those at which it fails. */
  const each = <From extends { id: string }, To>(all: From[], work: (one: From) => To) =>
    all.flatMap((one) => {
      const result = attempt(() => work(one));
      if (result instanceof ConformalError) skipped.set(one.id, result);
      return result instanceof ConformalError ? [] : [result];
    });

  const partial = partialStarts(source);
  const all = Array.from(source.series, ([id, readings]) => ({ id, readings }));
  const timed = each(all, ({ id, readings }) => timedOf(source, id, readings, partial));
  const warnings = [...source.warnings, ...(future?.warnings ?? [])];
  if (timed.length === 0) return { plan, source, series: [], skipped, warnings };
  const longest = timed.reduce((a, b) => (b.readings.length > a.readings.length ? b : a));
  const shared = calendarOf(longest.moments, source);
  const spans = each(timed, (one) => {
    const placed = place(one, one === longest ? shared : calendarFor(one, shared));
    return { id: one.id, placed, span: spanOf(placed) };
  });

  // An item that has not sold lately has no rows for those steps either.
  const peers = spans.filter(({ placed }) => plan.fillsZeros && placed.calendar === shared);
  const latest = peers.reduce((last, { span }) => Math.max(last, span.end), -Infinity);
  for (const { span } of peers) span.end = latest;
  const cells = source.y.length * spans.reduce((sum, { span }) => sum + span.end - span.start, 0);
  if (cells > limits.cells) {
    throw tooLarge(
      say`On their steps, the series are over the limit of ${count(limits.cells, "value")}. Keep fewer, or use a longer ${option("every")}.`,
    );
  }

  const series = each(spans, ({ id, placed, span }): Series => {
    const { calendar } = placed;
    const laid = valuesOf(placed, span);
    const coming = future && comingOf(future, placed, span);
    const known = source.x.length > 0 ? covariatesOf(placed, span, coming) : undefined;
    const timeline = timelineOf(placed, span.start);
    const periods =
      (source.clock?.kind ?? "number") === "number" ? undefined : calendar.step.cycles;
    return {
      id,
      subject: placed.timed.subject,
      calendar,
      timeline,
      sources: laid.sources,
      numbers: { values: laid.values, known, periods, start: startOf(calendar, span, shared) },
      ...mendsOf(placed, laid, timeline),
    };
  });
  return { plan, source, series, skipped, shared, warnings };
}

/** The bins at the ends of the table whose sums are not whole. */
function partialStarts(source: Readings): number[] {
  const { clock, series, y, plan } = source;
  if (!plan.bins || plan.aggregate !== "sum") return [];
  const seen = [...series.values()]
    .flat()
    .filter((at) => !Number.isNaN(clock?.read(at)) && y.some((read) => !Number.isNaN(read(at))));
  return partialBins(plan.bins, rising(momentsOf(source, seen).local));
}

function timedOf(source: Readings, id: string, all: number[], partialStarts: number[]): Timed {
  const { table, plan } = source;
  const subject = id === "" ? table.name : `Series ${quote(id)} of ${table.name}`;
  for (const reading of all) {
    const fault = source.faultAt(reading);
    if (fault) throw fault;
  }
  const moments = binned(momentsOf(source, all), plan);
  const isWhole = (_: number, at: number) => !partialStarts.includes(moments.local[at]);
  const partial = moments.local.filter((time, at) => !isWhole(time, at));
  const timed = { id, source, subject, readings: all, moments, partial };
  if (partial.length === 0) return timed;
  const [local, instants] = [moments.local.filter(isWhole), moments.instants?.filter(isWhole)];
  return { ...timed, readings: all.filter(isWhole), moments: { local, instants } };
}

/**
 * A short or sparse series says little of its step, so it takes the shared one if it is on it. One
 * that fills a longer step of its own keeps that, unless the series are to be summed or filled.
 */
function calendarFor({ moments, source }: Timed, shared: Calendar): Calendar {
  const { plan } = source;
  const fillOf = (calendar: Calendar) => {
    const times = rising(timesOn(calendar, moments));
    const [first, last] = [times[0], times[times.length - 1]].map(calendar.step.positionOf);
    return times.length / (last - first + 1);
  };
  const { length } = moments.local;
  const { positionOf, timeAt } = shared.step;
  const times = timesOn(shared, moments);
  const isOn = times.filter((time) => !(offStep(positionOf(time)) <= LEEWAY)).length <= length / 20;
  const isExact = times.every((time) => timeAt(positionOf(time)) === time);
  if (isOn && (plan.total || plan.fillsZeros || (isExact && fillOf(shared) > 0.95))) return shared;
  if (length === 0) return shared;
  const own = calendarOf(moments, source);
  return isOn && (length < 8 || fillOf(own) < 0.8) ? shared : own;
}

/** A series on steps of its own is placed among the others by its end. */
function startOf(calendar: Calendar, { start, end }: Span, shared: Calendar): number {
  if (calendar === shared) return start;
  const time = calendar.step.timeAt(end);
  const near = [0, 1, 2, 3].map((k) => shared.step.positionOf(time + k * shared.step.gap));
  const position = near.find(Number.isFinite) ?? (time - shared.step.timeAt(0)) / shared.step.gap;
  return Math.round(position) - (end - start);
}

function comingOf(future: Readings, { timed, calendar }: Placed, span: Span): Placed {
  const readings = future.series.get(timed.id) ?? future.series.get("") ?? [];
  for (const reading of readings) {
    if (Number.isNaN(future.clock?.read(reading))) throw future.faultAt(reading);
  }
  const moments = binned(momentsOf(future, readings, span.end + 1), future.plan);
  return place({ ...timed, source: future, readings, moments, partial: [] }, calendar);
}
