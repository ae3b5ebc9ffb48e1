import { option, say, type Text } from "conformal-core/internal";
import { badData, count, quote, type Table } from "conformal-table/internal";
import { eachLine, wholeLines } from "./lines.js";

const quoted = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
const attributePattern = new RegExp(String.raw`^@attribute\s+(${quoted}|[^\s{]+)\s*(.*)$`, "i");
const tokenPattern = new RegExp(`${quoted}|%.*|[{},]|[^\\s{},%]+`, "g");

const unquote = (token: string) =>
  /^(['"]).*\1$/.test(token)
    ? token
        .slice(1, -1)
        .replace(/\\(['"\\%])/g, "$1")
        .trim()
    : token;
const cellOf = (token: string) => (token === "?" ? "" : unquote(token));

/** Reads Weka's ARFF, with dense or sparse rows. */
export async function readArff(table: Table, text: AsyncIterable<Buffer>): Promise<Table> {
  const { name } = table;
  /** What a sparse row means by leaving a value out: 0, or a nominal attribute's first level. */
  const defaults: string[] = [];
  let isData = false;

  function declare(line: string, fault: (problem: Text) => Error): void {
    const [, attribute, type] = attributePattern.exec(line) ?? [];
    if (/^@data\b/i.test(line)) isData = true;
    else if (attribute !== undefined) {
      if (/^relational/i.test(type)) throw fault("has a relational attribute. Flatten it");
      table.addColumn(unquote(attribute));
      defaults.push(type.startsWith("{") ? cellOf(type.match(tokenPattern)?.[1] ?? "") : "0");
    } else if (!/^@relation\b/i.test(line)) {
      throw fault(`has ${quote(line)}, where ARFF has @attribute or @data. Correct it`);
    }
  }

  function cellsOf(line: string, fault: (problem: Text) => Error): string[] {
    const tokens = line.match(tokenPattern)?.filter((token) => !/^[%,]/.test(token)) ?? [];
    if (tokens.lastIndexOf("{") > 0) {
      throw fault(
        say`has a weight in braces. Make it an attribute, and name that in ${option("weights")}`,
      );
    }
    if (tokens[0] !== "{") {
      if (tokens.length === defaults.length) return tokens.map(cellOf);
      throw fault(
        `has ${count(tokens.length, "value")} for ${count(defaults.length, "attribute")}. Write a gap as ?`,
      );
    }
    const cells = [...defaults];
    for (let at = 1; at < tokens.length - 1 || tokens[at] !== "}"; at += 2) {
      if (!/^\d+$/.test(tokens[at]) || Number(tokens[at]) >= cells.length || !tokens[at + 2]) {
        throw fault("is not a sparse row, such as {0 1.5, 3 a}. Correct it");
      }
      cells[Number(tokens[at])] = cellOf(tokens[at + 1]);
    }
    return cells;
  }

  await eachLine(wholeLines(name, text), (written, number) => {
    const line = written.trim();
    if (line === "" || line.startsWith("%")) return;
    const fault = (problem: Text) => badData(say`Line ${number} of ${name} ${problem}.`);
    if (isData) table.addRow(cellsOf(line, fault), number);
    else declare(line, fault);
  });
  return table;
}
