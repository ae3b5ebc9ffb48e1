import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.ts", "test/**/*.test.ts"],
    // Simulations and child processes take seconds on a busy machine. No test measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Built packages load as they do for users, untransformed.
    server: { deps: { external: [/packages\/[^/]+\/dist\//] } },
  },
});
