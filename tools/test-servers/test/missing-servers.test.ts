import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';

function testWithoutServers(filter) {
  const cwd = fileURLToPath(new URL('../../..', import.meta.url));
  const env = { PATH: process.env.PATH, NO_COLOR: '1', PLUGFS_TEST_SERVERS: 'none' };
  return promisify(execFile)(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', filter], { cwd, env });
}

it('passes over a file whose suites all need a server that is left out', async () => {
  const { stdout } = await testWithoutServers('plugins/fs-gs/test/reads.test.ts');
  expect(stdout).toMatch(/Tests +no tests/);
});

it('still fails when the filter matches no file', async () => {
  await expect(testWithoutServers('mistyped')).rejects.toThrow('No test files found');
});
