import { join } from 'node:path';
import { type Job, KiB, NAME, type Work } from '../job.js';
import { type Client, inParallel, type Range } from './client.js';
import { check, checkAt, content, contentAt } from './content.js';

const FILES_AT_ONCE = 32;
const RANGE = 16 * KiB;

type Perform = (client: Required<Client>, job: Job) => Promise<unknown>;

/** The timed span. What a work reads, it checks as it goes; what it writes, the runner reads back afterwards. */
export const WORKS: Record<Work, Perform> = {
  read: (client, { size }) => check(client.read(NAME), size),
  write: (client, { size }) => client.write(NAME, content(size)),
  download: (client, { folder }) => client.download(NAME, join(folder, NAME)),
  treeUp: (client, { folder }) => client.uploadTree(join(folder, NAME), NAME),
  treeDown: (client, { folder }) => client.downloadTree(NAME, join(folder, NAME)),
  putFiles: (client, job) => eachFile(job, (key, offset) => client.put(key, contentAt(offset, job.size))),
  getFiles: (client, job) => eachFile(job, async (key, offset) => check([await client.get(key)], job.size, offset)),

  async putAndGetFiles(client, job) {
    await WORKS.putFiles(client, job);
    await WORKS.getFiles(client, job);
  },

  async list(client, { count }) {
    const found = await client.list(NAME);
    if (found !== count) throw new Error(`${found} files instead of ${count}`);
  },

  async firstByte(client) {
    for await (const chunk of client.read(NAME)) if (chunk.length > 0) return checkAt(0, chunk);
    throw new Error('no byte came');
  },

  async ranges(client, job) {
    const ranges = scatter(job);
    const results = await client.readRanges(NAME, ranges);
    for (const [index, { offset, length }] of ranges.entries()) {
      await check(results.slice(index, index + 1), length, offset);
    }
  },
};

/** Each file starts at another offset of the content, so no two are alike. */
function eachFile({ count = 0 }: Job, action: (key: string, offset: number) => Promise<unknown>): Promise<void> {
  return inParallel(Array(count).keys(), FILES_AT_ONCE, (index) => action(fileKey(index), index));
}

export function fileKey(index: number): string {
  return `${NAME}/${index % 20}/${index}`;
}

/** Steps of the golden ratio cover the file evenly and out of order, which leaves no neighbours to merge. */
function scatter({ size, count = 0 }: Job): Range[] {
  const offsetOf = (index: number) => Math.floor(((index * 0.618_033_988_75) % 1) * (size - RANGE));
  return Array.from({ length: count }, (_, index) => ({ offset: offsetOf(index), length: RANGE }));
}
