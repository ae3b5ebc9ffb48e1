/** A table with a longer cell than this holds prose, which no phone has room for side by side. */
const longestTerseCell = 36;

/**
 * A plugin for markdown-it. It puts each table in a box that can scroll, and gives each cell its
 * column's heading, so that site.css can show a table of prose on a phone as a card for each row.
 */
export function fitTables(parser) {
  parser.core.ruler.push("tables", ({ tokens }) => {
    let [table, headings, column] = [undefined, [], 0];
    for (const [index, token] of tokens.entries()) {
      const text = () => plainText(tokens[index + 1]);
      if (token.type === "table_open") [table, headings] = [token, []];
      else if (token.type === "tr_open") column = 0;
      else if (token.type === "th_open") headings.push(text());
      else if (token.type === "td_open") {
        token.attrSet("data-heading", headings[column++]);
        if (text().length > longestTerseCell) table.attrSet("class", "prose");
      }
    }
  });
  parser.renderer.rules.table_open = (tokens, index, options, _, renderer) =>
    `<div class="table">${renderer.renderToken(tokens, index, options)}`;
  parser.renderer.rules.table_close = () => "</table></div>\n";
}

function plainText({ children }) {
  return children
    .filter(({ type }) => type === "text" || type === "code_inline")
    .map(({ content }) => content)
    .join("");
}
