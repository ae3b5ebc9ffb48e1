import ts from "typescript";

/** The fenced blocks of a page: the words after each fence, its lines, and where the first stands. */
export function blocksOf(markdown) {
  const blocks = [];
  let fence = null;
  for (const [index, line] of markdown.split("\n").entries()) {
    const [, marks, info] = /^\s*(`{3,}|~{3,})([^`]*)$/.exec(line) ?? [];
    if (marks && !fence) {
      fence = marks;
      blocks.push({ words: info.trim().split(/\s+/), start: index + 1, lines: [] });
    } else if (marks?.startsWith(fence) && info.trim() === "") fence = null;
    else if (fence) blocks.at(-1).lines.push(line);
  }
  return blocks;
}

export const isScript = ({ words }) => /^([tj]s|typescript|javascript)$/.test(words[0]);
export const isCommand = ({ words }) => /^(sh|python)$/.test(words[0]) && words.includes("run");

/**
 * The ts and js blocks of a page as one module. Every other line is left blank, so that an error's
 * line is the page's. `runnable` lacks the blocks marked `no-run`.
 */
export function codeOf(markdown) {
  const lines = markdown.split("\n").map(() => ({ line: "" }));
  for (const { words, start, lines: code } of blocksOf(markdown).filter(isScript)) {
    for (const [offset, line] of code.entries()) {
      lines[start + offset] = { line, isJs: words[0][0] === "j", runs: !words.includes("no-run") };
    }
  }
  const keep = (wanted) => lines.map((entry) => (wanted(entry) ? entry.line : "")).join("\n");
  return {
    all: keep(() => true),
    runnable: keep(({ runs }) => runs),
    javascript: keep(({ isJs }) => isJs),
  };
}

/** The text of an entry point's `@packageDocumentation` comment, on the lines that it has there. */
export function packageComment(source) {
  const lines = source.slice(0, Math.max(0, source.indexOf("@packageDocumentation"))).split("\n");
  return lines.map((line) => line.replace(/^\s*\* ?/, "")).join("\n");
}

const options = {
  strict: true,
  skipLibCheck: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  types: ["node"],
};

/** TypeScript's codes for a parameter without a type, which JavaScript has no way to give. */
const untypedParameter = [7006, 7019, 7031];

/** For each `{ path, code }`, whose `code.all` is in the file at `path`, its errors as text. */
export function typeErrors(modules, typeRoots) {
  const program = ts.createProgram(
    modules.map(({ path }) => path),
    { ...options, typeRoots },
  );
  const lineOf = ({ file, start }) => file?.getLineAndCharacterOfPosition(start).line;
  return modules.map(({ path, code }) => {
    const jsLines = code.javascript.split("\n");
    const asJs = ts.transpileModule(code.javascript, {
      fileName: "page.js",
      reportDiagnostics: true,
    });
    return ts
      .getPreEmitDiagnostics(program, program.getSourceFile(path))
      .filter((error) => !(untypedParameter.includes(error.code) && jsLines[lineOf(error)]))
      .concat(asJs.diagnostics)
      .map(
        (error) =>
          `line ${lineOf(error) + 1}: ${ts.flattenDiagnosticMessageText(error.messageText, " ")}`,
      );
  });
}

export function toJavaScript(code) {
  const compilerOptions = { target: options.target, module: ts.ModuleKind.ESNext };
  return ts.transpileModule(code, { compilerOptions }).outputText;
}
