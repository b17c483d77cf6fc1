import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,plugins,tools}/*/test/**/*.test.ts', 'tests/**/*.test.ts'],
    globalSetup: 'tools/test-servers/src/vitest-setup.ts',
    // Built packages run as users run them: loaded by Node, not rewritten by Vite.
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
