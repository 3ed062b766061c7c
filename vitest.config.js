import { defineConfig } from 'vitest/config';

const project = (name, testTimeout) => ({
  test: { name, include: [`${name}/**/*.test.ts`], testTimeout, hookTimeout: testTimeout },
});

export default defineConfig({
  test: { maxWorkers: '100%', projects: [project('test', 60_000), project('spec', 900_000)] },
});
