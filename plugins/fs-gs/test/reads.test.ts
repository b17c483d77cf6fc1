import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { faults } from '@plugfs/fs-testkit';
import { describe, expect, it, vi } from 'vitest';
import {
  CHUNK,
  damaged,
  describeOnEmulator,
  expectBytes,
  failureOf,
  noise,
  objectsIn,
  seed,
  setUp,
} from './support/setup.js';
import { refusal } from './support/strict.js';

const DOWNLOAD = /^GET .*alt=media/;
const withoutHeader = (name: string) => (request, next) => next({ headers: { ...request.headers, [name]: '' } });

describeOnEmulator('reads', () => {
  describe('of an object stored with Content-Encoding gzip', () => {
    const stored = gzipSync(noise(2 * CHUNK).toString('hex'));
    const setUpGzip = async () => {
      const context = await setUp();
      await seed(context.root, 'log', stored, { contentEncoding: 'gzip' });
      return { ...context, uri: `${context.root}/log` };
    };

    it('give the stored bytes, as many as stat says', async () => {
      const { fs, uri } = await setUpGzip();
      expect((await fs.stat(uri)).size).toBe(stored.length);
      expectBytes(await fs.readFile(uri), stored);
      expectBytes(await buffer(fs.createReadStream(uri)), stored);
    });

    it('give a range of the stored bytes, also when the server ignores the range', async () => {
      const { fs, uri, proxy } = await setUpGzip();
      const middle = () => buffer(fs.createReadStream(uri, { start: 1000, end: 400_000 }));
      expectBytes(await middle(), stored.subarray(1000, 400_001));
      const ignored = proxy.on(DOWNLOAD, withoutHeader('range'));
      expectBytes(await middle(), stored.subarray(1000, 400_001));
      expect(ignored.hits).toBeGreaterThan(0);
    });

    it('fail when something on the way has the object inflated', async () => {
      const { fs, uri, proxy } = await setUpGzip();
      proxy.on(DOWNLOAD, withoutHeader('accept-encoding'));
      await expect(fs.readFile(uri)).rejects.toThrow(/EIO.*stored as gzip but was sent as identity/);
    });

    it('keep the encoding in a copy', async () => {
      const { fs, uri, root } = await setUpGzip();
      await fs.copy(uri, `${root}/copy`);
      expect((await objectsIn(root))[0]).toMatchObject({ name: 'copy', contentEncoding: 'gzip' });
    });
  });

  it.each([100, 3 * CHUNK])('notice one wrong byte among %i', async (size) => {
    const { fs, root, proxy } = await setUp();
    await seed(root, 'file', noise(size));
    proxy.on(DOWNLOAD, async (_request, next) => {
      const reply = await next();
      return { ...reply, body: await damaged(reply) };
    });
    await expect(fs.readFile(`${root}/file`)).rejects.toThrow(/EIO.*checksum/);
    await expect(buffer(fs.createReadStream(`${root}/file`))).rejects.toThrow(/EIO.*checksum/);
  });

  it('check the bytes when the answer to a range carries no checksum', async () => {
    const { fs, root, proxy } = await setUp();
    await seed(root, 'file', noise(100));
    proxy.on(DOWNLOAD, async (_request, next) => {
      const reply = await next();
      delete reply.headers['x-goog-hash'];
      return { ...reply, body: await damaged(reply) };
    });
    await expect(fs.readFile(`${root}/file`)).rejects.toThrow(/EIO.*checksum/);
  });

  it('resume a cut download on the same generation', async () => {
    const { fs, root, proxy, sent } = await setUp();
    const { version } = await fs.writeFile(`${root}/file`, noise(100_000));
    proxy.on(DOWNLOAD, faults.cutBody(40_000), { times: 1 });
    expectBytes(await fs.readFile(`${root}/file`), noise(100_000));
    expect(sent(DOWNLOAD).map(({ query }) => query.get('generation'))).toEqual([null, version]);
  });

  it('let go of the connection when the caller aborts before the server answers', async () => {
    const { fs, root, proxy } = await setUp();
    const stalled = proxy.on('GET', faults.stall());
    const controller = new AbortController();
    const reading = failureOf(fs.readFile(`${root}/file`, { signal: controller.signal }));
    await vi.waitUntil(() => stalled.hits === 1, 20_000);
    controller.abort();
    expect((await reading).code).toBe('ABORT_ERR');
    await vi.waitUntil(() => proxy.connections === 0, 20_000);
  });

  it('take a 403 for a refusal, and say whose', async () => {
    const { fs, root, proxy } = await setUp();
    proxy.on('GET', () => refusal(403, 'forbidden', 'Anonymous caller does not have storage.objects.get access.'));
    await expect(fs.exists(`${root}/file`)).rejects.toThrow(/EACCES.*storage\.objects\.get.*UNAUTHENTICATED/);
  });

  it('say so when the endpoint is some other web server', async () => {
    const { fs, root, proxy } = await setUp();
    proxy.on('GET', faults.answer(200, '<html>Sign in</html>'));
    await expect(fs.stat(`${root}/file`)).rejects.toThrow('check that the endpoint is Cloud Storage');
    await expect(fs.readFile(`${root}/file`)).rejects.toThrow('check that the endpoint is Cloud Storage');
  });
});
