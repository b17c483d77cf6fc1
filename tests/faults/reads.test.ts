import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { faults, readBody } from '@plugfs/fs-testkit';
import { expect } from 'vitest';
import { assertBytes } from './support/helpers.js';
import { eventually, onEachStore } from './support/scene.js';

const MiB = 2 ** 20;
const data = randomBytes(3 * MiB);
const startOf = ({ headers }) => Number(/\d+/.exec(headers['x-ms-range'] ?? headers.range)[0]);

const WAYS = {
  readFile: (fs, uri) => fs.readFile(uri),
  'a stream': (fs, uri) => buffer(fs.createReadStream(uri)),
  async readAt(fs, uri) {
    const file = await fs.open(uri);
    return file.readAt(0, data.length).finally(() => file.close());
  },
};

onEachStore((test, { is, timeoutKey, retries }) => {
  test('leaves no request open after 200 readers close unread', async ({ fs, direct, proxy, uri }) => {
    await direct.writeFile(uri, data);
    // No body ever ends, so a connection is free only if the reader lets go of it.
    proxy.on(is.download, faults.stallBody(1000));
    for (let round = 0; round < 10; round++) {
      const readers = Array.from({ length: 20 }, () => fs.createReadStream(uri));
      await Promise.all(readers.map((reader) => once(reader, 'readable').then(() => reader.destroy())));
    }
    expect((await fs.stat(uri)).size).toBe(data.length);
    await eventually(() => expect(proxy.inFlight).toBe(0));
  });

  for (const [way, read] of Object.entries(WAYS)) {
    test(`resumes ${way} at the offset of a cut`, async ({ fs, direct, proxy, uri }) => {
      await direct.writeFile(uri, data);
      proxy.on((request) => is.download(request) && startOf(request) === 0, faults.cutBody(100_000));
      assertBytes(await read(fs, uri), data);
      // Bytes that were still in a buffer when the connection closed may be asked for again.
      const starts = proxy.requests.filter(is.download).map(startOf);
      expect(starts.some((start) => start > 0 && start <= 100_000)).toBe(true);
    });

    test(`fails ${way} with ESTALE when the file is replaced at a cut`, async ({ fs, direct, proxy, uri }) => {
      await direct.writeFile(uri, Buffer.alloc(200_000, 'A'));
      const replaceAndCut = async (request, next) => {
        const reply = await next();
        const old = await readBody(reply);
        async function* body() {
          yield old.subarray(0, 100_000);
          await direct.writeFile(uri, Buffer.alloc(200_000, 'B'));
          await faults.dropRequest()(request, next);
        }
        return { ...reply, body: body() };
      };
      proxy.on(is.download, replaceAndCut, { times: 1 });
      await expect(read(fs, uri)).rejects.toMatchObject({ code: 'ESTALE', uri });
    });

    test(`fails ${way}, and never ends short, when the rest does not come`, async ({ fs, direct, proxy, uri }) => {
      await direct.writeFile(uri, data);
      proxy.on(is.download, faults.cutBody(100_000));
      proxy.on(is.download, faults.cutBody(0), { skip: 1 });
      await expect(read(fs, uri)).rejects.toMatchObject({ code: 'EIO', uri });
    });
  }

  test('outlasts more cuts than it has retries, while each brings progress', async ({ fs, direct, proxy, uri }) => {
    await direct.writeFile(uri, data.subarray(0, 200_000));
    const cuts = proxy.on(is.download, faults.cutBody(25_000));
    assertBytes(await buffer(fs.createReadStream(uri)), data.subarray(0, 200_000));
    expect(cuts.hits).toBeGreaterThanOrEqual(8);
  });

  test('does not trust a body that ends cleanly but early', async ({ fs, direct, proxy, uri }) => {
    await direct.writeFile(uri, data);
    const shorten = async (_request, next) => {
      const reply = await next();
      return { ...reply, body: (await readBody(reply)).subarray(0, 1000) };
    };
    const shortened = proxy.on(is.download, shorten, { times: 2 });
    assertBytes(await buffer(fs.createReadStream(uri)), data);
    expect(shortened.hits).toBe(2);
  });

  test('resumes after a silence', async ({ connect, direct, proxy, uri }) => {
    await direct.writeFile(uri, data);
    const fs = await connect({ [timeoutKey]: '1s' });
    const stalls = [faults.stall(), faults.stallBody(100_000)].map((fault) =>
      proxy.on(is.download, fault, { times: 1 }),
    );
    assertBytes(await buffer(fs.createReadStream(uri)), data);
    expect(stalls.map(({ hits }) => hits)).toEqual([1, 1]);
    await eventually(() => expect(proxy.inFlight).toBe(0));
  });

  test('gives up with ETIMEDOUT on a server that stays silent', async ({ connect, proxy, uri }) => {
    const fs = await connect({ [timeoutKey]: '100ms' });
    proxy.on('*', faults.stall());
    for (const call of [() => fs.readFile(uri), () => fs.stat(uri), () => fs.writeFile(uri, 'text')]) {
      await expect(call()).rejects.toMatchObject({ code: 'ETIMEDOUT', uri });
    }
    await eventually(() => expect(proxy.inFlight).toBe(0));
  });

  test('fails with ESTALE when the file is replaced between ranges', async ({ fs, direct, proxy, uri }) => {
    await direct.writeFile(uri, Buffer.alloc(MiB, 'A'));
    let replaced;
    const replace = (_request, next) => {
      replaced ??= direct.writeFile(uri, Buffer.alloc(MiB, 'B'));
      return replaced.then(() => next());
    };
    proxy.on(is.download, replace, { skip: 1 });
    const seen = new Set();
    const reading = fs.createReadStream(uri).forEach((chunk) => {
      seen.add(chunk.includes('B') ? 'B' : 'A');
    });
    await expect(reading).rejects.toMatchObject({ code: 'ESTALE' });
    expect(seen.has('B')).toBe(false);
  });

  test('reads an empty file, whose every range is refused', async ({ fs, direct, proxy, uri }) => {
    await direct.writeFile(uri, '');
    const refusals = proxy.on(is.download, faults.answer(416, '', { 'content-range': 'bytes */0' }));
    for (const read of Object.values(WAYS)) assertBytes(await read(fs, uri), '');
    expect(refusals.hits).toBeGreaterThan(0);
  });

  test('gives the right bytes when the server ignores the range', async ({ fs, direct, proxy, uri }) => {
    await direct.writeFile(uri, data.subarray(0, MiB));
    const ignored = proxy.on(is.download, async (_request, next) => {
      // The range is signed, so the answer changes in place of the request.
      const reply = await next();
      await readBody(reply);
      const { 'content-range': _, 'content-md5': __, ...headers } = reply.headers;
      return { status: 200, headers, body: data.subarray(0, MiB) };
    });
    assertBytes(
      await buffer(fs.createReadStream(uri, { start: 500_000, end: 599_999 })),
      data.subarray(500_000, 600_000),
    );
    for (const read of Object.values(WAYS)) assertBytes(await read(fs, uri), data.subarray(0, MiB));
    expect(ignored.hits).toBeGreaterThan(0);
  });

  // With no retries, a single false timeout fails the read.
  test('times out neither on a slow consumer nor on a long transfer', async ({ connect, direct, proxy, uri }) => {
    await direct.writeFile(uri, data.subarray(0, 200_000));
    await direct.writeFile(`${uri}-large`, data);
    const fs = await connect({ [timeoutKey]: '3s', ...retries(0) });
    proxy.on((request) => is.download(request) && !request.path.endsWith('-large'), faults.throttle(50_000));
    async function slowConsumer() {
      const chunks = [];
      for await (const chunk of fs.createReadStream(`${uri}-large`))
        if (chunks.push(chunk) === 1) await setTimeout(4000);
      return Buffer.concat(chunks);
    }
    const [long, slow] = await Promise.all([fs.readFile(uri), slowConsumer()]);
    assertBytes(long, data.subarray(0, 200_000));
    assertBytes(slow, data);
  });
});
