import { CRC32C } from '@google-cloud/storage';
import { faults, readBody } from '@plugfs/fs-testkit';
import { describe, expect, it } from 'vitest';
import {
  bucketOf,
  CHUNK,
  describeOnEmulator,
  expectBytes,
  failureOf,
  namesIn,
  noise,
  objectsIn,
  remove,
  seed,
  server,
  setUp,
} from './support/setup.js';

const COMPOSE = /^POST .*\/compose/;
const PUBLISH = /^POST .*\/o\/target(\/compose)?(\?|$)/;

async function persistEach(fs, uri: string, pieces: (string | Buffer)[]): Promise<string> {
  const out = await fs.createRecoverable(uri);
  for (const piece of pieces) {
    await out.write(piece);
    await out.persist();
  }
  return out.closeForCommit();
}

describeOnEmulator('recoverable writes', () => {
  it.each([
    [33, 2],
    [1025, 3],
  ])(
    'commit %i pieces as a tree, composing no byte more than %i times',
    async (count, levels) => {
      const { fs, root, proxy, connect } = await setUp();
      const pieces = Array.from({ length: count }, (_, index) => `piece ${index}\n`);
      const whole = Buffer.from(pieces.join(''));
      const handle = await persistEach(await connect(server.config()), `${root}/target`, pieces);
      expect(await namesIn(root)).toHaveLength(count);
      let composed = 0;
      proxy.on(COMPOSE, async (request, next) => {
        expect(JSON.parse(String(await readBody(request))).sourceObjects.length).toBeLessThanOrEqual(32);
        const reply = await next();
        const { size } = JSON.parse(String(await readBody(reply)));
        composed += Number(size);
        return reply;
      });

      await fs.commit(handle);
      const checksum = new CRC32C();
      checksum.update(whole);
      expect(await objectsIn(root)).toMatchObject([{ name: 'target', crc32c: checksum.toString() }]);
      expectBytes(await fs.readFile(`${root}/target`), whole);
      expect(composed).toBeGreaterThan(whole.length);
      expect(composed).toBeLessThanOrEqual(levels * whole.length);
    },
    240_000,
  );

  it('keep temporary objects of gs.writer.chunk.size under .inprogress/, out of listings', async () => {
    const { fs, root } = await setUp({ 'gs.writer.chunk.size': '512 KiB' });
    await persistEach(fs, `${root}/dir/target`, [noise(4 * CHUNK + 7)]);
    const objects = await objectsIn(root);
    expect(objects.map(({ size }) => Number(size)).sort((a, b) => a - b)).toEqual([7, 2 * CHUNK, 2 * CHUNK]);
    for (const { name } of objects) expect(name).toMatch(new RegExp(`^\\.inprogress/${bucketOf(root)}/dir/target/`));
    for await (const status of fs.list(root)) expect.unreachable(status.uri);
  });

  it('keep one random prefix for a write, which a process without the key finds in the handle', async () => {
    const { fs, root, connect } = await setUp({ 'gs.filesink.entropy.enabled': true });
    const first = await fs.createRecoverable(`${root}/target`);
    await first.write('a');
    const handle = await first.persist();
    await first.close();
    const plain = await connect({ 'gs.filesink.entropy.enabled': false });
    const again = await plain.recover(handle);
    await again.write('b');
    const last = await again.closeForCommit();
    const prefixes = async () => [...new Set((await namesIn(root)).map((name) => name.split('/')[0]))];
    expect(await prefixes()).toEqual([expect.stringMatching(/^\w+\.inprogress$/)]);

    const other = await persistEach(fs, `${root}/other`, ['c']);
    expect(await prefixes()).toHaveLength(2);
    await plain.abort(other);
    await plain.commit(last);
    expect(await namesIn(root)).toEqual(['target']);
    expect(await fs.readFile(`${root}/target`, 'utf8')).toBe('ab');
  });

  it('never publish a piece that was replaced', async () => {
    const { fs, root } = await setUp();
    const handle = await persistEach(fs, `${root}/target`, ['a', 'b']);
    await seed(root, (await namesIn(root))[0], 'x');
    expect((await failureOf(fs.commit(handle))).code).toBe('ESTALE');
    expect(await namesIn(root)).not.toContain('target');
  });

  it('notice a compose that joined other bytes, and can commit again', async () => {
    const { fs, root, proxy } = await setUp();
    const handle = await persistEach(fs, `${root}/target`, ['a', 'b']);
    const reversed = async (request, next) => {
      const body = JSON.parse(String(await readBody(request)));
      return next({ body: JSON.stringify({ ...body, sourceObjects: body.sourceObjects.reverse() }) });
    };
    proxy.on(COMPOSE, reversed, { times: 1 });
    await expect(fs.commit(handle)).rejects.toThrow(/EIO.*CRC32C/);
    expect(await namesIn(root)).not.toContain('target');
    await fs.commit(handle);
    expect(await fs.readFile(`${root}/target`, 'utf8')).toBe('ab');
  });

  it('name a temporary bucket that does not exist', async () => {
    const { fs, root } = await setUp({ 'gs.writer.temporary.bucket.name': 'never-made' });
    await expect(persistEach(fs, `${root}/target`, ['a'])).rejects.toThrow('there is no bucket never-made');
  });

  describe.each(['one bucket', 'a temporary bucket'])('with %s', (layout) => {
    const setUpWrite = async () => {
      const separate = layout === 'one bucket' ? undefined : await server.createBucket();
      const context = await setUp({ 'gs.writer.temporary.bucket.name': separate && bucketOf(separate) });
      const uri = `${context.root}/target`;
      const handle = await persistEach(context.fs, uri, ['a', 'b', 'c']);
      const everything = async () => [...(await namesIn(context.root)), ...(separate ? await namesIn(separate) : [])];
      return { ...context, uri, handle, everything, temporary: separate ?? context.root };
    };

    it('commit in a process that names no temporary bucket, and leave only the file', async () => {
      const { connect, uri, handle, temporary, everything } = await setUpWrite();
      expect(await everything()).toEqual(await namesIn(temporary));
      const fs = await connect({ 'gs.writer.temporary.bucket.name': undefined });
      await fs.commit(handle);
      expect(await fs.readFile(uri, 'utf8')).toBe('abc');
      expect(await everything()).toEqual(['target']);
    });

    it('know their own file after a lost reply', async () => {
      const { fs, proxy, uri, handle, everything } = await setUpWrite();
      const lost = proxy.on(PUBLISH, faults.dropReply(), { times: 1 });
      await fs.commit(handle);
      expect([lost.hits, await fs.readFile(uri, 'utf8'), await everything()]).toEqual([1, 'abc', ['target']]);
    });

    it('yield to a file that appears at the last moment', async () => {
      const { fs, root, proxy, uri, handle } = await setUpWrite();
      proxy.on(PUBLISH, (_request, next) => seed(root, 'target', 'rival').then(() => next()));
      expect((await failureOf(fs.commit(handle))).code).toBe('EEXIST');
      expect(await fs.readFile(uri, 'utf8')).toBe('rival');
    });

    it('blame a TTL for a piece that is gone', async () => {
      const { fs, connect, uri, handle, temporary } = await setUpWrite();
      await remove(temporary, (await namesIn(temporary))[1]);
      const stale = /ESTALE.*TTL/;
      await expect(fs.commit(handle)).rejects.toThrow(stale);
      await expect((await connect()).commit(handle)).rejects.toThrow(stale);
      await expect(fs.recover(handle)).rejects.toThrow(stale);
      expect(await fs.exists(uri)).toBe(false);
    });
  });
});
