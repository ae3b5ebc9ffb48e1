export * from "./assertions.js";
export * from "./generators.js";
export * from "./models.js";
export * from "./reference.js";
