import { expect, it } from 'vitest';
import { collect, expectExactOutput, expectNoLitter, writeInput } from './support/checks.js';
import { startWorker } from './support/child.js';
import { runTestJob } from './support/job.js';
import { connect, layouts } from './support/stores.js';

it.for(layouts)('a job that is stopped, replaced and woken later changes nothing: $name', async ({ open }) => {
  const { fs, fileSystems, places } = await connect(await open());
  const job = { ...places('pause'), rollAt: 30 };
  const ids = await writeInput(fs, job.input, { files: 4, records: 3 });
  const output = () => collect(fs.list(job.output, { recursive: true }));

  let first;
  await new Promise((resolve, reject) => {
    first = startWorker({ fileSystems, job, stopAtCheckpoint: 2 }, (line) => line === 'stopping' && resolve());
    first.ended.then(({ log }) => reject(new Error(log)));
  });

  // It wakes while its successor has files open, and after the number that it wants next is free again.
  let woken = false;
  async function onCheckpoint({ number }) {
    if (number !== 7) return;
    const before = await output();
    // Repeated, in case it has said that it stops but not yet done so.
    const waking = setInterval(first.kill, 20, 'SIGCONT');
    first.ended.then(() => clearInterval(waking));
    expect(await first.ended).toEqual({ status: 1, log: expect.stringContaining('another instance of this job') });
    expect(await output()).toEqual(before);
    woken = true;
  }
  await runTestJob(fs, job, { onCheckpoint });
  expect(woken).toBe(true);
  await expectExactOutput(fs, job, ids);
  await expectNoLitter(fs, job);
});
