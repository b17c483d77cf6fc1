import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { ignoring } from '@plugfs/fs-core/plugin';
import { assertAbsent, assertContent, assertFails, streamed } from './helpers.js';
import type { Suite } from './trial.js';

export function conditions({ test, eachSize }: Suite): void {
  eachSize('creates a file only once without overwrite, even from the same bytes', async ({ fs, uri }, size) => {
    const data = randomBytes(size);
    const { version } = await fs.writeFile(uri, data, { overwrite: false });
    await assertFails(fs.writeFile(uri, data, { overwrite: false }), 'EEXIST');
    assert.equal((await fs.stat(uri)).version, version);
  });

  eachSize('yields to a file that appears during a write without overwrite', async ({ fs, uri, another }, size) => {
    const rival = await another();
    const source = streamed(randomBytes(size), () => rival.writeFile(uri, 'rival'));
    await assertFails(fs.writeFile(uri, source, { overwrite: false }), 'EEXIST');
    await assertContent(fs, uri, 'rival');
  });

  test('lets exactly one of several racing creates win', async ({ fs, uri }) => {
    const racers = ['a', 'b', 'c', 'd'];
    const results = await Promise.all(
      racers.map((text) => fs.writeFile(uri, text, { overwrite: false }).catch(ignoring('EEXIST'))),
    );
    assert.deepEqual(
      racers.filter((_, index) => results[index]),
      [await fs.readFile(uri, 'utf8')],
    );
  });

  eachSize('writes over the given version, and no other', async ({ fs, uri }, size) => {
    const data = randomBytes(size);
    const { version } = await fs.writeFile(uri, 'old');
    await fs.writeFile(uri, data, { ifVersion: version });
    await assertFails(fs.writeFile(uri, randomBytes(size), { ifVersion: version }), 'ESTALE');
    await assertContent(fs, uri, data);
  });

  eachSize('notices a change during a write with ifVersion', async ({ fs, uri, another }, size) => {
    const rival = await another();
    const { version } = await fs.writeFile(uri, 'old');
    const source = streamed(randomBytes(size), () => rival.writeFile(uri, 'rival'));
    await assertFails(fs.writeFile(uri, source, { ifVersion: version }), 'ESTALE');
    await assertContent(fs, uri, 'rival');
  });

  eachSize('does not bring a deleted file back with ifVersion', async ({ fs, uri }, size) => {
    const { version } = await fs.writeFile(uri, 'old');
    await fs.delete(uri);
    await assertFails(fs.writeFile(uri, randomBytes(size), { ifVersion: version }), 'ESTALE');
    await assertAbsent(fs, uri);
  });
}
