import type { Markish } from "@observablehq/plot";
import type { Axis, Range } from "../axes/axis.js";
import type { ColorScale } from "./color-scale.js";

/** The area inside a panel's axes, in pixels and in the data's units. */
export interface Frame {
  width: number;
  height: number;
  x: Range;
  y: Range;
}

/** One pair of axes and what is drawn on them. */
export interface Panel {
  /** The parts of the heading, such as a row's name and a method's. Empty parts are skipped. */
  title?: string[];
  /** What the marks alone could hide, such as that a region is empty. */
  status?: string[];
  x: Axis;
  y: Axis;
  /** The scale of a heat map. It is drawn once, at the end of the panel's row. */
  colors?: ColorScale;
  /** Whether some marks reach past the frame, and must be cut off at it. */
  isCut?: boolean;
  marks(frame: Frame): Markish[];
}
