import { fileLimits, openSource, wholeText } from "conformal-files/internal";
import { type Fit, readSaved, restore } from "conformal-table/internal";
import { loadTwin } from "../options/models.js";

/** The predictor that --save wrote. */
export async function readFit(path: string): Promise<Fit> {
  const source = await openSource(path, { notes: [] });
  let text: string;
  try {
    const advice = "Save a smaller predictor, such as that of split.";
    text = await wholeText(source, source.chunks(fileLimits.savedBytes, advice), "utf-8");
  } catch (error) {
    if ((error as { code?: string }).code === "too-large") throw error;
    // It is not text, and its start tells whether it ever was a predictor.
    text = source.head.toString("latin1", 0, 200);
  }
  const saved = readSaved(text, source.name);
  return restore(await loadTwin(saved.schema.command), saved);
}
