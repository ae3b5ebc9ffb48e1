import { isAscii, isUtf8 } from "node:buffer";
import { option, say } from "conformal-core/internal";
import { badData, badUsage, quote } from "conformal-table/internal";
import { newline } from "../text/lines.js";
import type { Source } from "./source.js";

const carriageReturn = 13;

/** The encoding that the first bytes show, by a byte-order mark or by the zero bytes of wide ones. */
function markedEncoding(head: Buffer): string | undefined {
  const mark = head.toString("hex", 0, 8);
  if (mark.startsWith("efbbbf")) return "utf-8";
  // UTF-32's mark begins with that of UTF-16. Without one, a character ends in two zero bytes.
  if (/^(?:(?!0000)....0000){2}/.test(mark)) return "utf-32le";
  if (/^(?:0000(?!0000)....){2}/.test(mark)) return "utf-32be";
  if (mark.startsWith("fffe")) return "utf-16le";
  if (mark.startsWith("feff")) return "utf-16be";
  const sample = head.subarray(0, 2000);
  const zeros = [0, 0];
  sample.forEach((byte, index) => {
    if (byte === 0) zeros[index % 2]++;
  });
  if (zeros[1] > sample.length / 8 && zeros[0] < zeros[1] / 8) return "utf-16le";
  if (zeros[0] > sample.length / 8 && zeros[1] < zeros[0] / 8) return "utf-16be";
  return undefined;
}

/** The text of a source, with every line ending as "\n". */
export async function wholeText(...input: Parameters<typeof decodeToBytes>): Promise<string> {
  let text = "";
  for await (const bytes of decodeToBytes(...input)) text += bytes.toString();
  return text;
}

/** The same text in UTF-8, piece by piece. No piece ends inside a character. */
export async function* decodeToBytes(
  source: Source,
  chunks: AsyncIterable<Buffer>,
  encoding: string | undefined,
): AsyncGenerator<Buffer> {
  const known = markedEncoding(source.head) ?? encoding;
  let endedInReturn = false;
  for await (const bytes of known ? decodeAs(known, source, chunks) : guess(source, chunks)) {
    if (bytes.length === 0) continue;
    if (bytes.includes(0)) {
      throw badData(`${source.name} is not text. Save it as CSV in UTF-8, or as xlsx.`);
    }
    const rest = endedInReturn && bytes[0] === newline ? bytes.subarray(1) : bytes;
    endedInReturn = bytes.at(-1) === carriageReturn;
    yield rest.includes(carriageReturn)
      ? Buffer.from(rest.toString("latin1").replace(/\r\n?/g, "\n"), "latin1")
      : rest;
  }
}

/** Gives the text of the next chunk, or the last of it. It throws at bytes that are not valid. */
type Decoder = (chunk?: Buffer) => string;

async function decoderOf(encoding: string): Promise<Decoder> {
  // Node's own Korean decoder lacks the syllables that Windows added.
  const isKorean = /949|euc.?kr|uhc|ks_?c|korean/i.test(encoding);
  try {
    const decoder = new TextDecoder(encoding.replace(/^utf.?8.sig$/i, "utf-8"), { fatal: true });
    if (!isKorean) return (chunk) => decoder.decode(chunk, { stream: chunk !== undefined });
  } catch {
    // Names such as cp932 and cp850 are not among those of the web.
  }
  const { default: iconv } = await import("iconv-lite");
  const name = isKorean ? "cp949" : encoding;
  if (!iconv.encodingExists(name) || /^(?:hex|base64)$/i.test(name)) {
    throw badUsage(
      say`${option("encoding", encoding)} is unknown. Try utf-8, windows-1252, cp932 or cp949.`,
    );
  }
  const decoder = iconv.getDecoder(name);
  return (chunk) => {
    const text = (chunk ? decoder.write(chunk) : decoder.end()) ?? "";
    if (text.includes("\ufffd")) throw new TypeError();
    return text;
  };
}

async function* decodeAs(encoding: string, { name }: Source, chunks: AsyncIterable<Buffer>) {
  const decoder = await decoderOf(encoding);
  const read = (chunk?: Buffer) => {
    try {
      return Buffer.from(decoder(chunk));
    } catch {
      throw badData(
        say`${name} is not valid ${encoding}. Save it as UTF-8, or set ${option("encoding")}.`,
      );
    }
  };
  for await (const chunk of chunks) yield read(chunk);
  yield read();
}

/** UTF-8 or Windows-1252: the first bytes outside ASCII decide. */
async function* guess({ name, notes }: Source, chunks: AsyncIterable<Buffer>) {
  const western = new TextDecoder("windows-1252");
  let found: "utf-8" | "windows-1252" | undefined;
  for await (const chunk of wholeCharacters(chunks)) {
    if (isAscii(chunk)) {
      yield chunk;
    } else if (found !== "windows-1252" && isUtf8(chunk)) {
      found = "utf-8";
      yield chunk;
    } else {
      // Without `stream`, some releases of Node read this code page as Latin-1 and lose the euro.
      const text = western.decode(chunk, { stream: true });
      // Western words hold few accents in a row; other scripts are nothing else.
      const foreign = /[^\0-\x7f\xa0]{4,}|[ÂÃ][\x80-\xbf]/.exec(text);
      if (found === "utf-8" || foreign) {
        throw badData(
          `${name} is neither UTF-8 nor Windows-1252 throughout`,
          `${foreign ? ` (it would read ${quote(foreign[0])})` : ""}. `,
          say`Save it as UTF-8, or name its encoding, as in ${option("encoding", "windows-1251")}.`,
        );
      }
      if (!found)
        notes.push(
          say`${name} is not UTF-8: read as Windows-1252. ${option("encoding")} names another.`,
        );
      found = "windows-1252";
      yield Buffer.from(text);
    }
  }
}

/** The same bytes, cut so that no piece ends inside a UTF-8 character. */
async function* wholeCharacters(chunks: AsyncIterable<Buffer>) {
  let held: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = held.length > 0 ? Buffer.concat([held, chunk]) : chunk;
    const lead = bytes.subarray(-3).findLastIndex((byte) => byte >= 0xc0);
    const end = lead < 0 ? bytes.length : Math.max(0, bytes.length - 3) + lead;
    held = bytes.subarray(end);
    yield bytes.subarray(0, end);
  }
  yield held;
}
