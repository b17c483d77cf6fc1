import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { assertAbsent, assertContent, assertFails, collect, persisted, resumed, seed, tree } from './helpers.js';
import type { Suite } from './trial.js';

export function handles({ test, eachSize }: Suite): void {
  eachSize('releases a handle, as often as asked, without harm to the others', async ({ fs, uri }, size) => {
    const data = randomBytes(size);
    const [before, kept, ...after] = await persisted(fs, uri, data, '', '', 'more');
    for (const handle of [before, before, ...after]) await fs.release(handle);
    await fs.commit(await resumed(fs, kept, 'end'));
    await assertContent(fs, uri, data, 'end');
  });

  eachSize('aborts the whole write by any of its handles, and nothing else', async ({ fs, dir, uri }, size) => {
    await seed(fs, dir, 'file.txt');
    const [older, newer] = await persisted(fs, uri, 'start', randomBytes(size));
    const [bystander] = await persisted(fs, uri, 'another write');
    await fs.abort(older);
    await fs.abort(older);
    await assertFails(fs.recover(newer), 'ESTALE');
    await assertFails(fs.commit(newer), 'ESTALE');
    assert.deepEqual(await tree(fs, dir), ['file.txt']);
    await fs.commit(bystander);
    await assertContent(fs, uri, 'another write');
  });

  eachSize('aborts from the writer', async ({ fs, uri }, size) => {
    const out = await fs.createRecoverable(uri);
    await out.write(randomBytes(size));
    const handle = await out.persist();
    await out.write('more');
    await out.abort();
    await assertFails(fs.commit(handle), 'ESTALE');
    await assertAbsent(fs, uri);
  });

  eachSize('lists an unfinished write once, and discards it', async ({ fs, dir, uri }, size) => {
    const [, handle] = await persisted(fs, uri, randomBytes(size), 'more');
    assert.deepEqual(await collect(fs.listStaged(`${dir}/fi`)), []);
    const staged = await collect(fs.listStaged(dir));
    assert.deepEqual(
      staged.map((write) => write.uri),
      [uri],
    );
    await staged[0]?.discard();
    await assertFails(fs.commit(handle), 'ESTALE');
  });

  test('refuses a damaged handle, and loses nothing by it', async ({ fs, uri }) => {
    const [handle] = await persisted(fs, uri, 'kept');
    const middle = handle.length >> 1;
    const changed = handle.slice(0, middle) + (handle[middle] === 'A' ? 'B' : 'A') + handle.slice(middle + 1);
    for (const damaged of ['', '{}', uri, handle.slice(0, -3), handle.slice(3), changed]) {
      await assertFails(fs.recover(damaged), 'EINVAL');
      await assertFails(fs.commit(damaged), 'EINVAL');
      await assertFails(fs.release(damaged), 'EINVAL');
      await assertFails(fs.abort(damaged), 'EINVAL');
    }
    await fs.commit(handle);
    await assertContent(fs, uri, 'kept');
  });
}
