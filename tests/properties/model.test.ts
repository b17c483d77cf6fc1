import { createFileSystems } from '@plugfs/fs-core';
import { memoryPlugin } from '@plugfs/fs-testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { collect } from '../faults/support/helpers.js';
import { eventually, onEachStore, scratchFolder } from '../faults/support/scene.js';
import { injectChaos } from './support/chaos.js';
import { Model } from './support/model.js';
import { operation } from './support/operations.js';
import { seed } from './support/seed.js';

const KINDS = ['multipart', 'multipart-all-parts', 'compose'];
const operations = fc.array(operation, { minLength: 1, maxLength: 30, size: 'max' });

async function play(steps, setup) {
  const model = new Model(setup);
  for (const step of steps) await model.apply(step);
  if (!setup.faulty) expect(await collect(setup.witness.listStaged(setup.dir))).toEqual([]);
  return model.counts;
}

it('local disk agrees with the model', async ({ onTestFinished }) => {
  const fs = await createFileSystems();
  onTestFinished(() => fs.close());
  const agrees = fc.asyncProperty(operations, async (steps) => {
    const dir = await fs.resolve(await scratchFolder(onTestFinished));
    await play(steps, { fs, witness: fs, dir, partSize: 2 ** 18 });
  });
  await fc.assert(agrees, { seed, numRuns: 20 });
});

describe.each(KINDS)('memory, %s', (kind) => {
  /** Calls of the driver fail in the order of `plan`: `before` or `after` they have had their effect. */
  async function playInMemory(steps, plan) {
    let [calls, troubled] = [0, false];
    const flaky =
      (call) =>
      async (...args) => {
        const moment = plan[calls++ % plan.length];
        if (moment !== 'before') {
          const result = await call(...args);
          if (moment !== 'after') return result?.append ? { ...result, ...flakyCalls(result) } : result;
        }
        throw Object.assign(new Error('connection reset'), { code: 'ECONNRESET' });
      };
    const flakyCalls = (target) =>
      Object.fromEntries(
        Object.entries(target)
          .filter(([name, value]) => typeof value === 'function' && !['classify', 'forBucket'].includes(name))
          .map(([name, call]) => [name, flaky(call)]),
      );
    const memory = memoryPlugin({
      kind,
      partSize: 40_000,
      engine: { retry: { retries: 1, baseDelay: 0 } },
      wrap: (driver) => (troubled ? { ...driver, ...flakyCalls(driver) } : driver),
    });
    const [witness, fs] = [
      await createFileSystems({ plugins: [memory] }),
      await createFileSystems({ plugins: [memory] }),
    ];
    await witness.exists('mem://bucket');
    troubled = true;
    const faulty = plan.some(Boolean);
    const playing = play(steps, { fs, witness, dir: 'mem://bucket/dir', partSize: 40_000, faulty });
    await playing.finally(() => Promise.all([fs.close(), witness.close()]));
  }

  it('agrees with the model', () =>
    fc.assert(
      fc.asyncProperty(operations, (steps) => playInMemory(steps, [''])),
      { seed, numRuns: 30 },
    ));

  it('agrees with the model while requests and replies are lost', () => {
    const plans = fc.array(fc.constantFrom('', '', '', '', 'before', 'after'), { minLength: 20, maxLength: 60 });
    return fc.assert(fc.asyncProperty(operations, plans, playInMemory), { seed, numRuns: 60 });
  });
});

// These are not shrunk: on a server that would take minutes. A failure names its operation.
onEachStore((test, { partSize, timeoutKey, retries }) => {
  const sample = (round, numRuns) => fc.sample(operation, { seed: seed * 100 + round, numRuns, unbiased: true });

  test('agrees with the model', async ({ fs, direct, dir }) => {
    const { succeeded } = await play(sample(0, 60), { fs, witness: direct, dir, partSize });
    expect(succeeded).toBeGreaterThan(10);
  });

  for (const round of [1, 2, 3]) {
    test(`agrees with the model on a bad network, round ${round}`, async ({ connect, direct, proxy, dir }) => {
      const fs = await connect({ [timeoutKey]: '1s', ...retries(2) });
      const struck = injectChaos(proxy, seed * 100 + round);
      const { succeeded } = await play(sample(round, 30), { fs, witness: direct, dir, partSize, faulty: true });
      expect(succeeded).toBeGreaterThan(3);
      expect(Object.keys(struck).length).toBeGreaterThan(3);
      await eventually(() => expect(proxy.inFlight).toBe(0));
    });
  }
});
