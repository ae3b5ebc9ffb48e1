import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { parseHTML } from "linkedom";
import { filesUnder } from "../workspace/packages.js";

function readPage(path) {
  const { document } = parseHTML(readFileSync(path, "utf8"));
  const values = (name) =>
    [...document.querySelectorAll(`[${name}]`)].map((element) => element.getAttribute(name));
  return { ids: new Set(values("id")), links: new Set([...values("href"), ...values("src")]) };
}

/**
 * The links and pictures of a built site that lead to no file or no anchor in it. typedoc's own
 * check passes over links within one page. Links to other sites are not followed.
 */
export function brokenLinks(site) {
  const files = new Set(filesUnder(site));
  const pages = new Map(
    [...files]
      .filter((file) => file.endsWith(".html"))
      .map((file) => [file, readPage(join(site, file))]),
  );
  const isSound = (from, link) => {
    if (/^([a-z]+:|\/\/)/i.test(link)) return true;
    const [path, anchor] = link.split("#").map(decodeURIComponent);
    const target = path ? posix.join(posix.dirname(from), path.split("?")[0]) : from;
    if (!files.has(target)) return false;
    return !anchor || !pages.has(target) || pages.get(target).ids.has(anchor);
  };
  return [...pages].flatMap(([page, { links }]) =>
    [...links].filter((link) => !isSound(page, link)).map((link) => `${page} links to ${link}`),
  );
}
