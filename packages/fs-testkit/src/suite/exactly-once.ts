import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import type { FileSystems } from '@plugfs/fs-core';
import { ignoring } from '@plugfs/fs-core/plugin';
import { assertAbsent, assertContent, assertFails, persisted, resumed } from './helpers.js';
import type { Suite } from './trial.js';

/** What holds when calls are repeated, writers fail, and rivals appear. */
export function exactlyOnce({ test, eachSize }: Suite): void {
  eachSize('keeps persisted bytes through a signal, a close and repeated recovery', async (trial, size) => {
    const { fs, uri } = trial;
    const data = randomBytes(size);
    const crashing = await trial.another();
    const out = await crashing.createRecoverable(uri);
    await out.write(data);
    const handle = await out.persist();
    await out.write('lost');
    await assertFails(out.persist({ signal: AbortSignal.abort() }), 'ABORT_ERR');
    await out.close();
    await crashing.close();

    await resumed(fs, handle, 'a longer first try');
    await resumed(fs, handle, 'second try');
    await fs.commit(await resumed(fs, handle, 'third'));
    await assertContent(fs, uri, data, 'third');
  });

  eachSize('repeats a commit from any instance, but only at its length', async ({ fs, uri, another }, size) => {
    const data = randomBytes(size);
    const [shorter, handle, longer] = await persisted(fs, uri, data, 'more', 'most');
    const { version } = await fs.commit(handle);
    const other = await another();
    assert.equal((await other.commit(handle)).version, version);
    await assertFails(other.commit(shorter), 'ESTALE');
    await assertFails(other.commit(longer), 'ESTALE');
    await assertFails(other.recover(handle), 'ESTALE');
    await other.release(handle);
    await other.abort(handle);
    await assertContent(fs, uri, data, 'more');
  });

  eachSize("does not take another's file for its own, even with the same bytes", async ({ fs, uri }, size) => {
    const data = randomBytes(size);
    const [handle] = await persisted(fs, uri, data);
    const { version } = await fs.writeFile(uri, data);
    await assertFails(fs.commit(handle), 'EEXIST');
    await fs.abort(handle);
    await assertFails(fs.commit(handle), 'EEXIST');
    assert.equal((await fs.stat(uri)).version, version);
  });

  eachSize('does not publish again once its file was replaced or deleted', async ({ fs, uri }, size) => {
    const out = await fs.createRecoverable(uri, { overwrite: true });
    await out.write(randomBytes(size));
    const handle = await out.closeForCommit();
    await fs.commit(handle);
    await fs.writeFile(uri, 'newer');
    await assertFails(fs.commit(handle), 'EEXIST', 'ESTALE');
    await assertContent(fs, uri, 'newer');
    await fs.delete(uri);
    await assertFails(fs.commit(handle), 'ESTALE');
    await assertAbsent(fs, uri);
  });

  test('lets several instances commit one handle at once', async ({ fs, uri, another }) => {
    const [handle] = await persisted(fs, uri, 'once');
    const instances = [fs, await another(), await another()];
    await Promise.all(instances.map((instance) => instance.commit(handle)));
    await assertContent(fs, uri, 'once');
  });

  eachSize('commits the last handle while its writer lives on', async ({ fs, uri, partSize, another }, size) => {
    const data = randomBytes(size);
    const zombie = await (await another()).createRecoverable(uri);
    await zombie.write(data);
    const handle = await zombie.persist();
    await zombie.write(randomBytes(partSize));
    await fs.commit(handle);

    const late = await zombie
      .write('late')
      .then(() => zombie.persist())
      .catch(ignoring('ESTALE'));
    if (late) await assertFails(fs.commit(late), 'ESTALE');
    await zombie.abort();
    await assertContent(fs, uri, data);
  });

  eachSize('never mixes two writers that carry on from one handle', async ({ fs, uri, another }, size) => {
    const [handle] = await persisted(fs, uri, 'start');
    const writers = [await fs.recover(handle), await (await another()).recover(handle)];
    const claims: Claim[] = [];
    for (const out of writers) {
      const data = randomBytes(size);
      const last = await out
        .write(data)
        .then(() => out.closeForCommit())
        .catch(ignoring('ESTALE'));
      if (last) claims.push({ handle: last, pieces: ['start', data] });
      await out.close();
    }
    await assertHonestCommits(fs, uri, claims);
  });

  eachSize('never publishes wrong bytes for a newer handle after an older was recovered', async ({ fs, uri }, size) => {
    const [first, second] = [randomBytes(size), randomBytes(size)];
    const [older, newer] = await persisted(fs, uri, 'start', first);
    const replacement = await resumed(fs, older, second);
    await assertHonestCommits(fs, uri, [
      { handle: newer, pieces: ['start', first] },
      { handle: replacement, pieces: ['start', second] },
    ]);
  });
}

interface Claim {
  handle: string;
  pieces: (Buffer | string)[];
}

/** Of rival handles to one write, one commits. Any other is `ESTALE`, though it has the same length. */
async function assertHonestCommits(fs: FileSystems, uri: string, claims: Claim[]): Promise<void> {
  let commits = 0;
  for (const { handle, pieces } of claims) {
    if (!(await fs.commit(handle).catch(ignoring('ESTALE')))) continue;
    await assertContent(fs, uri, ...pieces);
    commits++;
  }
  assert.equal(commits, 1);
}
