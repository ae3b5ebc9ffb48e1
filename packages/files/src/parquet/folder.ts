import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { unescape as unescaped } from "node:querystring";
import { option, say } from "conformal-core/internal";
import {
  badData,
  badUsage,
  count,
  type ReadOptions,
  Table,
  tooLarge,
} from "conformal-table/internal";
import { isParquet } from "../bytes/other-forms.js";
import { openSource, statusOf } from "../bytes/source.js";
import { reasonOf } from "../failure.js";
import { fileLimits, inMegabytes, KEEP_FEWER } from "../limits.js";
import { type Part, readParquet } from "./parquet.js";

/** What writers and file managers leave beside the parts, such as _SUCCESS and .part-0.crc. */
const aside = /^\.|^_[^=]*$|_\$folder\$$|^(?:Thumbs\.db|desktop\.ini)$/;

/** The logs of Delta Lake and Hudi, whose folders keep the parts that later writes replaced. */
const logs = ["_delta_log", ".hoodie"];

/**
 * Reads a folder of Parquet parts as one table, in the order of their names. A folder within it such
 * as `year=2024` gives its rows a column, as in Hive.
 */
export async function readFolder(root: string, options: ReadOptions): Promise<Table> {
  const { compare } = new Intl.Collator("en", { numeric: true });
  const parts: Part[] = [];
  let [entries, bytes] = [0, 0];
  const notParquet = (fault: string) =>
    badData(
      `${root} is a folder, and ${fault}. Name a file, or a folder that holds only the Parquet parts of one table.`,
    );

  async function open(path: string) {
    const source = await openSource(path, { notes: options.notes });
    if (isParquet(source)) return source;
    // Leaving the loop closes the file.
    for await (const _ of source.chunks(Infinity)) break;
    throw notParquet(`${path} is not Parquet`);
  }

  async function gather(folder: string, keys: Part["keys"]): Promise<void> {
    const names = await readdir(folder).catch((error) => {
      throw badData(`Cannot read ${folder}: ${reasonOf(error)}.`);
    });
    if (names.some((name) => logs.includes(name))) {
      throw badData(
        `${folder} is a table of Delta Lake or Hudi, whose parts may hold rows that were deleted. Export it as plain Parquet.`,
      );
    }
    for (const name of names.filter((name) => !aside.test(name)).sort(compare)) {
      const path = join(folder, name);
      const status = statusOf(path);
      bytes += status?.isFile() ? Number(status.size) : 0;
      if (++entries > fileLimits.parts || bytes > fileLimits.parquetBytes) {
        const limit = `${count(fileLimits.parts, "file")} or ${inMegabytes(fileLimits.parquetBytes)}`;
        throw tooLarge(`The folder ${root} is over the limit of ${limit}. ${KEEP_FEWER}`);
      }
      if (status?.isFile()) parts.push({ keys, open: () => open(path) });
      else if (!status?.isDirectory()) throw notParquet(`${path} is not a file`);
      else {
        const [, key, value] = /^(.+?)=(.*)$/s.exec(name)?.map((text) => unescaped(text)) ?? [];
        const cell = value === "__HIVE_DEFAULT_PARTITION__" ? "" : value;
        await gather(path, key ? new Map([...keys, [key, cell.trim()]]) : keys);
      }
    }
  }

  if (options.sheet !== undefined) {
    throw badUsage(say`${option("sheet")} is for xlsx files, and ${root} is a folder.`);
  }
  await gather(root, new Map());
  if (parts.length === 0) throw notParquet("holds no table");
  options.notes.push(`Read the folder ${root} as one table, from ${count(parts.length, "part")}.`);
  return readParquet(new Table(root, options, "row"), parts);
}
