// A method's options are an intersection of interfaces, which typedoc would only link to. The type
// checker gives the flat list that a caller sees.
import { Converter, JSX, TypeScript as ts } from "typedoc";

const element = JSX.createElement;

/** A doc comment as Markdown, with its links as code. */
function markdownOf(parts) {
  return parts
    .map(({ kind, text }) => (kind === "link" ? "`" : text))
    .join("")
    .replace(/\s*\{@link\s+([^}]+)\}/g, " `$1`");
}

function optionsOf(checker, signature) {
  const parameter = signature.parameters.find(({ name }) => /options$/i.test(name));
  if (!parameter) return [];
  const type = checker.getNonNullableType(checker.getTypeOfSymbol(parameter));
  const options = checker.getPropertiesOfType(checker.getApparentType(type)).map((property) => {
    // In a union, each member declares the option in its own way.
    const written = new Set(property.declarations?.map(({ type }) => type?.getText()));
    return {
      name: property.name,
      isRequired: !(property.flags & ts.SymbolFlags.Optional),
      type: [...written]
        .filter(Boolean)
        .join(" | ")
        .replace(/\/\*\*.*?\*\//gs, "")
        .replace(/\s+/g, " "),
      text: markdownOf(property.getDocumentationComment(checker)),
    };
  });
  return options.sort((a, b) => b.isRequired - a.isRequired);
}

/** Ends the page of each function that takes options with the list of them. */
export function listOptions({ converter, renderer }) {
  const lists = new Map();
  converter.on(Converter.EVENT_CREATE_SIGNATURE, ({ checker }, { parent }, _, signature) => {
    const options = signature ? optionsOf(checker, signature) : [];
    // Overloads may each add some.
    const byName = new Map([...(lists.get(parent) ?? []), ...options].map((o) => [o.name, o]));
    if (byName.size > 0) lists.set(parent, [...byName.values()]);
  });
  renderer.hooks.on("content.end", (context) => {
    const options = lists.get(context.page.model);
    if (!options) return element(JSX.Fragment, null);
    const entries = options.map(({ name, isRequired, type, text }) => [
      element(
        "dt",
        null,
        element("code", null, name),
        element("span", null, [type, isRequired && "required"].filter(Boolean).join(", ")),
      ),
      element("dd", null, element(JSX.Raw, { html: context.markdown([{ kind: "text", text }]) })),
    ]);
    return element(
      "section",
      { class: "options tsd-typography" },
      element("h2", { id: "options" }, "Options"),
      element("dl", null, entries),
    );
  });
}
