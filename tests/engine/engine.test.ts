import { randomBytes } from 'node:crypto';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { createFileSystems } from '@plugfs/fs-core';
import { memoryPlugin } from '@plugfs/fs-testkit';
import { describe, expect, it, onTestFinished } from 'vitest';

const KiB = 1024;
const URI = 'mem://bucket/file';

/** The engine on a store in memory, with every call to the driver recorded. */
async function watched({ config = {}, change = () => ({}), ...options } = {}) {
  const calls = [];
  const seen = {
    running: 0,
    peak: 0,
    of: (name) => calls.filter((call) => call.name === name).map(({ args }) => args),
  };
  function wrap(plain) {
    const driver = { ...plain, ...change(plain) };
    for (const name of ['read', 'put', 'begin', 'putPart', 'complete'].filter((it) => driver[it])) {
      const method = driver[name];
      driver[name] = (...args) => {
        calls.push({ name, args: args.map((arg) => (arg?.digest ? arg.size : arg)) });
        seen.peak = Math.max(seen.peak, ++seen.running);
        return method(...args).finally(() => seen.running--);
      };
    }
    return driver;
  }
  const memory = memoryPlugin({ ...options, wrap });
  let budget;
  function create(context) {
    budget = context.memory;
    return memory.create(context);
  }
  const fs = await createFileSystems({ plugins: [{ ...memory, create }], config });
  onTestFinished(async () => {
    await fs.close();
    expect(budget.tryReserve(budget.limit), 'the whole budget is free again').toBe(true);
  });
  return { fs, seen, store: memory.bucket('bucket'), budget: () => budget };
}

const limits = (changes) => (driver) => ({ limits: { ...driver.limits, ...changes } });

describe('reading', () => {
  it('asks for one buffer, and fans out only once that is consumed', async () => {
    const { fs, seen } = await watched({ partSize: 256 * KiB });
    const data = randomBytes(8192 * KiB);
    await fs.writeFile(URI, data);
    const peek = fs.createReadStream(URI);
    await once(peek, 'readable');
    await once(peek.destroy(), 'close');
    expect(seen.of('read').map(([, { start, end }]) => [start, end])).toEqual([[0, 256 * KiB]]);

    seen.peak = 0;
    expect((await buffer(fs.createReadStream(URI))).equals(data)).toBe(true);
    expect(seen.peak).toBeGreaterThan(3);
  });

  it.each([
    ['no memory', { 'fs.transfer.memory': 0 }, 1],
    ['two slots', { 'fs.mem.limit.total': 2 }, 2],
  ])('keeps its requests down with %s', async (_, config, most) => {
    const { fs, seen } = await watched({ config, partSize: 32 * KiB });
    const data = randomBytes(1024 * KiB);
    await fs.writeFile(URI, data);
    expect((await fs.readFile(URI)).equals(data)).toBe(true);
    expect(seen.peak).toBe(most);
  });

  it('merges neighbouring ranges, and serves small reads from one buffer', async () => {
    const { fs, seen } = await watched({ partSize: 256 * KiB });
    await fs.writeFile(URI, randomBytes(1024 * KiB));
    const file = await fs.open(URI);
    await file.readRanges([0, 900 * KiB, 100, 200].map((offset) => ({ offset, length: 10 })));
    for (let count = 0; count < 100; count++) await file.read(100);
    expect(seen.of('read')).toHaveLength(3);
  });
});

