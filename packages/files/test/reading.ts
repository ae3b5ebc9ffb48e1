import { readTable } from "conformal-files";

/** Reads the content of a file whose header should hold "price". */
export const read = (content, options = {}) =>
  readTable(Buffer.from(content), { columns: ["price"], ...options });

export const valuesIn = (table, name) => [...table].map((record) => record[name]);
