/** One contender's process: does the job in its argument once, and prints a sample. */
import { subscribe } from 'node:diagnostics_channel';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Job, Sample } from '../job.js';
import type { Client } from './client.js';
import { cpuSeconds, peakMiB } from './usage.js';
import { WORKS } from './works.js';

const job: Job = JSON.parse(process.argv[2] ?? '');
const [module, name] = job.client;
const client: Client = await (await import(`../contenders/${module}.js`))[name](job);

// For servers that keep no log. Counted where they are sent, and not by the contender's own account.
let requests: number | undefined;
const channels = job.bucket.uri.startsWith('s3:') ? [] : ['http.client.request.start', 'undici:client:sendHeaders'];
for (const channel of channels) {
  subscribe(channel, () => (requests = (requests ?? 0) + 1));
}

const fromLaunch = job.work === 'firstByte';
const start = fromLaunch ? { time: 0, cpu: 0 } : { time: performance.now(), cpu: cpuSeconds() };
await WORKS[job.work](client as Required<Client>, job);
const sample: Sample = {
  seconds: (performance.now() - start.time) / 1000 - (client.program?.startSeconds ?? 0),
  cpuSeconds: cpuSeconds() - start.cpu + (client.program?.cpuSeconds ?? 0),
  peakMiB: client.program?.peakMiB ?? peakMiB(process.pid),
  requests,
};

// A read-ahead that carries on after its reader has left must get the time to show on the link.
if (fromLaunch) await sleep(200);
process.stdout.write(`${JSON.stringify(sample)}\n`, () => process.exit());
