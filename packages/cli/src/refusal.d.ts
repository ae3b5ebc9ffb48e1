import { ConformalError } from "conformal-core";
export declare class Refusal extends ConformalError {}
