import { plural } from "conformal-core/internal";
import { narrowed } from "../figure/figure.js";
import { toSvg } from "../node/svg.js";
import { escapeMarkup } from "../text/escape.js";
import { guaranteeInWords, isGuaranteed, smallPrint } from "./guarantee.js";
import { checkReport, type ReportedMethod, type ReportOptions } from "./options.js";
import { page, phoneWidth } from "./page.js";
import { tableHtml } from "./table.js";

type Methods = [name: string, method: ReportedMethod][];

const mostWarnings = 50;

/** A figure comes twice where shrinking it to a phone would leave its text too small to read. */
function figureHtml(figure: SVGSVGElement): string {
  const wide = toSvg(figure);
  const narrow = narrowed(figure, phoneWidth);
  if (!narrow) return `<figure>${wide}</figure>`;
  return `<figure class="wide">${wide}</figure>\n<figure class="narrow">${toSvg(narrow)}</figure>`;
}

function factsHtml(fitted: ReportOptions["fitted"] = {}): string {
  const facts = Object.entries(fitted)
    .filter(([, value]) => value !== undefined)
    .map(
      ([label, value]) => `<dt>${escapeMarkup(label)}</dt><dd>${escapeMarkup(String(value))}</dd>`,
    );
  return facts.length > 0 ? `<dl>${facts.join("\n")}</dl>` : "";
}

/** Methods that promise the same share one paragraph. */
function guaranteesHtml(methods: Methods): string {
  const words = methods.map(([, method]) => guaranteeInWords(method));
  const paragraphs = methods.map(([, method], index) => {
    const [headline, rest] = words[index];
    const names = methods
      .filter((_, other) => words[other][0] === headline && words[other][1] === rest)
      .map(([name]) => name);
    const kind = isGuaranteed(method) ? "guarantee" : "guarantee unproven";
    return `<p class="${kind}">${escapeMarkup(names.join("; "))}<br><strong>${escapeMarkup(headline)}</strong> ${rest}</p>`;
  });
  const conditions = methods.some(([, method]) => isGuaranteed(method));
  return [
    ...new Set(paragraphs),
    ...(conditions ? [`<p class="note">${smallPrint}</p>`] : []),
  ].join("\n");
}

function warningsHtml(methods: Methods, others: readonly string[] = []): string {
  const own = methods.flatMap(([name, { warnings = [] }]) =>
    warnings.map(String).map((warning) => ({
      warning,
      text: methods.length > 1 ? `${name}: ${warning}` : warning,
    })),
  );
  const known = new Set(own.map(({ warning }) => warning));
  const all = [
    ...new Set([...own.map(({ text }) => text), ...others.filter((each) => !known.has(each))]),
  ];
  const items = all.slice(0, mostWarnings).map((warning) => `<li>${escapeMarkup(warning)}</li>`);
  const hidden = all.length - items.length;
  const note =
    hidden > 0 ? `<p class="note">Not shown: ${plural(hidden, "more warning")}.</p>` : "";
  return all.length > 0 ? `<ul>${items.join("\n")}</ul>${note}` : "";
}

/**
 * One HTML page that works offline: the first figure, each method's guarantee in plain words (or
 * that it has none), the warnings, the other figures, the table, and what was fitted. Figures show
 * their values on hover, and are laid out anew for a phone.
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
  const sections = {
    "What is guaranteed": guaranteesHtml(methods),
    Warnings: warningsHtml(methods, options.warnings),
    "More pictures": figures.join("\n"),
    Table: options.table && tableHtml(options.table),
    "What was fitted": factsHtml(options.fitted),
  };
  const body = Object.entries(sections)
    .filter(([, html]) => html)
    .map(([heading, html]) => `<section>\n<h2>${heading}</h2>\n${html}\n</section>`);
  return page(options.title ?? "Conformal prediction report", [opening, ...body].join("\n"));
}
