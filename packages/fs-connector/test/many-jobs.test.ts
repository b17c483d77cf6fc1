import { FileSink, runJob } from '@plugfs/fs-connector';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { batches, crash, linesIn, patched, setUp } from './support.js';

describe('jobs in one process', () => {
  it('share the listings of their sweeps, and each still removes its own litter', async () => {
    const { fs, dir, out } = await setUp();
    const names = Array.from({ length: 8 }, (_, index) => `job-${index}`);
    let [listings, claims] = [0, 0];
    let allClaimed;
    const claimed = new Promise((resolve) => (allClaimed = resolve));
    async function* listStaged(uri) {
      if (uri.endsWith('/out')) await claimed.then(() => listings++);
      yield* fs.listStaged(uri);
    }
    const checkpoints = { dir: `${dir}/checkpoints`, interval: '1 h' };
    const job = (name, source) => ({ name, source, sink: new FileSink(out, { rolling: { size: 1 } }), checkpoints });
    await Promise.allSettled(names.map((name) => runJob(fs, job(name, batches(['lost', 'too'], crash)))));

    const shared = patched(fs, { listStaged });
    const onCheckpoint = () => ++claims === names.length && allClaimed();
    await Promise.allSettled(names.map((name) => runJob(shared, { ...job(name, batches(crash)), onCheckpoint })));
    expect(listings).toBe(2);
    for await (const write of fs.listStaged(out)) expect.unreachable(write.uri);
  });

  it('share one bound on rows that wait to be encoded', async () => {
    const { run, out } = await setUp();
    let [held, most] = [0, 0];
    function newFile() {
      let own = 0;
      function add(megabytes) {
        [own, held] = [own + megabytes, held + megabytes];
        most = Math.max(most, held);
        return megabytes * 2 ** 20;
      }
      function flush() {
        [own, held] = [0, held - own];
        return Buffer.from('\n');
      }
      return { add, flush, isFull: () => false, trailer: () => Buffer.alloc(0) };
    }
    const encoder = {
      name: 'table',
      suffix: '',
      check() {},
      loadEncoder: async () => ({ toRow: (row) => row, newFile }),
    };
    const source = batches(...Array(20).fill([1]));
    await Promise.all([...'abcdef'].map((name) => run({ name, source, sink: { encoder } })));
    expect(linesIn(out).length).toBeGreaterThanOrEqual(6);
    expect(most).toBeLessThanOrEqual(48);
  });
});

it('an idle job on an exclusive source makes no requests', async () => {
  const { fs, dir, out } = await setUp();
  async function listingsWhileIdle(exclusive) {
    let [listings, idle] = [0, 0];
    const list = (...args) => ++listings && fs.list(...args);
    async function pause() {
      const before = listings;
      await new Promise((resolve) => setTimeout(resolve, 500));
      idle = listings - before;
    }
    const checkpoints = { dir: `${dir}/checkpoints`, interval: 0 };
    const source = { ...batches(pause), exclusive };
    await runJob(patched(fs, { list }), { name: `job-${exclusive}`, source, sink: new FileSink(out), checkpoints });
    return idle;
  }
  expect(await Promise.all([true, false].map(listingsWhileIdle))).toSatisfy(
    ([quiet, polling]) => quiet === 0 && polling > 0,
  );
});

it('jobs on exclusive sources take their first checkpoint at a random part of the interval', async () => {
  const { fs, dir, out } = await setUp();
  const random = vi.spyOn(Math, 'random');
  onTestFinished(() => random.mockRestore());
  async function firstCheckpointHolds(name, exclusive, draw) {
    random.mockReturnValue(draw);
    const held = [];
    await runJob(fs, {
      name,
      source: { ...batches(['a'], ['b']), exclusive },
      sink: new FileSink(out),
      checkpoints: { dir: `${dir}/checkpoints`, interval: '1 h' },
      onCheckpoint: ({ counts }) => held.push(counts.records),
    });
    return held[0];
  }
  expect(await firstCheckpointHolds('early', true, 0)).toBe(1);
  expect(await firstCheckpointHolds('late', true, 0.9)).toBe(2);
  expect(await firstCheckpointHolds('alone', false, 0)).toBe(2);
});

it('a checkpoint counts what it has made safe', async () => {
  const { run, dir } = await setUp();
  const counts = [];
  await run({
    source: batches(['a', 5], ['b']),
    deadLetters: `${dir}/dead`,
    onCheckpoint: (event) => counts.push(event.counts),
  });
  expect(counts.slice(0, 2)).toEqual([
    { records: 2, deadLetters: 1 },
    { records: 3, deadLetters: 1 },
  ]);
});
