import type { Member } from "../bytes/archive.js";
import { visitXml } from "./xml.js";

/** Excel writes a control character as _x000D_, and an underscore that looks like one as _x005F_. */
export function cellText(written: string): string {
  return written
    .replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
    .replace(/\r\n?/g, "\n")
    .trim();
}

/** Gathers the text of a cell or a shared string from its runs, without the guides to pronunciation. */
export class TextRuns {
  private gathered = "";
  private isInside = false;
  private isGuide = false;

  open(name: string): void {
    if (name === "rPh") this.isGuide = true;
    this.isInside = name === "v" || (name === "t" && !this.isGuide);
  }

  close(name: string): void {
    if (name === "rPh") this.isGuide = false;
    this.isInside = false;
  }

  text(text: string): void {
    if (this.isInside) this.gathered += text;
  }

  take(): string {
    const { gathered } = this;
    this.gathered = "";
    return gathered;
  }
}

export async function readSharedStrings(part: Member | undefined): Promise<string[]> {
  const strings: string[] = [];
  const runs = new TextRuns();
  await visitXml(part, {
    open: (name) => runs.open(name),
    text: (text) => runs.text(text),
    close(name) {
      runs.close(name);
      if (name === "si") strings.push(cellText(runs.take()));
    },
  });
  return strings;
}
