import ts from "typescript";

/**
 * The ts and js blocks of a page as one module. Every other line is left blank, so that an error's
 * line is the page's. `runnable` lacks the blocks marked `no-run`.
 */
export function codeOf(markdown) {
  let fence = null;
  const lines = markdown.split("\n").map((line) => {
    const [, marks, info] = /^\s*(`{3,}|~{3,})([^`]*)$/.exec(line) ?? [];
    if (marks && !fence) fence = { marks, words: info.trim().split(/\s+/) };
    else if (marks?.startsWith(fence.marks) && info.trim() === "") fence = null;
    else if (fence && /^([tj]s|typescript|javascript)$/.test(fence.words[0])) {
      return { line, isJs: fence.words[0][0] === "j", runs: !fence.words.includes("no-run") };
    }
    return { line: "" };
  });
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
