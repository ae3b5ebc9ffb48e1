import { plural } from "conformal-core/internal";
import { plotImportance } from "../node/plots.js";
import { escapeMarkup } from "../text/escape.js";
import { accuracyHtml } from "./accuracy.js";
import { chooserHtml, figureHtml } from "./figures.js";
import { guaranteesHtml, isGuaranteed, smallPrint } from "./guarantee.js";
import { checkReport, type Methods, type ReportOptions } from "./options.js";
import { page } from "./page.js";
import { tableHtml } from "./table.js";

/** More warnings than this are folded away. */
const openWarnings = 10;

function factsHtml(fitted: ReportOptions["fitted"] = {}): string {
  const facts = Object.entries(fitted)
    .filter(([, value]) => value !== undefined)
    .map(
      ([label, value]) => `<dt>${escapeMarkup(label)}</dt><dd>${escapeMarkup(String(value))}</dd>`,
    );
  return facts.length > 0 ? `<dl>${facts.join("\n")}</dl>` : "";
}

function warningsOf(methods: Methods, others: readonly string[] = []): string[] {
  const own = methods.flatMap(([name, { warnings = [] }]) =>
    warnings.map((warning) => (methods.length > 1 ? `${name}: ${warning}` : `${warning}`)),
  );
  const known = new Set(methods.flatMap(([, { warnings = [] }]) => warnings.map(String)));
  return [...new Set([...own, ...others.filter((each) => !known.has(each))])];
}

function warningsHtml(warnings: string[]): string {
  const items = warnings.map((warning) => `<li>${escapeMarkup(warning)}</li>`);
  const list = (some: string[]) => (some.length > 0 ? `<ul>${some.join("\n")}</ul>` : "");
  const rest = items.splice(openWarnings);
  const folded = `<details><summary>${plural(rest.length, "more warning")}</summary>${list(rest)}</details>`;
  return list(items) + (rest.length > 0 ? folded : "");
}

/**
 * One HTML page that works offline. It opens with the answer and its guarantee in plain words (or that
 * there is none), then the first figure, accuracy and importance. The details come last, with a table
 * that can be searched and saved as CSV. Figures show their values on hover, and are laid out anew for a phone.
 *
 * @throws ConformalError if a part is unknown or malformed.
 * @example
 * ```ts
 * const html = toReport({ methods: { split: predictor }, figures: [plotRegions(regions)] });
 * ```
 */
export function toReport(options: ReportOptions): string {
  checkReport(options);
  const methods = Object.entries(options.methods ?? {});
  const [opening = "", ...figures] = (options.figures ?? []).map(figureHtml);
  const guarantees = guaranteesHtml(methods, options.answer);
  const lead = guarantees.splice(0, options.answer === undefined ? Infinity : 1);
  if (methods.some(([, method]) => isGuaranteed(method)))
    guarantees.push(`<p class="note">${smallPrint}</p>`);
  const warnings = warningsOf(methods, options.warnings);
  if (warnings.length > 0)
    lead.push(`<p><a href="#warnings">See ${plural(warnings.length, "warning")} below.</a></p>`);
  const { importance = [] } = options;
  const sections = {
    "How accurate it is": accuracyHtml(options),
    "Which columns matter": importance.length > 0 && figureHtml(plotImportance(importance)),
    Warnings: warningsHtml(warnings),
    "More pictures": figures.join("\n"),
    Table: options.table && tableHtml(options.table),
    "What is guaranteed": guarantees.join("\n"),
    "What was fitted": factsHtml(options.fitted),
  };
  const body = Object.entries(sections)
    .filter(([, html]) => html)
    .map(([heading, html]) => {
      const id = heading === "Warnings" ? ' id="warnings"' : "";
      return `<section${id}>\n<h2>${heading}</h2>\n${html}\n</section>`;
    });
  const parts = [...lead, chooserHtml(opening, options.cases), ...body];
  return page(options.title ?? "Conformal prediction report", parts.join("\n"));
}
