import { pipeline } from 'node:stream/promises';
import { Storage } from '@google-cloud/storage';
import type { Job } from '../job.js';
import type { Client, Connect } from '../worker/client.js';

export const stock: Connect = (job) => connect(job);

/** For setting up and reading back, where its slow CRC32C would only make the run longer. */
export const unchecked: Connect = (job) => connect(job, { validation: false });

function connect({ bucket: { uri, config } }: Job, options = {}): Client {
  // With an endpoint of its own and a project, the client looks for no credentials.
  const storage = new Storage({ apiEndpoint: config['gs.storage.root.url'], projectId: 'bench' });
  const bucket = storage.bucket(new URL(uri).host);
  return {
    read: (key) => bucket.file(key).createReadStream(options),
    write: (key, source) => pipeline(source, bucket.file(key).createWriteStream(options)),
  };
}
