import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { assertAbsent, assertContent, assertFails, persisted, resumed, tree } from './helpers.js';
import type { Suite } from './trial.js';

/** The life of one recoverable write, with the cases that Flink asks of its own writers. */
export function recovery({ test, eachSize }: Suite): void {
  test('commits an empty file', async ({ fs, uri }) => {
    const out = await fs.createRecoverable(uri);
    const handle = await out.closeForCommit();
    assert.equal((await fs.commit(handle)).size, 0);
    await fs.commit(handle);
    await assertContent(fs, uri);
  });

  eachSize('shows nothing until another instance commits', async ({ fs, uri, another }, size) => {
    const data = randomBytes(size);
    const out = await fs.createRecoverable(uri);
    const reused = Buffer.from(data);
    await out.write(reused);
    reused.fill(0);
    await out.persist();
    await out.write('é');
    assert.equal(out.position, size + 2);
    const handle = await out.closeForCommit();
    await assertFails(out.write('late'), 'EINVAL');
    await assertAbsent(fs, uri);

    const status = await (await another()).commit(handle);
    assert.deepEqual([status.uri, status.size, status.version], [uri, size + 2, (await fs.stat(uri)).version]);
    await assertContent(fs, uri, data, 'é');
  });

  const moments = ['when empty', 'after the first piece', 'again with nothing new', 'after the second piece'];
  for (const [index, moment] of moments.entries()) {
    eachSize(`carries on in another instance from a handle taken ${moment}`, async (trial, size) => {
      const { fs, dir, uri } = trial;
      const pieces = ['', randomBytes(size), '', 'second'];
      const handle = (await persisted(fs, uri, ...pieces))[index] as string;
      const other = await trial.another();
      await other.commit(await resumed(other, handle, 'last'));
      await assertContent(fs, uri, ...pieces.slice(0, index + 1), 'last');
      assert.deepEqual(await tree(fs, dir, { recursive: true }), ['file']);
    });
  }

  eachSize('goes back to a checkpoint older than the last uploaded part', async (trial, size) => {
    const { fs, uri, partSize } = trial;
    const data = randomBytes(size);
    const [checkpoint] = await persisted(fs, uri, data, randomBytes(2 * partSize));
    const other = await trial.another();
    const out = await other.recover(checkpoint);
    assert.deepEqual([out.uri, out.position], [uri, size]);
    await out.write('end');
    await other.commit(await out.closeForCommit());
    await assertContent(fs, uri, data, 'end');
  });

  test('fills parts across checkpoints and recoveries', async ({ fs, uri, partSize }) => {
    const pieces = [partSize / 2, partSize / 2, 1, partSize].map((size) => randomBytes(Math.ceil(size)));
    let [handle] = await persisted(fs, uri, '');
    for (const piece of pieces) {
      const out = await fs.recover(handle);
      await out.write(piece);
      const newer = await out.persist();
      await out.close();
      await fs.release(handle);
      handle = newer;
    }
    await fs.commit(handle);
    await assertContent(fs, uri, ...pieces);
  });

  eachSize('replaces a file only with overwrite, and keeps its own attributes', async ({ fs, uri, traits }, size) => {
    const data = randomBytes(size);
    const attributes = traits.metadata ? { contentType: 'application/x-test', metadata: { owner: 'me' } } : {};
    await fs.writeFile(uri, 'old');
    await assertFails(fs.createRecoverable(uri), 'EEXIST');
    const out = await fs.createRecoverable(uri, { overwrite: true, ...attributes });
    await out.write(data);
    const handle = await out.persist();
    await out.close();
    await assertContent(fs, uri, 'old');

    await fs.commit(await resumed(fs, handle, 'end'));
    await assertContent(fs, uri, data, 'end');
    const { contentType, metadata } = await fs.stat(uri);
    if (traits.metadata) assert.deepEqual({ contentType, metadata }, attributes);
  });

  eachSize('commits with ifVersion only over that version', async ({ fs, uri }, size) => {
    const { version } = await fs.writeFile(uri, 'old');
    const out = await fs.createRecoverable(uri, { ifVersion: version });
    await out.write(randomBytes(size));
    const handle = await out.closeForCommit();
    await fs.writeFile(uri, 'rival');
    await assertFails(fs.commit(handle), 'ESTALE');
    await fs.abort(handle);
    await assertContent(fs, uri, 'rival');
  });

  eachSize('leaves nothing of a write that closes without a handle', async ({ fs, uri }, size) => {
    const out = await fs.createRecoverable(uri);
    await out.write(randomBytes(size));
    await out.close();
    await assertAbsent(fs, uri);
  });
}
