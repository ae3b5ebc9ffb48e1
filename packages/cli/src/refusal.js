import { ConformalError } from "conformal-core";
export class Refusal extends ConformalError {}
