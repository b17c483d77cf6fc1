/** The process under watch. It holds nothing but plugfs and the model; the proxies are in its parent. */
import { once } from 'node:events';
import { fstatSync, readdirSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import azure from '@plugfs/fs-azure';
import { createFileSystems } from '@plugfs/fs-core';
import gs from '@plugfs/fs-gs';
import s3 from '@plugfs/fs-s3-native';
import fc from 'fast-check';
import { Model } from '../properties/support/model.js';
import { operation } from '../properties/support/operations.js';
import { seed } from '../properties/support/seed.js';

const MODELS_PER_STORE = 4;

const [{ stores, rounds, roundTime }] = await once(process, 'message');
const open = (config) => createFileSystems({ plugins: [s3, gs, azure], config });
const subjects = await Promise.all(
  stores.map(async (store) => ({ ...store, fs: await open(store.config), witness: await open(store.directConfig) })),
);
let nextSeed = seed * 1_000_000;

for (let round = 0; round < rounds; round++) {
  const end = Date.now() + roundTime;
  const counts = await Promise.all(
    subjects.flatMap((subject) => Array.from({ length: MODELS_PER_STORE }, (_, lane) => work(subject, lane, end))),
  );
  const total = (outcome) => counts.reduce((sum, each) => sum + each[outcome], 0);
  process.send({ succeeded: total('succeeded'), failed: total('failed'), ...(await measure()) });
}
for (const { fs, witness } of subjects) await Promise.all([fs.close(), witness.close()]);
process.disconnect();

/** Ends with an empty directory, so that the model holds nothing when memory is measured. */
async function work({ root, ...subject }, lane, end) {
  const { witness } = subject;
  const dir = await witness.resolve(`${root}/${lane}`);
  const model = new Model({ ...subject, dir });
  while (Date.now() < end) await model.apply(fc.sample(operation, { seed: nextSeed++, numRuns: 1, unbiased: true })[0]);
  for await (const staged of witness.listStaged(dir)) await staged.discard();
  await witness.delete(dir, { recursive: true });
  return model.counts;
}

async function measure() {
  // Buffers are freed a moment after the collection that finds them dead.
  for (let pass = 0; pass < 2; pass++) await setTimeout(100, globalThis.gc());
  const { heapUsed, external, rss } = process.memoryUsage();
  const descriptors = readdirSync('/dev/fd')
    .map((name) => fstatIfOpen(Number(name)))
    .filter(Boolean);
  const sockets = descriptors.filter((status) => status.isSocket()).length;
  const MiB = (bytes) => Math.round((10 * bytes) / 2 ** 20) / 10;
  return { heap: MiB(heapUsed), buffers: MiB(external), rss: MiB(rss), sockets, files: descriptors.length - sockets };
}

/** The listing includes its own descriptor, which is closed by now. */
function fstatIfOpen(descriptor) {
  try {
    return fstatSync(descriptor);
  } catch {
    return undefined;
  }
}
