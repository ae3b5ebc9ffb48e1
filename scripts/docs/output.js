import { blocksOf, isCommand, isScript } from "./code.js";

/** Whole lines, one after another, in which "…" stands for any text. */
function patternOf(lines) {
  const literal = (text) => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
  const parts = lines
    .map((line) => line.trimEnd())
    .join("\n")
    .split("…");
  return new RegExp(`^${parts.map(literal).join("[^]*?")}$`, "m");
}

/**
 * What is wrong with the blocks marked `text output`. Each shows what the runnable block before it
 * printed: `script` is the output of all the page's code, and `commands` that of each command.
 */
export function staleOutputs(markdown, { script, commands }) {
  const sources = [script, ...commands].map((text) => ({ rest: text.replace(/ +$/gm, "") }));
  let [source, ran] = [{ rest: "" }, 0];
  return blocksOf(markdown).flatMap((block) => {
    if (isCommand(block)) source = sources[++ran];
    else if (isScript(block) && !block.words.includes("no-run")) source = sources[0];
    if (!block.words.includes("output")) return [];
    const match = patternOf(block.lines).exec(source.rest);
    if (!match)
      return `line ${block.start} shows what was not printed. The run gave:\n${source.rest}`;
    source.rest = source.rest.slice(match.index + match[0].length);
    return [];
  });
}
