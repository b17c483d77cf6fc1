/** `npm run servers [name...]`: keeps servers running until Ctrl-C, for test runs to reuse. */
import { setTimeout as sleep } from 'node:timers/promises';
import { keptEndpoints, recordKept } from './kept.js';
import { startServers } from './start.js';
import { removeBuckets } from './test-server.js';

const MINUTE = 60_000;
const BUCKET_LIFE = 30 * MINUTE;

if (keptEndpoints()) {
  console.error('Servers are being kept already:', keptEndpoints());
  process.exit(1);
}

const names = process.argv.slice(2);
const servers = await startServers(names.length > 0 ? names : undefined);
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.once(signal, () => servers.stop().then(() => process.exit()));
}
recordKept(servers.endpoints);
for (const [name, endpoint] of Object.entries(servers.endpoints)) console.log(`${name.padEnd(8)} ${endpoint}`);
for (const { name, remedy } of servers.skipped) console.log(`${name.padEnd(8)} skipped: ${remedy}`);
console.log(`Test runs now use these servers. Stop them with Ctrl-C or: kill ${process.pid}`);

// A run removes its own buckets. This is for those that were killed, since the data is in memory.
for (;;) {
  await sleep(5 * MINUTE);
  await removeBuckets(servers.endpoints, (runId) => Number.parseInt(runId, 10) < Date.now() - BUCKET_LIFE);
}
