import type { ErrorCode } from "conformal-core";
import { joined, refusal, type Text } from "conformal-core/internal";

const refusing =
  (code: ErrorCode) =>
  (...texts: Text[]) =>
    refusal(code, joined(...texts));

export const badData = refusing("invalid-data");
export const badUsage = refusing("invalid-option");
export const badFile = refusing("invalid-file");
export const tooLarge = refusing("too-large");
