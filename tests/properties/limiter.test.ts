import { buffer } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import { createFileSystems } from '@plugfs/fs-core';
import { ignoring } from '@plugfs/fs-core/plugin';
import { memoryPlugin } from '@plugfs/fs-testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { streamed } from '../faults/support/helpers.js';
import { seed } from './support/seed.js';

const SOURCE = 'mem://bucket/source';
const DATA = Buffer.alloc(6000, 'x');

const count = fc.constantFrom(0, 1, 2, 3);
const limits = fc.record({ total: count, input: count, output: count });
const orNone = (limit) => limit || Infinity;

/** A store that notes the most requests that ever moved bytes at once. */
async function watchedStore(limit) {
  const open = { input: 0, output: 0, total: 0 };
  const peak = { ...open };
  /** A request lasts until the result is called, or until its signal tells it to let go of its connection. */
  function enter(direction, { signal }) {
    const names = [direction, 'total'];
    const leave = () => {
      for (const name of names.splice(0)) open[name]--;
    };
    for (const name of names) peak[name] = Math.max(peak[name], ++open[name]);
    signal.addEventListener('abort', leave);
    return leave;
  }
  const upload =
    (send) =>
    (...args) => {
      const leave = enter('output', args.at(-1));
      return send(...args).finally(leave);
    };
  const memory = memoryPlugin({
    wrap: (driver) => ({
      ...driver,
      async read(key, range, call) {
        // Fetching a parked tail is a step of a write.
        const leave = enter(key.includes('.inprogress.') ? 'output' : 'input', call);
        const download = await driver.read(key, range, call);
        async function* body() {
          yield* download.body;
          leave();
        }
        return { ...download, body: body() };
      },
      put: upload(driver.put),
      putPart: upload(driver.putPart),
      copy: undefined,
      copyPart: undefined,
    }),
  });
  memory.bucket('bucket').put('source', DATA);
  return { fs: await createFileSystems({ plugins: [memory], config: { 'fs.mem.limit': limit } }), peak };
}

const TASKS = {
  readFile: (fs, _uri, signal) => fs.readFile(SOURCE, { signal }),
  readMissing: (fs, uri, signal) => fs.readFile(uri, { signal }).catch(ignoring('ENOENT')),
  readStream: (fs, _uri, signal) => buffer(fs.createReadStream(SOURCE, { signal })),
  async abandonStream(fs, _uri, signal) {
    for await (const _ of fs.createReadStream(SOURCE, { signal })) break;
  },
  async readRanges(fs, _uri, signal) {
    const file = await fs.open(SOURCE, { signal });
    await file.readRanges([{ offset: 0, length: 5000 }], { signal }).finally(() => file.close());
  },
  write: (fs, uri, signal) => fs.writeFile(uri, DATA, { signal }),
  writeTooLittle: (fs, uri, signal) =>
    fs.writeFile(uri, streamed(DATA), { signal, size: 9999 }).catch(ignoring('EINVAL')),
  copy: (fs, uri, signal) => fs.copy(SOURCE, uri, { signal }),
  async recoverable(fs, uri, signal) {
    const out = await fs.createRecoverable(uri, { signal });
    const handle = await out
      .write(DATA, { signal })
      .then(() => out.persist({ signal }))
      .finally(() => out.close());
    await fs.commit(handle, { signal });
  },
};

async function turns(number) {
  for (let turn = 0; turn < number; turn++) await setImmediate();
}

/** Opens a stream that keeps its slot until `close()`. `granted` is called when it has one. */
function hold(fs, direction, granted) {
  const controller = new AbortController();
  const { signal } = controller;
  if (direction === 'input') {
    const stream = fs
      .createReadStream(SOURCE, { signal, end: 0 })
      .once('readable', granted)
      .on('error', () => {});
    return () => stream.destroy();
  }
  const source = streamed('', () => new Promise(() => granted()));
  fs.writeFile('mem://bucket/held', source, { signal }).catch(ignoring('ABORT_ERR'));
  return () => controller.abort();
}

// The memory store answers within a few turns of the event loop, so these tests count turns and not time.
const SETTLED = 30;

it('never exceeds a limit, and loses no slot, whatever ends or is aborted', () => {
  const task = fc.record({
    name: fc.constantFrom(...Object.keys(TASKS)),
    delay: fc.nat(10),
    abortAfter: fc.option(fc.nat(25), { freq: 2 }),
  });
  const holds = async (limit, tasks) => {
    const { fs, peak } = await watchedStore(limit);
    const run = async ({ name, delay, abortAfter }, index) => {
      const controller = new AbortController();
      await turns(delay);
      if (abortAfter !== null) turns(abortAfter).then(() => controller.abort());
      const running = TASKS[name](fs, `mem://bucket/${index}`, controller.signal);
      await (abortAfter === null ? running : running.catch(ignoring('ABORT_ERR')));
    };
    await Promise.all(tasks.map(run));
    for (const name of Object.keys(limit)) expect(peak[name], name).toBeLessThanOrEqual(orNone(limit[name]));

    for (const direction of ['input', 'output']) {
      let granted = 0;
      const closers = Array.from({ length: 4 }, () => hold(fs, direction, () => granted++));
      await turns(SETTLED);
      expect(granted, `${direction} slots`).toBe(Math.min(4, orNone(limit.total), orNone(limit[direction])));
      for (const close of closers) close();
      await turns(SETTLED);
    }
    await fs.close();
  };
  return fc.assert(fc.asyncProperty(limits, fc.array(task, { minLength: 2, maxLength: 12 }), holds), {
    seed,
    numRuns: 200,
  });
});

it('gives each free slot to the oldest waiter that can use it', () => {
  const step = fc.oneof(
    { arbitrary: fc.constantFrom('input', 'output'), weight: 2 },
    { arbitrary: fc.nat(20), weight: 1 },
  );
  const holds = async (limit, steps) => {
    const { fs } = await watchedStore(limit);
    const streams = [];
    for (const next of steps) {
      if (typeof next === 'string') {
        const stream = { direction: next, granted: false, due: false };
        stream.close = hold(fs, next, () => (stream.granted = true));
        streams.push(stream);
      } else streams.splice(next % (streams.length || 1), 1)[0]?.close();

      for (const waiter of streams.filter(({ due }) => !due)) {
        const open = streams.filter(({ due }) => due);
        const alike = open.filter(({ direction }) => direction === waiter.direction);
        waiter.due = open.length < orNone(limit.total) && alike.length < orNone(limit[waiter.direction]);
      }
      await turns(SETTLED);
      expect(streams.map(({ granted }) => granted)).toEqual(streams.map(({ due }) => due));
    }
    await fs.close();
  };
  return fc.assert(fc.asyncProperty(limits, fc.array(step, { maxLength: 20, size: 'max' }), holds), {
    seed,
    numRuns: 150,
  });
});
