import type { Design } from "../../data/design.js";
import { readList } from "../../data/read.js";
import { pickRows, type Rows, rowRange, type Table } from "../../data/table.js";
import { columnIn, columnOf, type Mention, say } from "../../message.js";
import type { Shape } from "../../twin.js";
import { type Notes, reworded } from "../../warning.js";
import { withoutRows } from "../covariates.js";
import type { Covariates, Fit, Learner } from "../learner.js";
import { type Fill, filledRows, learnFill } from "./fill.js";
import { lengthsOf, readWithGaps } from "./read.js";

interface ImputedState extends Fill {
  /** The layout of the covariates as they are given, and as the inner model gets them. */
  readonly given: Design;
  readonly like: Covariates;
  readonly fit?: unknown;
}

/**
 * Lets a model take gaps in its covariates. The fill is part of the fit, so it never sees a row that
 * is held out, and every method keeps its guarantee. For the same reason no closed form carries over.
 */
export function imputing(inner: Learner, shape: Shape): Learner<Design> {
  const { spec, dependsOnOrder, fitInSteps, restore } = inner;

  function around(fit: Fit, state: ImputedState): Fit<Design> {
    const { given, like, medians, indicators } = state;
    const predict = (x: Design, rows?: Rows) =>
      fit.predict(inner.read(filledRows(state, x, rows), "x", like));
    const shown = () => ({
      medians: filledRows({ medians, indicators: [] }, { ...given, rows: 1, data: medians })[0],
      indicators: [...indicators],
    });
    const predictOwn = async (x: unknown) =>
      shape.toRows(await predict(readWithGaps(shape, readList(x, "x"), "x", given)));
    return {
      predict,
      notes: namingIndicators(fit.notes, lengthsOf(given).length, indicators),
      state: restore && { ...state, fit: fit.state },
      moments: fit.moments,
      outOfSample: fit.outOfSample?.bind(fit),
      summary: fit.summary && (() => ({ ...fit.summary?.(), ...shown() })),
      own: fit.own && { ...shown(), fit: fit.own, predict: predictOwn },
    };
  }

  function prepare(x: Design, y: Table, rows = rowRange(0, y.rows)) {
    const fill = learnFill(x, rows);
    const filled = inner.read(filledRows(fill, x, rows), "x");
    const state = { ...fill, given: withoutRows(x), like: withoutRows(filled) };
    return { state, filled, outcomes: pickRows(y, rows) };
  }

  return {
    spec: spec && { ...spec, imputed: true },
    dependsOnOrder,
    read: (x, name, like) => readWithGaps(shape, x, name, like),
    fit(x, y, rows) {
      const { state, filled, outcomes } = prepare(x, y, rows);
      const fit = inner.fit(filled, outcomes);
      return fit instanceof Promise ? fit.then((made) => around(made, state)) : around(fit, state);
    },
    fitInSteps:
      fitInSteps &&
      function* (x, y, rows, hints) {
        const { state, filled, outcomes } = prepare(x, y, rows);
        return around(yield* fitInSteps(filled, outcomes, undefined, hints), state);
      },
    restore:
      restore && ((state) => around(restore((state as ImputedState).fit), state as ImputedState)),
  };
}

/** The inner model numbers the indicators as covariates, but the user has no such columns. */
function namingIndicators(notes: Notes, covariates: number, indicators: number[]): Notes {
  const name = (mention: Mention) => {
    const a = indicators[(columnIn(mention, "x") ?? -1) - covariates];
    return a === undefined ? undefined : say`the indicator of gaps in ${columnOf("x", a)}`;
  };
  return Object.fromEntries(
    Object.entries(notes).map(([topic, note]) => [topic, reworded(note, name)]),
  );
}
