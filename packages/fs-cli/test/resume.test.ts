import { randomBytes } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { faults } from '@plugfs/fs-testkit';
import { describe, expect, it } from 'vitest';
import { MIB, outcomeOf, QUIET_SUCCESS, user } from './support/command.js';
import { bucketOn, holdAfter, payloadOf, running, s3 } from './support/stores.js';

const DATA = randomBytes(17 * MIB);
/** Progress is saved after 5 MiB, and then after 15. */
const FIRST_SAVE = 5 * MIB;

/** An upload that `signal` ends once `stored` bytes are on the server. */
async function interrupted(server, signal, stored = FIRST_SAVE) {
  const bucket = await bucketOn(server);
  const me = user({ big: DATA }, bucket.config);
  const command = ['cp', '--resume', 'big', `${bucket.root}/`];
  const gate = holdAfter(bucket.proxy, stored);
  const child = me.start(...command);
  await gate.reached;
  child.kill(signal);
  if (signal === 'SIGINT') gate.release();
  const first = await outcomeOf(child);
  const sent = () => bucket.proxy.requests.reduce((sum, request) => sum + payloadOf(request), 0);
  bucket.proxy.reset();

  async function expectFinished(data = DATA) {
    expect((await bucket.fs.readFile(`${bucket.root}/big`)).equals(data)).toBe(true);
    expect([...(await bucket.staged()), ...me.stateFiles()]).toEqual([]);
  }

  return { ...bucket, ...me, first, sent, expectFinished, again: (...more) => me.plugfs(...command, ...more) };
}

describe('cp --resume', () => {
  for (const server of running('moto', 'ceph', 'gcs', 'azurite')) {
    // Azurite cannot make a block of a blob, so the commit sends the parked tail again.
    const tailAgain = server.name === 'azurite' ? DATA.length % FIRST_SAVE : 0;

    it(`carries on after SIGKILL on ${server.name}, without the stored parts`, async () => {
      const { fs, root, again, sent, stateFiles, expectFinished } = await interrupted(server, 'SIGKILL');
      expect(await fs.exists(`${root}/big`)).toBe(false);
      expect(stateFiles()).toHaveLength(1);
      expect(await again()).toMatchObject({ code: 0, stderr: 'plugfs: resuming: 5.0 MiB of 17.0 MiB is stored\n' });
      // GCS wraps each part in a few hundred bytes.
      expect((sent() - tailAgain) / MIB).toBeCloseTo(12, 1);
      await expectFinished();
    });

    it(`carries on after Ctrl-C on ${server.name}, without the stored parts`, async () => {
      const { first, again, sent, stateFiles, expectFinished } = await interrupted(server, 'SIGINT');
      expect(first).toMatchObject({ signal: 'SIGINT', stderr: expect.stringContaining('run the same command again') });
      const { position } = JSON.parse(readFileSync(stateFiles()[0], 'utf8'));
      expect((await again()).code).toBe(0);
      const wholeParts = position - (position % FIRST_SAVE);
      expect(wholeParts).toBeGreaterThanOrEqual(FIRST_SAVE);
      expect(sent() - tailAgain).toBeLessThan(DATA.length - wholeParts + 10_000);
      await expectFinished();
    });
  }

  it('copies an empty file, and refuses a file onto itself', async () => {
    const { plugfs, tree, stateFiles } = user({ empty: '', target: 'old' });
    expect(await plugfs('cp', '--resume', 'empty', 'target')).toMatchObject(QUIET_SUCCESS);
    expect((await plugfs('cp', '--resume', 'empty', '.')).stderr).toContain('onto itself');
    expect(tree()).toEqual({ empty: '', target: '' });
    expect(stateFiles()).toEqual([]);
  });

  it('says so when it has nowhere to keep its progress', async () => {
    const { plugfs, env, cwd, tree } = user({ a: 'A' });
    env.XDG_STATE_HOME = `${cwd}/a`;
    expect(await plugfs('cp', '--resume', 'a', 'b')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('XDG_STATE_HOME'),
    });
    expect(tree()).toEqual({ a: 'A' });
  });

  if (s3) {
    it('starts again when the source has changed, even at the same size', async () => {
      const { write, again, sent, expectFinished } = await interrupted(s3, 'SIGKILL');
      const changed = Buffer.from(DATA).fill(0, 0, 10);
      write({ big: changed });
      expect(await again()).toMatchObject({ code: 0, stderr: 'plugfs: the source has changed; starting again\n' });
      expect(sent()).toBeGreaterThanOrEqual(DATA.length);
      await expectFinished(changed);
    });

    it('starts again when cleanup has removed the parts', async () => {
      const { root, plugfs, again, expectFinished } = await interrupted(s3, 'SIGKILL');
      await plugfs('cleanup', root, '--older-than', '0s', '--yes');
      expect(await again()).toMatchObject({ code: 0, stderr: expect.stringContaining('starting again') });
      await expectFinished();
    });

    it('starts again when its own file is damaged', async () => {
      const { fs, root, stateFiles, again } = await interrupted(s3, 'SIGKILL');
      writeFileSync(stateFiles()[0], '{"format":1,"fing');
      expect((await again()).code).toBe(0);
      expect((await fs.readFile(`${root}/big`)).equals(DATA)).toBe(true);
    });

    it('keeps its progress through a failure, and then has only to publish', async () => {
      const { proxy, again, sent, expectFinished } = await interrupted(s3, 'SIGKILL');
      proxy.on(/^POST .*\/big\?uploadId/, faults.answer(403));
      expect(await again()).toMatchObject({
        code: 1,
        stderr: expect.stringContaining('17.0 MiB of 17.0 MiB is stored'),
      });
      proxy.reset();
      expect((await again()).code).toBe(0);
      expect(sent()).toBeLessThan(FIRST_SAVE);
      await expectFinished();
    });

    it('gives up with -n once somebody else has written the target', async () => {
      const { fs, root, again, expectFinished } = await interrupted(s3, 'SIGKILL');
      await fs.writeFile(`${root}/big`, 'theirs');
      expect(await again('-n')).toMatchObject(QUIET_SUCCESS);
      await expectFinished(Buffer.from('theirs'));
    });

    it('publishes nothing if the source changes under it', async () => {
      const { root, config, proxy, tree, staged } = await bucketOn(s3);
      const { start, write, stateFiles } = user({ big: DATA }, config);
      const gate = holdAfter(proxy, FIRST_SAVE);
      const child = start('cp', '--resume', 'big', root);
      await gate.reached;
      write({ big: randomBytes(DATA.length) });
      gate.release();
      expect(await outcomeOf(child)).toMatchObject({ code: 1, stderr: expect.stringContaining('ESTALE') });
      expect(await tree()).toEqual({});
      expect([...(await staged()), ...stateFiles()]).toEqual([]);
    });
  }
});
