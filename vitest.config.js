import { defineConfig } from 'vitest/config';

const patience = { testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/system/**'],
          isolate: false,
          ...patience,
        },
      },
      { test: { name: 'system', include: ['test/system/**/*.test.ts'], fileParallelism: false, ...patience } },
    ],
  },
});
