import { defineConfig } from "vitest/config";

const timeouts = { testTimeout: 60_000, hookTimeout: 60_000 };

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: "default",
          include: ["test/**/*.test.ts"],
          exclude: ["test/reference/**", "test/browser/**", "test/package/**"],
          ...timeouts,
        },
      },
      { test: { name: "reference", include: ["test/reference/**/*.test.ts"], ...timeouts } },
      { test: { name: "browser", include: ["test/browser/**/*.test.ts"], ...timeouts } },
      // These install from the npm registry.
      { test: { name: "package", include: ["test/package/**/*.test.ts"], testTimeout: 600_000, hookTimeout: 600_000 } },
    ],
  },
});
