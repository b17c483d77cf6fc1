import { createReadStream, statSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Sample } from './job.js';

const REQUEST = / beast: .*?"([A-Z]+) (\S+) HTTP/g;
/** A GET of a bucket is a listing. */
const BUCKET = /^\/[^/?]+\/?(\?|$)/;

export type Counts = Required<Pick<Sample, 'requests' | 'dearRequests'>>;

/** Starts to count by Ceph's own log, which sees every contender, with or without TLS. The result stops it. */
export async function countRequests(log: string): Promise<() => Promise<Counts>> {
  const start = await settledSize(log);
  return async () => {
    await settledSize(log);
    const requests = [...(await text(createReadStream(log, { start }))).matchAll(REQUEST)];
    const dear = requests.filter(([, method = '', path = '']) =>
      method === 'GET' ? BUCKET.test(path) : ['PUT', 'POST'].includes(method),
    );
    return { requests: requests.length, dearRequests: dear.length };
  };
}

/** The gateway logs a request after it has answered. */
async function settledSize(log: string): Promise<number> {
  for (let size = -1; ; await sleep(30)) {
    const before = size;
    size = statSync(log).size;
    if (size === before) return size;
  }
}