describe('writing', () => {
  const sizes = (seen) => seen.of('putPart').map(([, , size]) => size / KiB);

  it('grows the parts of a stream, and keeps those of a known size equal', async () => {
    const { fs, seen } = await watched({ change: limits({ maxParts: 10 }) });
    await fs.writeFile(URI, [randomBytes(20 * KiB)]);
    await fs.writeFile(URI, randomBytes(20 * KiB));
    expect(sizes(seen)).toEqual([1, 1, 2, 4, 8, 4, ...Array(10).fill(2)]);
  });

  it('explains a stream that outgrows equal parts, and leaves nothing', async () => {
    const { fs, store } = await watched({ change: limits({ maxParts: 10 }), engine: { partGrowth: false } });
    await expect(fs.writeFile(URI, [randomBytes(11 * KiB)])).rejects.toThrow(/10 parts/);
    expect([store.keys(), store.uploads.size]).toEqual([[], 0]);
  });

  it('names the keys to change when it cannot spill', async () => {
    const config = { 'fs.transfer.memory': 0, 'io.tmp.dirs': '/no/such/folder' };
    const { fs } = await watched({ config, partSize: 128 * KiB });
    await fs.writeFile(URI, 'a small file needs no spill');
    await expect(fs.writeFile(URI, randomBytes(100 * KiB))).rejects.toThrow(/no\/such\/folder.*io\.tmp\.dirs/);
  });

  it('fails at once when a part is refused while the source is idle', async () => {
    const { fs, store } = await watched({
      change: () => ({ putPart: () => Promise.reject(new Error()), classify: () => ({ message: 'no', status: 403 }) }),
    });
    async function* stalling() {
      yield randomBytes(1500);
      await new Promise(() => {});
    }
    await expect(fs.writeFile(URI, stalling())).rejects.toMatchObject({ code: 'EACCES' });
    expect(store.uploads.size).toBe(0);
  });

  it('reports credentials that cannot be loaded as such', async () => {
    const refuse = () => Promise.reject(new Error());
    const classify = () => ({ message: 'no credentials', code: 'EACCES', retry: 'transient' });
    const { fs } = await watched({
      engine: { retry: { retries: 0 } },
      change: () => ({ put: refuse, head: refuse, classify }),
    });
    await expect(fs.writeFile(URI, '')).rejects.toMatchObject({ code: 'EACCES' });
  });

  it('never mixes two versions in a copy, though the server ignores the version of its source', async () => {
    const { fs } = await watched({
      change: (driver) => ({
        async copyPart(upload, number, source, call) {
          if (number === 2) await fs.writeFile(URI, randomBytes(10 * KiB));
          return driver.copyPart(upload, number, { ...source, version: undefined }, call);
        },
      }),
    });
    await fs.writeFile(URI, randomBytes(10 * KiB));
    await expect(fs.copy(URI, `${URI}2`)).rejects.toMatchObject({ code: 'ESTALE' });
    expect(await fs.exists(`${URI}2`)).toBe(false);
  });

  it('publishes each request on the diagnostics channel', async () => {
    const { fs } = await watched();
    const events = [];
    const listener = (event) => events.push(event);
    subscribe('plugfs:request', listener);
    await fs.writeFile(URI, 'small').finally(() => unsubscribe('plugfs:request', listener));
    expect(events).toEqual([{ operation: 'put', uri: URI, attempt: 1, duration: expect.any(Number) }]);
  });
});

describe('recovery', () => {
  it('probes the server once', async () => {
    const { fs, seen, store } = await watched({ kind: 'multipart-all-parts' });
    for (const out of await Promise.all([1, 2, 3].map((n) => fs.createRecoverable(URI + n)))) await out.abort();
    expect([seen.of('begin').length, store.keys(), store.uploads.size]).toEqual([1, [], 0]);
  });

  it('aborts the upload that an interrupted commit left open', async () => {
    let dying = true;
    const unless =
      (method) =>
      (...args) =>
        dying ? Promise.reject(new Error('died')) : method(...args);
    const { fs, store } = await watched({
      engine: { recovery: 'staged', retry: { retries: 0 } },
      change: ({ complete, abort }) => ({ complete: unless(complete), abort: unless(abort) }),
    });
    const out = await fs.createRecoverable(URI);
    await out.write(randomBytes(3000));
    const handle = await out.closeForCommit();
    await expect(fs.commit(handle)).rejects.toThrow('died');
    expect(store.uploads.size).toBe(1);
    dying = false;
    await fs.commit(handle);
    expect([store.keys(), store.uploads.size]).toEqual([['file'], 0]);
  });
});

describe('open recoverable writers', () => {
  it('leave three quarters of the budget to others, and lose no byte by it', async () => {
    const { fs, budget } = await watched({ partSize: 1024 * KiB, config: { 'fs.transfer.memory': '4mb' } });
    const data = randomBytes(600 * KiB);
    const writers = await Promise.all(Array.from({ length: 10 }, (_, index) => fs.createRecoverable(URI + index)));
    for (const writer of writers) await writer.write(data);
    expect(budget().tryReserve(3072 * KiB)).toBe(true);
    budget().release(3072 * KiB);
    for (const writer of writers) {
      await fs.commit(await writer.closeForCommit());
      expect((await fs.readFile(writer.uri)).equals(data)).toBe(true);
    }
  });
});
