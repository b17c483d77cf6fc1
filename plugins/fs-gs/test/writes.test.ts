import { faults, readBody } from '@plugfs/fs-testkit';
import { describe, expect, it } from 'vitest';
import {
  CHUNK,
  damaged,
  describeOnEmulator,
  expectBytes,
  failureOf,
  namesIn,
  noise,
  objectsIn,
  seed,
  setUp,
} from './support/setup.js';
import { refusal } from './support/strict.js';

const LARGE = noise(3 * CHUNK + 100);
const SINGLE = /^POST .*uploadType=multipart/;
const LAST_CHUNK = ({ headers }) => /\/\d+$/.test(headers['content-range'] ?? '');

describeOnEmulator('plain writes', () => {
  it('send a small file in one request, with its condition, and give its generation as the version', async () => {
    const { fs, root, proxy } = await setUp();
    const { version } = await fs.writeFile(`${root}/a`, 'text', { overwrite: false });
    expect(proxy.requests.map(({ query }) => query.get('ifGenerationMatch'))).toEqual(['0']);
    expect(await objectsIn(root)).toMatchObject([{ generation: version }]);
  });

  it.each(['0', '"etag"', '1&x=2'])('take the version %s for one that no object has', async (ifVersion) => {
    const { fs, root } = await setUp();
    expect((await failureOf(fs.writeFile(`${root}/a`, 'text', { ifVersion }))).code).toBe('ESTALE');
    expect(await namesIn(root)).toEqual([]);
  });

  it('send a small file again that was damaged on the way', async () => {
    const { fs, root, proxy, sent } = await setUp();
    proxy.on(SINGLE, async (request, next) => next({ body: await damaged(request, 500) }), { times: 1 });
    await fs.writeFile(`${root}/a`, noise(1000));
    expect(sent(SINGLE).map(({ status }) => status)).toEqual([400, 200]);
    expectBytes(await fs.readFile(`${root}/a`), noise(1000));
  });

  it('keep a name that the stock client would alter', async () => {
    const { fs, root } = await setUp();
    await fs.writeFile(`${root}/{{projectId}}/a`, 'text');
    expect(await namesIn(root)).toEqual(['{{projectId}}/a']);
  });

  it.each([
    ['a\nb', {}, 'line break'],
    ['.well-known/acme-challenge/a', {}, 'reserves'],
    ['é'.repeat(513), {}, '1024'],
    ['a', { metadata: { note: 'x'.repeat(8192) } }, 'metadata'],
  ])('refuse what the service would, before any request (%#)', async (name, options, cause) => {
    const { fs, root, proxy } = await setUp();
    const { code, message } = await failureOf(fs.writeFile(`${root}/${name}`, 'text', options));
    expect([code, message, proxy.requests]).toEqual(['EINVAL', expect.stringContaining(cause), []]);
  });

  describe('of a large file', () => {
    it.each([LARGE.length, 2 * CHUNK])('are one resumable upload, with no temporary object (%i)', async (size) => {
      const { fs, root, sent } = await setUp();
      await fs.writeFile(`${root}/a`, [LARGE.subarray(0, size)]);
      expect(sent(/^POST/).map(({ query }) => query.get('uploadType'))).toEqual(['resumable']);
      expectBytes(await fs.readFile(`${root}/a`), LARGE.subarray(0, size));
    });

    it('are composed from parts with gs.upload.composite', async () => {
      const { fs, root, sent } = await setUp({ 'gs.upload.composite': true });
      await fs.writeFile(`${root}/a`, LARGE);
      expect([sent(SINGLE).length, sent(/compose/).length, sent(/resumable/).length]).toEqual([4, 1, 0]);
      expect(await namesIn(root)).toEqual(['a']);
      expectBytes(await fs.readFile(`${root}/a`), LARGE);
    });

    it.each([
      ['a chunk is lost', 'PUT', faults.dropRequest()],
      ['the reply to a chunk is lost', 'PUT', faults.dropReply()],
      ['the last reply is lost', LAST_CHUNK, faults.dropReply()],
      ['the server refuses a chunk before it has arrived', 'PUT', () => refusal(503, 'backendError', 'Try again.')],
    ])('go on when %s', async (_name, match, fault) => {
      const { fs, root, proxy } = await setUp();
      const rule = proxy.on(match, fault, { times: 1 });
      await fs.writeFile(`${root}/a`, LARGE, { overwrite: false });
      expect(rule.hits).toBe(1);
      expectBytes(await fs.readFile(`${root}/a`), LARGE);
    });

    it('send the rest of a chunk that was stored in part', async () => {
      const { fs, root, proxy, sent } = await setUp({ 'gs.outputstream.upload.chunk.size': '512kb' });
      const firstHalf = async (request, next) => next({ body: (await readBody(request)).subarray(0, CHUNK) });
      proxy.on('PUT', firstHalf, { times: 1 });
      await fs.writeFile(`${root}/a`, LARGE);
      expect(sent(/^PUT/)[1].headers['content-range']).toBe(`bytes ${CHUNK}-${2 * CHUNK - 1}/*`);
      expectBytes(await fs.readFile(`${root}/a`), LARGE);
    });

    it('keep the old file when a chunk is damaged', async () => {
      const { fs, root, proxy } = await setUp();
      await seed(root, 'a', 'old');
      proxy.on('PUT', async (request, next) => next({ body: await damaged(request) }), { times: 1 });
      await expect(fs.writeFile(`${root}/a`, LARGE)).rejects.toThrow(/EIO.*damaged on the way/);
      expect(await fs.readFile(`${root}/a`, 'utf8')).toBe('old');
    });

    it('remove what a server published without checking it', async () => {
      const { fs, root, proxy } = await setUp();
      const unchecked = async (request, next) =>
        next({ body: await damaged(request), headers: { ...request.headers, 'x-goog-hash': '' } });
      proxy.on(LAST_CHUNK, unchecked);
      await expect(fs.writeFile(`${root}/a`, LARGE)).rejects.toThrow(/EIO.*CRC32C.*it was removed/);
      expect(await namesIn(root)).toEqual([]);
    });

    it('cancel the upload when the source fails', async () => {
      const { fs, root, sent } = await setUp();
      async function* failing() {
        yield LARGE;
        await expect.poll(() => sent(/^PUT/).length, { timeout: 20_000 }).toBeGreaterThan(0);
        throw new Error('source failed');
      }
      await expect(fs.writeFile(`${root}/a`, failing())).rejects.toThrow('source failed');
      expect(sent(/^DELETE .*upload_id/)).toHaveLength(1);
      expect(await namesIn(root)).toEqual([]);
    });

    it('explain an upload that the server forgot, without its secret id', async () => {
      const { fs, root, proxy, sent } = await setUp();
      proxy.on('PUT', faults.answer(410), { skip: 1 });
      const { code, message, everything } = await failureOf(fs.writeFile(`${root}/a`, LARGE));
      expect([code, message]).toEqual(['EIO', expect.stringContaining('write the file again')]);
      expect(everything).not.toContain(sent(/^PUT/)[0].query.get('upload_id'));
    });
  });

  describe('where a name can be written once a second', () => {
    // The second starts at the first refusal, so that a slow machine still meets the limit.
    const limitWrites = (proxy) => {
      let freeAt;
      const limit = (_request, next) => {
        freeAt ??= Date.now() + 1000;
        return Date.now() < freeAt ? refusal(429, 'rateLimitExceeded', 'The object exceeded the rate limit.') : next();
      };
      proxy.on(SINGLE, limit, { skip: 1 });
    };

    it('wait, and overwrite', async () => {
      const { fs, root, proxy, sent } = await setUp();
      limitWrites(proxy);
      await fs.writeFile(`${root}/a`, 'first');
      await fs.writeFile(`${root}/a`, 'second');
      expect(sent(SINGLE).map(({ status }) => status)).toContain(429);
      expect(await fs.readFile(`${root}/a`, 'utf8')).toBe('second');
    });

    it('let one of two creates win, and tell the other that the file exists', async () => {
      const { fs, root, proxy, sent } = await setUp();
      limitWrites(proxy);
      const create = (text) =>
        fs.writeFile(`${root}/a`, text, { overwrite: false }).then(
          () => text,
          (error) => error.code,
        );
      const outcomes = await Promise.all([create('one'), create('two')]);
      expect(outcomes.sort()).toEqual(['EEXIST', await fs.readFile(`${root}/a`, 'utf8')]);
      expect(sent(SINGLE).map(({ status }) => status)).toContain(429);
    });
  });
});
