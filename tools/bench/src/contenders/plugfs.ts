import { createFileSystems } from '@plugfs/fs-core';
import { type Job, MiB } from '../job.js';
import type { Client, Connect } from '../worker/client.js';

const PERSIST_EVERY = 32 * MiB;

async function open({ bucket, home }: Job, extra = {}) {
  const fs = await createFileSystems({ pluginsDir: home, config: { ...bucket.config, ...extra } });
  return { fs, uri: (key: string) => `${bucket.uri}/${key}` };
}

export const plain: Connect = (job) => connect(job);

export const composite: Connect = (job) => connect(job, { 'gs.upload.composite': 'true' });

async function connect(job: Job, extra = {}): Promise<Client> {
  const { fs, uri } = await open(job, extra);
  // A plugin loads on first use. The peers' code is loaded before the clock starts too.
  if (job.work !== 'firstByte') await fs.describe(job.bucket.uri);
  return {
    read: (key) => fs.createReadStream(uri(key)),
    write: (key, source) => fs.writeFile(uri(key), source),
    get: (key) => fs.readFile(uri(key)),
    put: (key, bytes) => fs.writeFile(uri(key), bytes),
    download: (key, path) => fs.copy(uri(key), path),
    readRanges: async (key, ranges) => (await fs.open(uri(key))).readRanges(ranges),
    uploadTree: (path, key) => fs.copy(path, uri(key), { recursive: true }),
    downloadTree: (key, path) => fs.copy(uri(key), path, { recursive: true }),
  };
}

/** The multipart strategy is the default on AWS. On Ceph it has to be asked for. */
export const recoverable: Connect = async (job) => {
  const { fs, uri } = await open(job, { 's3.recoverable.strategy': 'multipart' });
  await fs.describe(job.bucket.uri);
  return {
    async write(key, source) {
      const out = await fs.createRecoverable(uri(key));
      for await (const chunk of source) {
        if (out.position > 0 && out.position % PERSIST_EVERY === 0) await out.persist();
        await out.write(chunk);
      }
      await fs.commit(await out.closeForCommit());
    },
  } satisfies Client;
};
