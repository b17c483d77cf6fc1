import { createFileSystems } from '@plugfs/fs-core';
import { expect, it } from 'vitest';
import { expectExactOutput, expectNoLitter, visibleFiles, writeInput } from './support/checks.js';
import { runTestJob, withSteps } from './support/job.js';
import { connect, layouts } from './support/stores.js';

/**
 * Runs the job until it has taken `steps` steps, and lets it take no more. To the store that is a kill between two
 * steps, with no process to start; and when the job is thawed, it is a pause at that point.
 */
async function freezeAfter(steps, fileSystems, job) {
  const fs = await createFileSystems(fileSystems);
  const taken = [];
  let [freeze, thaw] = [];
  const frozen = new Promise((resolve) => (freeze = resolve));
  const thawed = new Promise((resolve) => (thaw = resolve));
  async function around(name, call) {
    const result = taken.length < steps ? call() : thawed.then(call);
    if (taken.length < steps) taken.push(result);
    // It stops short of seeing the last step's result, so the checks that follow a step are also made late.
    if (taken.length < steps) return result;
    await Promise.allSettled(taken);
    freeze(name);
    await thawed;
    return result;
  }
  const ended = runTestJob(withSteps(fs, around), job).finally(() => fs.close());
  const step = await Promise.race([frozen, ended.then(() => undefined)]);
  return {
    step,
    thaw: () =>
      thaw() ??
      ended.then(
        () => 'finished',
        ({ message }) => message,
      ),
  };
}

it.for(layouts)('a job may die or pause after any step: $name', { timeout: 300_000 }, async ({ name, open }) => {
  const { fs, fileSystems, places } = await connect(await open());
  const isLocal = name === 'local';
  // The smallest job in which a file is persisted twice and then rolled. On disk there is time for a larger one.
  const ids = await writeInput(fs, places('').input, { files: isLocal ? 3 : 2, records: isLocal ? 3 : 1 });
  const options = isLocal ? { ballast: 30_000, rollAt: 30, compression: 'gzip' } : {};
  const seen = new Set();

  for (let steps = 1; ; steps++) {
    const job = { ...places(`step-${steps}`), ...options };
    const first = await freezeAfter(steps, fileSystems, job);
    if (!first.step) break;
    seen.add(first.step);
    const early = await visibleFiles(fs, job.output);

    await runTestJob(fs, { ...job, interval: '1 h' });
    await expectNoLitter(fs, job);
    const final = await visibleFiles(fs, job.output);
    expect(final).toEqual(expect.arrayContaining(early));

    expect(await first.thaw(), `after step ${steps}`).toMatch(/^finished$|another instance/);
    expect(await visibleFiles(fs, job.output)).toEqual(final);
    await expectExactOutput(fs, job, ids);
    await expectNoLitter(fs, job);
  }
  expect([...seen].sort().join(' ')).toBe(
    'closeForCommit commit createRecoverable delete persist release write writeFile',
  );
});
