import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { assertFails, collect, persisted, seed, tree } from './helpers.js';
import type { Suite } from './trial.js';

export function listing({ test, eachSize }: Suite): void {
  test('lists children, or every file below', async ({ fs, dir }) => {
    await seed(fs, dir, 'a', 'd/b', 'd/e/c', 'd.txt', '.hidden', '_SUCCESS');
    assert.deepEqual(await tree(fs, dir), ['.hidden', '_SUCCESS', 'a', 'd.txt', 'd/']);
    assert.deepEqual(await tree(fs, `${dir}/d`, { recursive: true }), ['b', 'e/c']);
    assert.deepEqual(await collect(fs.list(`${dir}/d/`)), await collect(fs.list(`${dir}/d`)));
  });

  test('lists a file as itself, and agrees with stat', async ({ fs, dir, uri }) => {
    await fs.writeFile(uri, 'four');
    const { version, modified } = await fs.stat(uri);
    for (const entries of [fs.list(dir), fs.list(uri), fs.list(uri, { recursive: true })]) {
      const [status, ...others] = await collect(entries);
      assert.ok(status && others.length === 0, 'expected one entry');
      assert.deepEqual([status.uri, status.name, status.type, status.size], [uri, 'file', 'file', 4]);
      assert.equal(status.version, version);
      // HTTP headers carry whole seconds.
      assert.ok(Math.abs(status.modified.getTime() - modified.getTime()) <= 1000, `modified is ${status.modified}`);
    }
  });

  test('reports a missing path as ENOENT', async ({ fs, dir }) => {
    await seed(fs, dir, 'abc');
    await assertFails(collect(fs.list(`${dir}/ab`)), 'ENOENT');
    await assertFails(collect(fs.list(`${dir}/ab`, { recursive: true })), 'ENOENT');
  });

  eachSize('hides staging data', async ({ fs, dir, uri }, size) => {
    await seed(fs, dir, 'other');
    const [handle] = await persisted(fs, uri, randomBytes(size));
    assert.deepEqual(await tree(fs, dir), ['other']);
    assert.deepEqual(await tree(fs, dir, { recursive: true }), ['other']);
    assert.equal((await collect(fs.glob(`${dir}/**/{.*,*}`))).length, 1);
    await fs.abort(handle);
  });

  test('matches patterns', async ({ fs, dir }) => {
    await seed(fs, dir, '2025/a.gz', '2026-01/a.gz', '2026-01/b.txt', '2026-02/deep/c.gz');
    const matches = async (pattern: string) =>
      (await collect(fs.glob(`${dir}/${pattern}`))).map(({ uri }) => uri.slice(dir.length + 1)).sort();
    assert.deepEqual(await matches('2026-*/**/*.gz'), ['2026-01/a.gz', '2026-02/deep/c.gz']);
    assert.deepEqual(await matches('*/{a,b}.*'), ['2025/a.gz', '2026-01/a.gz', '2026-01/b.txt']);
    assert.deepEqual(await matches('2025/a.gz'), ['2025/a.gz']);
    assert.deepEqual(await matches('missing/*'), []);
  });
}
