import { badData } from "conformal-table/internal";
import type { Source } from "./source.js";

/** How files that people take for tables begin, read as Latin-1, and what to do with each. */
const otherForms: [start: string, form: string][] = [
  ["\xd0\xcf\x11\xe0", "an xls workbook, or one with a password. Save it as xlsx or CSV"],
  ["PK.{28}mimetypeapplication/vnd.oasis", "an OpenDocument file. Save it as xlsx or CSV"],
  ["<stata_dta>|[f-s][\x01\x02]\x01", "a Stata file. Export it as CSV, with export delimited"],
  ["\\$FL[23]", "an SPSS file. Export it as CSV, with SAVE TRANSLATE /TYPE=CSV"],
  [
    "\0{12}\xc2\xea\x81\x60|HEADER RECORD\\*{7}LIB",
    "a SAS file. Export it as CSV, with PROC EXPORT",
  ],
  [
    "[XB]\n[\0\x02\x03]\0\0|RD[XAB][23]\n",
    "an RDS or RData file of R. Export the table with write.csv",
  ],
  ["ARROW1|FEA1\0", "a Feather file. Save it as Parquet or CSV"],
  ["MATLAB \\d\\.\\d MAT-file", "a MATLAB file. Export the table as CSV, with writetable"],
  ["\x89HDF|CDF[\x01\x02\x05]", "an HDF5 or netCDF file. Export the table as Parquet or CSV"],
  ["\x93NUMPY", "a NumPy array. Save it as text, with savetxt"],
  ["\x80[\x02-\x05][\x95c(}\\]]", "a pickle of Python. Save the table as Parquet or CSV"],
  ["SQLite format 3\0", "an SQLite database. Export the table as CSV"],
  ["%PDF-\\d", "a PDF file. Get the table as CSV or xlsx"],
  [
    "BZh\\d1AY&SY|\xfd7zXZ|\\(\xb5/\xfd|7z\xbc\xaf|Rar!\x1a",
    "compressed, but not by gzip or zip. Unpack it; if it is R's RDS, export the table with write.csv",
  ],
  [".{257}ustar(?:\0|  \0)", "a tar archive. Unpack it, and name the table"],
];

/** Refuses, by its name, a form that the command does not read. */
export function refuseOtherForms({ name, head }: Source): void {
  const opening = head.toString("latin1", 0, 512);
  for (const [start, form] of otherForms) {
    if (new RegExp(`^(?:${start})`, "s").test(opening)) throw badData(`${name} is ${form}.`);
  }
}

/** A header of text may start with "PAR1" too, but is not followed by a control character. */
export function isParquet({ head }: Source): boolean {
  return head.toString("latin1", 0, 4) === "PAR1" && head.subarray(0, 64).some((byte) => byte < 9);
}
