import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { Endpoint, extentOf, mapParallel, rangeHeader, TokenCache } from '../dist/kit/index.js';

const MINUTE = 60_000;

describe('a token cache', () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => vi.useRealTimers());

  /** Tokens are numbered, and last an hour. */
  function setUp() {
    let count = 0;
    const fetch = vi.fn(async (_signal) => ({ id: ++count, expires: Date.now() + 60 * MINUTE }));
    return { fetch, cache: new TokenCache({ fetch, expiry: ({ expires }) => expires }) };
  }

  it('fetches once for all who wait', async () => {
    const { cache, fetch } = setUp();
    await Promise.all([cache.get(), cache.get()]);
    expect([cache.get().id, fetch.mock.calls.length]).toEqual([1, 1]);
  });

  it('renews without holding a request up', async () => {
    const { cache } = setUp();
    await cache.get();
    await vi.advanceTimersByTimeAsync(56 * MINUTE);
    expect(cache.get().id).toBe(1);
    await vi.advanceTimersByTimeAsync(1);
    expect(cache.get().id).toBe(2);
  });

  it('serves the old token to its last second while renewal fails, and then reports the failure', async () => {
    const { cache, fetch } = setUp();
    await cache.get();
    fetch.mockRejectedValue(new Error('down'));
    for (const step of [56 * MINUTE, 3 * MINUTE, MINUTE - 1000]) {
      await vi.advanceTimersByTimeAsync(step);
      expect((await cache.get()).id).toBe(1);
    }
    await vi.advanceTimersByTimeAsync(1000);
    await expect(cache.get()).rejects.toThrow('down');
  });

  it('replaces a refused token once, however many requests report it', async () => {
    const { cache } = setUp();
    const refused = await cache.get();
    for (const _request of [1, 2]) {
      cache.forget(refused);
      expect((await cache.get()).id).toBe(2);
    }
  });

  it('drops a hung fetch when the last waiter gives up, and not before', async () => {
    const { cache, fetch } = setUp();
    fetch.mockReturnValueOnce(new Promise(() => {}));
    const waiters = [new AbortController(), new AbortController()].map((stop) => ({
      stop,
      wait: cache.get(stop),
    }));
    for (const { stop, wait } of waiters) {
      expect(fetch.mock.calls[0][0].aborted).toBe(false);
      stop.abort(new Error('enough'));
      await expect(wait).rejects.toThrow('enough');
    }
    expect([fetch.mock.calls[0][0].aborted, (await cache.get()).id]).toEqual([true, 1]);
  });
});

it.each([
  ['Store.test:443/base//', 'https', 'https://store.test/base'],
  ['store.test', 'http', 'http://store.test'],
  ['localhost:4443', 'http-on-loopback', 'http://localhost:4443'],
  ['store.test:80', 'http-on-loopback', 'https://store.test:80'],
  ['http://store.test', 'http-on-loopback', 'http://store.test'],
  ['http:/store.test', 'https', undefined],
  ['ftp://store.test', 'https', undefined],
  ['me:secret@store.test', 'https', undefined],
  ['store.test/?sig=1', 'https', undefined],
])('reads the endpoint %s (%s) as %s', (text, bare, url) => {
  expect(Endpoint.parse(text, bare)?.url).toBe(url);
});

it('writes and reads ranges', () => {
  expect([10, Infinity].map((end) => rangeHeader({ start: 5, end }))).toEqual(['bytes=5-9', 'bytes=5-']);
  const partial = { status: 206, headers: { 'content-range': 'bytes 5-9/20' } };
  expect([extentOf(partial, 5), extentOf(partial, 0)]).toEqual([{ size: 20, whole: false }, undefined]);
  expect(extentOf({ status: 200, headers: { 'content-length': '20' } }, 5)).toEqual({ size: 20, whole: true });
});

it('maps a few at a time, in order', async () => {
  let [running, most] = [0, 0];
  const doubled = await mapParallel([9, 1, 5, 2], 2, async (delay) => {
    most = Math.max(most, ++running);
    await new Promise((resolve) => setTimeout(resolve, delay));
    running--;
    return 2 * delay;
  });
  expect([doubled, most]).toEqual([[18, 2, 10, 4], 2]);
});
