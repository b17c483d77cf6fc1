/** `npm run scale`: the time and the live heap of listing and deleting 10,000 and 100,000 entries. */
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inChild } from '../faults/support/helpers.js';
import { listAndDelete } from './many-entries.js';

const MAX_TIME_RATIO = 15;
const MAX_EXTRA_HEAP_MIB = 5;

async function run(store, count, nodeOptions) {
  const folder = store === 'local disk' ? await mkdtemp(join(tmpdir(), 'plugfs-scale-')) : undefined;
  try {
    return await inChild(listAndDelete, { count, folder }, { nodeOptions, timeout: 600_000 });
  } finally {
    if (folder) await rm(folder, { recursive: true, force: true });
  }
}

const rows = {};
for (const store of ['local disk', 'engine']) {
  const timed = [await run(store, 10_000, []), await run(store, 100_000, [])];
  const weighed = [await run(store, 10_000, ['--expose-gc']), await run(store, 100_000, ['--expose-gc'])];
  for (const step of ['list', 'delete']) {
    const [fewMs, manyMs] = timed.map((result) => result[step].ms);
    const [fewMiB, manyMiB] = weighed.map((result) => Number(result[step].heapMiB.toFixed(1)));
    const ok =
      timed[1][step].entries === 100_000 && manyMs <= MAX_TIME_RATIO * fewMs && manyMiB <= fewMiB + MAX_EXTRA_HEAP_MIB;
    rows[`${store}, ${step}`] = {
      '10,000: ms': fewMs,
      '100,000: ms': manyMs,
      '10,000: MiB': fewMiB,
      '100,000: MiB': manyMiB,
      ok,
    };
    if (!ok) process.exitCode = 1;
  }
}
console.table(rows);
