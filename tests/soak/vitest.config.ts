import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.js';

export default defineConfig({
  test: { ...base.test, include: ['tests/soak/soak.ts'], testTimeout: 0, disableConsoleIntercept: true },
});
