// Keeps 500 buckets open on each store, and fails if the process ever holds more than the memory budget plus 150 MiB.
// Name stores to measure only those: local, moto, ceph, gcs, azurite.
import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { FileSink, runJob } from '@plugfs/fs-connector';
import { createFileSystems } from '@plugfs/fs-core';

const MIB = 2 ** 20;
const BUCKETS = 500;
const BUDGET = 128;
const LIMIT = BUDGET + 150;
/** Twice the budget, so that it cannot all be held. */
const BYTES = 256 * MIB;

async function fillBuckets({ root, config, compression }) {
  const pluginsDir = fileURLToPath(new URL('../../../plugins', import.meta.url));
  const fs = await createFileSystems({ pluginsDir, config: { ...config, 'fs.transfer.memory': `${BUDGET}mb` } });
  async function* read() {
    for (let position = 1; position <= BYTES / (BUCKETS * 256); position++) {
      const records = Array.from({ length: BUCKETS }, (_, bucket) => `${bucket} ${Math.random()}`.padEnd(255));
      yield { records, position };
    }
  }
  const published = [];
  await runJob(fs, {
    name: 'buckets',
    source: { read },
    sink: new FileSink(`${root}/output`, {
      bucket: (record) => record.slice(0, record.indexOf(' ')),
      rolling: { age: Infinity, idle: Infinity },
      compression,
    }),
    checkpoints: { dir: `${root}/checkpoints`, interval: '5s' },
    onCheckpoint: (checkpoint) => published.push(...checkpoint.published),
  });
  if (published.length !== BUCKETS) throw new Error(`${published.length} files: the buckets did not stay open`);
  const peak = process.resourceUsage().maxRSS / 1024;
  await fs.delete(`${root}/output`, { recursive: true });
  await fs.close();
  return peak;
}

async function measure(label, task) {
  const { stdout } = await promisify(execFile)(process.execPath, [
    fileURLToPath(import.meta.url),
    JSON.stringify(task),
  ]);
  console.log(`${BUCKETS} open buckets, ${label}: peak resident memory ${Math.round(stdout)} MiB of ${LIMIT}`);
  if (!(Number(stdout) <= LIMIT)) process.exitCode = 1;
}

async function measureLocal(compression) {
  const root = await mkdtemp(join(tmpdir(), 'plugfs-bench-'));
  await measure(`local disk, compression ${compression}`, { root, compression }).finally(() =>
    rm(root, { recursive: true }),
  );
}

async function measureServer(name) {
  const { isolateFromClouds, startServers, testServer } = await import('@plugfs/test-servers');
  isolateFromClouds();
  const started = testServer(name) ? undefined : await startServers([name]);
  try {
    const server = testServer(name);
    if (server) await measure(name, { root: await server.createBucket(), config: server.config() });
    else console.log(`${name} was not measured: ${started.skipped[0].remedy}`);
  } finally {
    await started?.stop();
  }
}

const names = process.argv.slice(2);
if (names[0]?.startsWith('{')) console.log(await fillBuckets(JSON.parse(names[0])));
else {
  for (const name of names.length > 0 ? names : ['local', 'moto', 'ceph', 'gcs', 'azurite']) {
    if (name === 'local') for (const compression of ['none', 'gzip']) await measureLocal(compression);
    else await measureServer(name);
  }
}
