/** Control characters, halves of surrogate pairs and non-characters: XML can hold none of them. */
const forbidden = /[^\P{Cc}\t\n\r]|[\p{Cs}\ufffe\uffff]/gu;

const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Text that stays text as the content of an element or a quoted attribute, in XML and HTML. */
export function escapeMarkup(text: string): string {
  return text.replace(forbidden, "\ufffd").replace(/[&<>"]/g, (character) => entities[character]);
}

/** Text as it is drawn: on one line, with single spaces. */
export function oneLine(text: string): string {
  return text.replace(/\s+/g, " ").trim().replace(forbidden, "\ufffd");
}
