import { setImmediate } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import { refusal, setUp } from './support.js';

const MiB = 2 ** 20;
const ZEROS = Buffer.alloc(MiB);
const URI = 'mem://bucket/file';

describe('a read', () => {
  /** Every file is `size` zeros. A slow store makes the consumer wait for each range. */
  async function storeOfZeros(size, { slow = false } = {}) {
    const lengths = [];
    async function* zeros(length) {
      if (slow) await setImmediate();
      for (let left = length; left > 0; left -= MiB) yield ZEROS.subarray(0, left);
    }
    async function read(key, { start, end }) {
      lengths.push(Math.min(end, size) - start);
      return { info: { key, size, version: '1', modified: new Date(0) }, body: zeros(lengths.at(-1)) };
    }
    return { lengths, ...(await setUp({ change: () => ({ read }), engine: { readBufferSize: undefined } })) };
  }

  it.each([
    [1024, 'store', 300],
    [1024, 'consumer', 330],
    [64, 'store', 45],
  ])('of %i MiB from a slow %s starts small, and takes at most %i requests', async (mebibytes, slowSide, most) => {
    const { fs, lengths } = await storeOfZeros(mebibytes * MiB, { slow: slowSide === 'store' });
    let bytes = 0;
    for await (const chunk of fs.createReadStream(URI)) {
      bytes += chunk.length;
      if (slowSide === 'consumer') await setImmediate();
    }
    expect([bytes, lengths.reduce((sum, length) => sum + length)]).toEqual([mebibytes * MiB, mebibytes * MiB]);
    expect(lengths[0]).toBe(256 * 1024);
    expect(lengths.length).toBeLessThanOrEqual(most);
  });

  it('stays only a few ranges ahead of a consumer that never waits', async () => {
    const { fs, lengths } = await storeOfZeros(256 * MiB);
    let bytes = 0;
    for await (const chunk of fs.createReadStream(URI)) {
      bytes += chunk.length;
      await setImmediate();
      expect(lengths.reduce((sum, length) => sum + length) - bytes).toBeLessThanOrEqual(20 * MiB);
    }
  });
});

describe('a long listing', () => {
  /** Five pages of 1,000 files. `third` answers for the third. */
  async function storeOfPages(third = (_call, page) => page) {
    async function list(prefix, { token = '0' }, call) {
      const number = Number(token);
      const fileAt = (_, index) => ({ key: `${prefix}${token}-${index}`, size: 1, version: '1', modified: new Date() });
      const objects = Array.from({ length: 1000 }, fileAt);
      const page = { objects, prefixes: [], next: number < 4 ? String(number + 1) : undefined };
      return number === 2 ? third(call, page) : page;
    }
    const store = await setUp({ change: () => ({ list }) });
    return { ...store, files: store.fs.list('mem://bucket/dir', { recursive: true }) };
  }

  it('stays one page ahead from its second page on', async () => {
    const { files, count } = await storeOfPages();
    const requestsByPage = [];
    for await (const { name } of files) if (name.endsWith('-999')) requestsByPage.push(count('list'));
    expect(requestsByPage).toEqual([1, 3, 4, 5, 5]);
  });

  it('reports a failed page only after the files before it', async () => {
    const { files } = await storeOfPages(() => Promise.reject(refusal({ status: 403 })));
    const names = [];
    const listing = (async () => {
      for await (const { name } of files) names.push(name);
    })();
    await expect(listing).rejects.toMatchObject({ code: 'EACCES' });
    expect(names).toHaveLength(2000);
  });

  it('gives up the page ahead when its consumer leaves', async () => {
    const hang = vi.fn(() => new Promise(() => {}));
    const { files } = await storeOfPages(hang);
    for await (const { name } of files) if (name === '1-0') break;
    expect(hang.mock.calls[0][0].signal.aborted).toBe(true);
  });
});

it('gives a driver a signal that survives a spread of its call, and has fired if the call was given up', async () => {
  const stop = new AbortController();
  const head = vi.fn(() => new Promise(() => stop.abort()));
  const { fs } = await setUp({ change: () => ({ head }) });
  await expect(fs.stat(URI, { signal: stop.signal })).rejects.toMatchObject({ code: 'ABORT_ERR' });
  expect({ ...head.mock.calls[0][1] }.signal.aborted).toBe(true);
});
