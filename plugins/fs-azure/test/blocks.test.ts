import { randomBytes } from 'node:crypto';
import { faults, readBody } from '@plugfs/fs-testkit';
import { describe, expect, it } from 'vitest';
import { BLOCK, failsWith } from './support/setup.js';
import { azurite, isCommit, isPutBlock, onStrictAzurite } from './support/strict-azurite.js';
import { refuse } from './support/stub.js';

const filled = (letter, blocks) => Buffer.alloc(blocks * BLOCK, letter);
const blockIds = (proxy) => proxy.requests.filter(isPutBlock).map(({ query }) => query.get('blockid'));

async function persisted(fs, uri, data, options = {}) {
  const out = await fs.createRecoverable(uri, options);
  await out.write(data);
  const handle = await out.persist();
  await out.close();
  return handle;
}

if (azurite) {
  describe('a block list whose reply is lost', () => {
    it('is recognised as ours when the retry meets If-Match', async () => {
      const { fs, root, proxy } = await onStrictAzurite();
      const { version } = await fs.writeFile(`${root}/f`, 'old');
      const lost = proxy.on(isCommit, faults.dropReply(), { times: 1 });
      const written = await fs.writeFile(`${root}/f`, filled('a', 2.5), { ifVersion: version });
      expect(lost.hits).toBe(1);
      expect(written.version).toBe((await fs.stat(`${root}/f`)).version);
      expect(await fs.readFile(`${root}/f`)).toEqual(filled('a', 2.5));
    });

    it('is recognised as ours when the retry meets If-None-Match', async () => {
      const { fs, root, proxy } = await onStrictAzurite();
      const lost = proxy.on(isCommit, faults.dropReply(), { times: 1 });
      await fs.writeFile(`${root}/f`, filled('a', 2.5), { overwrite: false });
      expect(lost.hits).toBe(1);
      expect(await fs.readFile(`${root}/f`)).toEqual(filled('a', 2.5));
    });

    it("is not mistaken for a rival's that came first", async () => {
      const { fs, root, proxy, raw } = await onStrictAzurite();
      const rival = async (request, next) => {
        await raw('PUT', 'f', { body: 'rival' });
        return faults.dropReply()(request, next);
      };
      proxy.on(isCommit, rival, { times: 1 });
      const writing = fs.writeFile(`${root}/f`, filled('a', 2.5), { overwrite: false });
      await expect(writing).rejects.toMatchObject({ code: 'EEXIST' });
      expect(await fs.readFile(`${root}/f`, 'utf8')).toBe('rival');
    });
  });

  describe('two writers on one blob', () => {
    it.each([false, true])('never mix, and the loser is told (overwrite: %s)', async (overwrite) => {
      const { fs, root, another } = await onStrictAzurite();
      const other = await another();
      const first = await fs.createRecoverable(`${root}/f`, { overwrite });
      const second = await other.createRecoverable(`${root}/f`, { overwrite });
      for (let turn = 0; turn < 3; turn++) {
        await first.write(filled('a', 1.5));
        await first.persist();
        await second.write(filled('b', 1.5));
        await second.persist();
      }
      const [winner, loser] = [await first.closeForCommit(), await second.closeForCommit()];
      await fs.commit(winner);
      await expect(other.commit(loser)).rejects.toMatchObject({ code: expect.stringMatching(/EEXIST|ESTALE/) });
      expect(await fs.readFile(`${root}/f`)).toEqual(filled('a', 4.5));
    });

    it('never mix when both carry on from one handle', async () => {
      const { fs, root, another } = await onStrictAzurite();
      const handle = await persisted(fs, `${root}/f`, filled('a', 1.5));
      const [first, second] = [await fs.recover(handle), await (await another()).recover(handle)];
      await first.write(filled('b', 2));
      const winner = await first.closeForCommit();
      await second.write(filled('c', 2));
      await second.closeForCommit();
      await fs.commit(winner);
      expect(await fs.readFile(`${root}/f`)).toEqual(Buffer.concat([filled('a', 1.5), filled('b', 2)]));
    });

    it('leave a plain write that lost its blocks with ESTALE', async () => {
      const { fs, root, proxy, another } = await onStrictAzurite();
      const other = await another();
      proxy.on(isCommit, (_, next) => other.writeFile(`${root}/f`, 'rival').then(() => next()), { times: 1 });
      await expect(fs.writeFile(`${root}/f`, filled('a', 2.5))).rejects.toMatchObject({ code: 'ESTALE' });
      expect(await fs.readFile(`${root}/f`, 'utf8')).toBe('rival');
    });
  });

  describe('staged blocks', () => {
    it('have ids of one length, after 12 and after 101', async () => {
      const { fs, root, proxy } = await onStrictAzurite();
      await persisted(fs, `${root}/f`, filled('a', 12));
      const data = randomBytes(101 * BLOCK);
      await fs.writeFile(`${root}/f`, data);
      expect(new Set(blockIds(proxy)).size).toBe(113);
      expect(new Set(blockIds(proxy).map((id) => id.length))).toEqual(new Set([16]));
      expect(await fs.readFile(`${root}/f`)).toEqual(data);
    });

    it('grow with the bytes and not with the persists, so that the limit of 50,000 stays far off', async () => {
      const { fs, root, proxy, blobNames } = await onStrictAzurite();
      const data = randomBytes(2.5 * BLOCK);
      const out = await fs.createRecoverable(`${root}/f`);
      let handle;
      for (let offset = 0; offset < data.length; offset += 1024) {
        await out.write(data.subarray(offset, offset + 1024));
        const previous = handle;
        handle = await out.persist();
        if (previous) await fs.release(previous);
      }
      await fs.commit(handle);
      const staged = proxy.requests.filter(isPutBlock).filter(({ status }) => status === 201);
      expect(staged.map(({ headers }) => headers['content-length'] / BLOCK)).toEqual([1, 1, 0.5]);
      expect(await fs.readFile(`${root}/f`)).toEqual(data);
      expect(await blobNames()).toEqual(['f']);
    });

    it('that Put Blob discarded give ESTALE at recover', async () => {
      const { fs, root } = await onStrictAzurite();
      const handle = await persisted(fs, `${root}/f`, filled('a', 2.5), { overwrite: true });
      await (await fs.recover(handle)).close();
      await fs.writeFile(`${root}/f`, 'small');
      await expect(fs.recover(handle)).rejects.toMatchObject({ code: 'ESTALE' });
      expect(await fs.readFile(`${root}/f`, 'utf8')).toBe('small');
    });

    it('that expired give ESTALE at recover, and at commit', async () => {
      const { fs, root, proxy } = await onStrictAzurite();
      const handle = await persisted(fs, `${root}/f`, filled('a', 2.5));
      proxy.on(/^GET .*comp=blocklist/, () => refuse(404, 'BlobNotFound'));
      proxy.on(isCommit, () => refuse(400, 'InvalidBlockList'));
      await expect(fs.recover(handle)).rejects.toMatchObject({ code: 'ESTALE' });
      await expect(fs.commit(handle)).rejects.toMatchObject({ code: 'ESTALE' });
      expect(await fs.exists(`${root}/f`)).toBe(false);
    });

    it('that were damaged on the way are sent again', async () => {
      const { fs, root, proxy } = await onStrictAzurite();
      const flip = async (request, next) => next({ body: Buffer.from(await readBody(request)).fill('!', 0, 1) });
      const damaged = proxy.on(isPutBlock, flip, { times: 1 });
      await fs.writeFile(`${root}/f`, filled('a', 2.5));
      expect(damaged.hits).toBe(1);
      expect(await fs.readFile(`${root}/f`)).toEqual(filled('a', 2.5));
    });

    it.each(['wasb', 'wasbs', 'abfs', 'abfss'])('carry a write through a recovery on %s://', async (scheme) => {
      const { fs, root, another } = await onStrictAzurite();
      const uri = `${root.replace('wasbs', scheme)}/f`;
      const handle = await persisted(fs, uri, filled('a', 1.5));
      const other = await another();
      const again = await other.recover(handle);
      await again.write('end');
      await other.commit(await again.closeForCommit());
      expect(await fs.readFile(`${root}/f`, 'utf8')).toBe(`${filled('a', 1.5)}end`);
    });
  });

  describe('blocks that others left behind', () => {
    it.each([
      ['write', (fs, uri) => fs.writeFile(uri, 'text', { overwrite: false }), { type: 'file', size: 4 }],
      ['empty write', (fs, uri) => fs.writeFile(uri, '', { overwrite: false }), { type: 'file', size: 0 }],
      ['copy', (fs, uri) => fs.copy(`${uri}.source`, uri, { overwrite: false }), { type: 'file', size: 6 }],
      ['mkdir', (fs, uri) => fs.mkdir(uri), { type: 'directory' }],
    ])('are no file to a create-only %s', async (_, create, status) => {
      const { fs, root } = await onStrictAzurite();
      await fs.writeFile(`${root}/f.source`, 'source');
      await fs.abort(await persisted(fs, `${root}/f`, filled('a', 1.5)));
      await create(fs, `${root}/f`);
      expect(await fs.stat(`${root}/f`)).toMatchObject(status);
    });

    it('are no file either when the look that tells them apart fails once', async () => {
      const { fs, root, proxy } = await onStrictAzurite();
      await fs.abort(await persisted(fs, `${root}/f`, filled('a', 1.5)));
      const look = proxy.on(/^HEAD /, faults.answer(503), { times: 1 });
      await fs.writeFile(`${root}/f`, 'mine', { overwrite: false });
      expect([look.hits, await fs.readFile(`${root}/f`, 'utf8')]).toEqual([1, 'mine']);
    });

    it('do not let a create-only write replace a rival that slips in', async () => {
      const { fs, root, proxy, raw } = await onStrictAzurite();
      await fs.abort(await persisted(fs, `${root}/f`, filled('a', 1.5)));
      const rival = proxy.on(isCommit, (_, next) => raw('PUT', 'f', { body: 'rival' }).then(() => next()));
      await expect(fs.writeFile(`${root}/f`, 'mine', { overwrite: false })).rejects.toMatchObject({ code: 'EEXIST' });
      expect([rival.hits, await fs.readFile(`${root}/f`, 'utf8')]).toEqual([1, 'rival']);
    });

    it('give a specific error when there are too many, and the old content stays', async () => {
      const { fs, root, proxy } = await onStrictAzurite();
      await fs.writeFile(`${root}/f`, 'old');
      proxy.on(isPutBlock, (request) => readBody(request).then(() => refuse(409, 'BlockCountExceedsLimit')));
      const explained = failsWith('EIO', 'too many uncommitted blocks');
      await expect(fs.writeFile(`${root}/f`, filled('a', 2.5))).rejects.toMatchObject(explained);
      expect(await fs.readFile(`${root}/f`, 'utf8')).toBe('old');
    });

    it('give a specific error when their ids have another length', async () => {
      const { fs, root, raw } = await onStrictAzurite();
      await fs.writeFile(`${root}/f`, 'old');
      await raw('PUT', 'f', { query: 'comp=block&blockid=AAAA', body: 'foreign' });
      const explained = failsWith('EIO', 'ids of another length');
      await expect(fs.writeFile(`${root}/f`, filled('a', 2.5))).rejects.toMatchObject(explained);
      expect(await fs.readFile(`${root}/f`, 'utf8')).toBe('old');
    });
  });
}
