import { defineConfig } from "vitest/config";

export default defineConfig({
  oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
  test: {
    include: ["{packages,layouts,apps}/*/test/**/*.test.{ts,tsx}", "test/**/*.test.{ts,tsx}"],
    // Built packages load through Node, as they do for users, so that there is one copy of each.
    server: { deps: { external: [/\/dist\//] } },
    // The default leaves a processor idle, which on a machine with two halves the speed.
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 180_000,
  },
});
