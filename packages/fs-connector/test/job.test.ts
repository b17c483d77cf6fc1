import { readdirSync, renameSync } from 'node:fs';
import { FileSink, runJob } from '@plugfs/fs-connector';
import { describe, expect, it } from 'vitest';
import { batches, contentsOf, crash, failure, filesIn, patched, setUp } from './support.js';

const never = () => new Promise(() => {});

describe('a job', () => {
  it('resumes with the state and position of its last checkpoint', async () => {
    const { run, out } = await setUp();
    const job = { state: { n: 0 }, process: (records, state) => records.map((record) => `${record}${++state.n}`) };
    await expect(run({ ...job, source: batches(['a', 'b'], crash) })).rejects.toBe(crash);
    const result = await run({ ...job, source: batches(['never read'], ['c']) });
    expect(result).toEqual({ status: 'finished', state: { n: 3 } });
    expect(contentsOf(out)).toEqual(['a1\nb2\n', 'c3\n']);
    expect(job.state).toEqual({ n: 0 });
  });

  it('forgets what a failed batch did to the state', async () => {
    const { run, out } = await setUp();
    const job = (fails) => ({
      source: batches(['a'], ['b']),
      state: { n: 0 },
      process([record], state) {
        state.n++;
        if (record === fails) throw crash;
        return [`${record}${state.n}`];
      },
    });
    await expect(run(job('b'))).rejects.toBe(crash);
    await run(job(undefined));
    expect(contentsOf(out).join('')).toBe('a1\nb2\n');
  });

  it('does nothing once it has finished, even if its files were taken away', async () => {
    const { run, dir, out, checkpoints } = await setUp();
    await run({ source: batches(['a']), state: { kept: true } });
    renameSync(out, `${dir}/taken`);
    const before = [filesIn(checkpoints), contentsOf(checkpoints)];
    expect(await run({ source: batches(crash) })).toEqual({ status: 'already-finished', state: { kept: true } });
    expect([filesIn(checkpoints), contentsOf(checkpoints)]).toEqual(before);
    expect(readdirSync(dir).sort()).toEqual(['checkpoints', 'taken']);
  });

  it('writes the records of finish once', async () => {
    const { run, out } = await setUp();
    const job = {
      source: batches([1, 2], [3]),
      state: { sum: 0 },
      process(numbers, state) {
        for (const number of numbers) state.sum += number;
        return [];
      },
      *finish({ sum }) {
        yield `total ${sum}`;
      },
    };
    const onCheckpoint = ({ published }) => published.length > 0 && Promise.reject(crash);
    await expect(run({ ...job, onCheckpoint })).rejects.toBe(crash);
    await run(job);
    expect(contentsOf(out)).toEqual(['total 6\n']);
  });

  it('publishes while the source is silent, and stops on request', async () => {
    const { run, out } = await setUp();
    const stop = new AbortController();
    const result = await run({
      source: batches(['a'], never),
      sink: { rolling: { idle: 20 } },
      stopSignal: stop.signal,
      onCheckpoint: ({ published }) => published.length > 0 && stop.abort(),
    });
    expect(result.status).toBe('stopped');
    await run({ source: batches(['never read'], ['b']) });
    expect(contentsOf(out)).toEqual(['a\n', 'b\n']);
  });

  it('publishes open files when it is stopped, and tells the source', async () => {
    const { run, out, dir } = await setUp();
    const stop = new AbortController();
    let context;
    const source = {
      async *read(_, given) {
        context = given;
        yield { records: ['a'], position: 1 };
        stop.abort();
        await never();
      },
    };
    await run({ source, stopSignal: stop.signal, checkpoints: { dir: `${dir}/checkpoints`, interval: '1 h' } });
    expect(contentsOf(out)).toEqual(['a\n']);
    expect(context.signal.aborted).toBe(true);
  });

  it('saves a position as it was when its batch was yielded', async () => {
    const { run, dir } = await setUp();
    const stop = new AbortController();
    const source = {
      async *read() {
        const offsets = { partition: 1 };
        yield { records: ['a'], position: offsets };
        offsets.partition = 2;
        stop.abort();
        await never();
      },
    };
    const saved = [];
    const checkpoints = { dir: `${dir}/checkpoints`, interval: '1 h' };
    await run({ source, checkpoints, stopSignal: stop.signal, onCheckpoint: ({ position }) => saved.push(position) });
    expect(saved).toEqual([{ partition: 1 }, { partition: 1 }]);
  });

  it('asks the source for no more while the store is busy', async () => {
    const { fs, dir, out } = await setUp();
    let [asked, written, lead] = [0, 0, 0];
    const source = {
      async *read() {
        while (asked++ < 30) yield { records: ['x'.repeat(2 ** 20 - 1)], position: asked };
      },
    };
    async function createRecoverable(uri) {
      const writer = await fs.createRecoverable(uri);
      async function write(bytes) {
        await writer.write(bytes);
        lead = Math.max(lead, asked - written);
        written += bytes.length / 2 ** 20;
      }
      return patched(writer, { write });
    }
    const checkpoints = { dir: `${dir}/checkpoints`, interval: '1 h' };
    await runJob(patched(fs, { createRecoverable }), { name: 'job', source, sink: new FileSink(out), checkpoints });
    expect({ written, lead }).toEqual({ written: 30, lead: 1 });
  });

  it('refuses checkpoints that belong to another output', async () => {
    const { run, dir } = await setUp();
    await run({ source: batches(['a']) });
    const moved = run({ source: batches(['a']), sink: new FileSink(`${dir}/elsewhere`) });
    await expect(moved).rejects.toMatchObject(failure('EINVAL', `${dir}/out`));
  });

  it.each([
    ['name', { name: '../up' }],
    ['no option "signal"', { signal: AbortSignal.abort() }],
    ['checkpoints.interval', { checkpoints: { dir: '/nowhere', interval: 'soon' } }],
    ['state must be an object', { state: 0 }],
    ['process must return', { process() {} }],
    ['process must return', { process: () => 'text' }],
    ['source must be', { source: [] }],
    ['async generator', { source: { read: () => [] } }],
    [
      'must yield { records',
      {
        source: {
          read: async function* () {
            yield { records: ['a'] };
          },
        },
      },
    ],
  ])('names a mistake: %s', async (text, mistake) => {
    const { run } = await setUp();
    await expect(run({ source: batches(['a']), ...mistake })).rejects.toMatchObject(failure('EINVAL', text));
  });
});

describe('state', () => {
  it('comes back as it was', async () => {
    const { run } = await setUp();
    const state = {
      map: new Map([[{ key: 1 }, new Set([2n ** 70n, undefined, null])]]),
      numbers: [Number.NaN, -Infinity, 0.1],
      date: new Date(5),
      bytes: [Buffer.from('ab'), Uint8Array.of(255)],
      dictionary: Object.assign(Object.create(null), { constructor: 1 }),
      lookalike: { $: 'Map', value: [] },
      awkward: JSON.parse('{"__proto__": {"a": "\\ud800"}}'),
    };
    await run({ source: batches(['a']), state });
    const restored = (await run({ source: batches() })).state;
    expect(restored).toStrictEqual(state);
    expect(Object.getPrototypeOf(restored.dictionary)).toBeNull();
  });

  const circle = { next: {} };
  circle.next = circle;
  it.each([
    ['type URL', { url: new URL('file:///') }],
    ['type Function', { callback() {} }],
    ['type Symbol', [Symbol()]],
    ['contains itself', circle],
  ])('is refused where it would not: %s', async (text, state) => {
    const { run } = await setUp();
    await expect(run({ source: batches(), state })).rejects.toMatchObject(failure('EINVAL', text));
  });
});
