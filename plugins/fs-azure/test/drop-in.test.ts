import { execFile } from 'node:child_process';
import { cp, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { startBlobService } from './support/blob-service.js';
import { BLOB_HOST, KEY, scratchFolder } from './support/setup.js';

const PACKAGE = join(import.meta.dirname, '..');

const PROGRAM = `
  import { createFileSystems } from '@plugfs/fs-core';
  const fs = await createFileSystems(JSON.parse(process.argv[1]));
  await fs.writeFile('wasbs://data@${BLOB_HOST}/file', 'content');
  console.log(await fs.readFile('wasbs://data@${BLOB_HOST}/file', 'utf8'));
`;

it('works as a folder of its own, without the identity library, and lets the process end unclosed', async () => {
  const [service, pluginsDir] = await Promise.all([startBlobService(), scratchFolder()]);
  const folder = join(pluginsDir, 'azure');
  for (const part of ['package.json', 'dist']) await cp(join(PACKAGE, part), join(folder, part), { recursive: true });
  const chunks = await readdir(join(folder, 'dist/chunks'));
  await rm(
    join(
      folder,
      'dist/chunks',
      chunks.find((name) => name.startsWith('identity-')),
    ),
  );

  const options = { pluginsDir, config: { 'fs.azure.endpoint': service.url, 'fs.azure.account.key': KEY } };
  const args = ['--input-type=module', '--eval', PROGRAM, JSON.stringify(options)];
  // The stub never closes a connection, and the plugin drops an idle one only after this timeout.
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: PACKAGE, timeout: 40_000 });
  expect(stdout).toBe('content\n');
});
