import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { assertAbsent, assertBytes, assertContent, assertFails, seed, tree } from './helpers.js';
import type { Suite } from './trial.js';

export function copying({ test, eachSize }: Suite): void {
  eachSize('copies a file with its attributes, over another only with overwrite', async (trial, size) => {
    const { fs, dir, uri, traits } = trial;
    const data = randomBytes(size);
    const attributes = traits.metadata ? { contentType: 'application/x-test', metadata: { owner: 'me' } } : {};
    await fs.writeFile(uri, data, attributes);
    await seed(fs, dir, 'copy');
    await assertFails(fs.copy(uri, `${dir}/copy`, { overwrite: false }), 'EEXIST');
    await assertContent(fs, `${dir}/copy`, 'copy');

    await fs.copy(uri, `${dir}/copy`);
    await assertContent(fs, `${dir}/copy`, data);
    assert.equal((await fs.stat(uri)).size, size);
    const { contentType, metadata } = await fs.stat(`${dir}/copy`);
    if (traits.metadata) assert.deepEqual({ contentType, metadata }, attributes);
  });

  test('does not take an earlier copy for its own', async ({ fs, dir, uri }) => {
    await fs.writeFile(uri, '');
    await fs.copy(uri, `${dir}/copy`, { overwrite: false });
    await assertFails(fs.copy(uri, `${dir}/copy`, { overwrite: false }), 'EEXIST');
    await assertContent(fs, `${dir}/copy`);
  });

  test('leaves the target alone when the source is missing', async ({ fs, dir, uri }) => {
    await fs.writeFile(uri, 'old');
    await assertFails(fs.copy(`${dir}/missing`, uri), 'ENOENT');
    await assertContent(fs, uri, 'old');
  });

  test('copies a directory only when recursive, and never into itself', async ({ fs, dir }) => {
    await seed(fs, dir, 'from/a', 'from/deep/b', 'fromage');
    await fs.mkdir(`${dir}/from/empty`);
    await assertFails(fs.copy(`${dir}/from`, `${dir}/to`), 'EISDIR');
    await assertFails(fs.copy(`${dir}/from`, `${dir}/from/deep/inside`, { recursive: true }), 'EINVAL');
    await fs.copy(`${dir}/from`, `${dir}/to`, { recursive: true });
    assert.deepEqual(await tree(fs, `${dir}/to`), ['a', 'deep/', 'empty/']);
    assert.deepEqual(await tree(fs, dir, { recursive: true }), [
      'from/a',
      'from/deep/b',
      'fromage',
      'to/a',
      'to/deep/b',
    ]);
    await assertContent(fs, `${dir}/to/deep/b`, 'from/deep/b');
  });

  eachSize('copies from local disk and back', async ({ fs, uri, scratch }, size) => {
    const data = randomBytes(size);
    const local = await scratch();
    await writeFile(`${local}/up`, data);
    await fs.copyFiles([{ from: `${local}/up`, to: uri }]);
    await fs.copyFiles([{ from: uri, to: `${local}/new/down` }]);
    assertBytes(await readFile(`${local}/new/down`), data);
  });

  test('finishes the rest of copyFiles, then reports every failure', async ({ fs, dir }) => {
    await seed(fs, dir, 'b', 'd');
    const pairs = ['a', 'b', 'c', 'd'].map((name) => ({ from: `${dir}/${name}`, to: `${dir}/to/${name}` }));
    const { errors } = await assertFails(fs.copyFiles(pairs), 'ENOENT');
    assert.equal(errors?.length, 2);
    await assertContent(fs, `${dir}/to/b`, 'b');
    await assertContent(fs, `${dir}/to/d`, 'd');
    await assertAbsent(fs, `${dir}/to/a`);
  });
}
