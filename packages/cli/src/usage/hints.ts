/** The flags by which other tools set the coverage. */
const coverageFlag =
  /^--(?:confidence|conf|coverage|level|ci)(?:[-_]?(?:level|interval))?(?:=(.*))?$/i;

function coverageHint(words: readonly string[]): string | undefined {
  const at = words.findIndex((word) => coverageFlag.test(word));
  if (at < 0) return undefined;
  const given = Number.parseFloat(coverageFlag.exec(words[at])?.[1] ?? words[at + 1]);
  const percent = given > 0 && given < 100 ? (given < 1 ? 100 * given : given) : 90;
  const [coverage, alpha] = [percent, 1 - percent / 100].map((value) => Number(value.toFixed(10)));
  return `Give the share that may be missed: for ${coverage}% coverage, write --alpha ${alpha}.`;
}

/** The shell has cut a list at the spaces around its commas. */
function listHint(words: readonly string[]): string | undefined {
  const continues = (at: number) =>
    at < words.length &&
    !words[at].startsWith("--") &&
    (words[at - 1].endsWith(",") || words[at].startsWith(","));
  const flag = words.findIndex((word, at) => word.startsWith("--") && continues(at + 2));
  if (flag < 0) return undefined;
  let end = flag + 2;
  while (continues(end)) end++;
  return `Write a list without spaces: ${words[flag]} ${words.slice(flag + 1, end).join("")}`;
}

function commandHint([file]: readonly string[]): string | undefined {
  if (!/^-$|[./\\]/.test(file)) return undefined;
  const name = file.includes(" ") ? `"${file}"` : file;
  return (
    "Name a command before the file, such as fit. For curves, add --id and --time.\n" +
    `  conformal fit ${name} --y <columns>`
  );
}

/** Commander's message about a command line, with what was most likely meant in place of its guess. */
export function withHint(message: string, words: readonly string[]): string {
  const [line] = message.split("\n");
  const [, option = ""] = /unknown option '(.*)'/.exec(line) ?? [];
  const hint =
    (coverageFlag.test(option) && coverageHint(words)) ||
    (line.includes("too many arguments") && listHint(words)) ||
    (line.includes("unknown command") && commandHint(words));
  return hint ? `${line}\n${hint}\n` : message;
}
