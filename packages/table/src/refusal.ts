import type { ErrorCode } from "conformal-core";
import { joined, refusal, type Text } from "conformal-core/internal";

const refusing =
  (code: ErrorCode) =>
  (...texts: Text[]) => {
    const [first, ...rest] = joined(...texts).parts.filter((part) => part !== "");
    // Records are called "the data", which may open a sentence.
    const isLower = typeof first === "string" && first.startsWith("the ");
    return refusal(code, joined(isLower ? `T${first.slice(1)}` : first, ...rest));
  };

export const badData = refusing("invalid-data");
export const badUsage = refusing("invalid-option");
export const badFile = refusing("invalid-file");
export const tooLarge = refusing("too-large");
