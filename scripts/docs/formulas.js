// Formulas are written as GitHub takes them: $`x^2`$ in a line, or a block fenced as "math". They
// are then code to typedoc, which would otherwise read their braces and backslashes as its own.
import { cpSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import katex from "katex";
import { JSX, RendererEvent } from "typedoc";

/** A plugin for markdown-it. A formula that KaTeX cannot read throws, and so fails the build. */
export function typesetFormulas(parser) {
  parser.core.ruler.push("formulas", ({ tokens }) => {
    for (const token of tokens) {
      if (token.type === "fence" && token.info.trim() === "math") {
        token.type = "html_block";
        token.content = katex.renderToString(token.content, { displayMode: true });
      }
      token.children?.forEach(typesetInline);
    }
  });
}

function typesetInline(token, index, siblings) {
  const [before, after] = [siblings[index - 1], siblings[index + 1]];
  if (token.type !== "code_inline") return;
  if (!before?.content.endsWith("$") || !after?.content.startsWith("$")) return;
  before.content = before.content.slice(0, -1);
  // A browser may break a line after a formula, so the stop or comma that follows goes inside it.
  const [taken, stop] = /^\$([.,;]?)/.exec(after.content);
  after.content = after.content.slice(taken.length);
  token.type = "html_inline";
  token.content = katex.renderToString(`${token.content}\\text{${stop}}`);
}

/** Copies KaTeX's style sheet and fonts into the site, so that it needs no network. */
export function addFormulaStyles({ renderer }) {
  const source = dirname(createRequire(import.meta.url).resolve("katex"));
  renderer.hooks.on("head.end", (context) =>
    JSX.createElement("link", {
      rel: "stylesheet",
      href: context.relativeURL("assets/katex/katex.min.css"),
    }),
  );
  renderer.on(RendererEvent.END, ({ outputDirectory }) => {
    const target = join(outputDirectory, "assets/katex");
    cpSync(join(source, "katex.min.css"), join(target, "katex.min.css"));
    const filter = (path) => !/\.(ttf|woff)$/.test(path);
    cpSync(join(source, "fonts"), join(target, "fonts"), { recursive: true, filter });
  });
}
