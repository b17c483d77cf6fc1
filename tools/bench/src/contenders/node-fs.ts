import { createReadStream, createWriteStream } from 'node:fs';
import { mkdir, open, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { KiB, MiB } from '../job.js';
import type { Connect } from '../worker/client.js';

/** With larger buffers than Node's defaults, and as durable as plugfs: sync, rename, sync the folder. */
export const synced: Connect = ({ bucket: { uri: folder } }) => ({
  read: (key) => createReadStream(join(folder, key), { highWaterMark: 256 * KiB }),
  async write(key, source) {
    const temp = join(folder, `.${key}`);
    await pipeline(source, createWriteStream(temp, { highWaterMark: MiB, flush: true }));
    await rename(temp, join(folder, key));
    const directory = await open(folder);
    await directory.sync();
    await directory.close();
  },
  get: (key) => readFile(join(folder, key)),
  async put(key, bytes) {
    await mkdir(dirname(join(folder, key)), { recursive: true });
    await writeFile(join(folder, key), bytes);
  },
});
