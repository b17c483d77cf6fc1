import { fork } from 'node:child_process';
import { once } from 'node:events';
import { expect, it } from 'vitest';
import { scratchFolder } from '../faults/support/scene.js';
import { objectStores } from '../faults/support/stores.js';
import { injectChaos } from '../properties/support/chaos.js';
import { seed } from '../properties/support/seed.js';

const MINUTES = Number(process.env.PLUGFS_SOAK_MINUTES || 10);
if (!(MINUTES > 0)) throw new Error('PLUGFS_SOAK_MINUTES must be a number above 0');

const ROUNDS = 12;
/** Once a round is over, its last operations get this long before they count as hung. */
const GRACE = 120_000;
/** How far the last quarter may lie above the second, in MiB or by count. The first quarter warms up. */
const SLACK = { heap: 4, buffers: 4, rss: 64, sockets: 16, files: 0 };

it(`keeps memory, sockets and descriptors flat for ${MINUTES} min of faults`, async ({ onTestFinished }) => {
  const stores = [{ root: await scratchFolder(onTestFinished), partSize: 2 ** 18 }];
  const proxies = [];
  for (const { server, config, startProxy, timeoutKey, retries, partSize } of objectStores()) {
    const proxy = await startProxy();
    onTestFinished(() => proxy.close());
    proxies.push({ proxy, name: server.name, struck: injectChaos(proxy, seed) });
    stores.push({
      root: await server.createBucket(),
      partSize,
      faulty: true,
      config: { ...config(proxy.endpoint), [timeoutKey]: '2s', ...retries(2) },
      directConfig: config(server.endpoint),
    });
  }

  // Under faults some clean-ups fail, and each would warn.
  const execArgv = ['--expose-gc', '--disable-warning=PlugfsWarning'];
  const worker = fork(new URL('worker.js', import.meta.url), { execArgv });
  const roundTime = (MINUTES * 60_000) / ROUNDS;
  const watchdog = setTimeout(() => worker.kill('SIGKILL'), roundTime + GRACE);
  onTestFinished(() => clearTimeout(watchdog));
  const samples = [];
  worker.on('message', (sample) => {
    watchdog.refresh();
    if (samples.push(sample) === 1) printRow('round', Object.keys(sample));
    printRow(samples.length, Object.values(sample));
    for (const { proxy } of proxies) proxy.requests.length = 0;
  });
  worker.send({ stores, rounds: ROUNDS, roundTime });
  const [code, signal] = await once(worker, 'exit');
  for (const { name, struck } of proxies) console.log(`Faults on ${name}: ${JSON.stringify(struck)}`);

  expect(signal, 'the worker hung').toBe(null);
  expect(code, 'the worker failed; its error is above').toBe(0);
  expect(samples.filter(({ succeeded }) => succeeded > 0)).toHaveLength(ROUNDS);
  for (const { name, struck } of proxies) expect(struck, `faults on ${name}`).not.toEqual({});
  for (const [measure, slack] of Object.entries(SLACK)) {
    // The least of a quarter: a leak raises it, while a pool that is full for a moment does not.
    const least = (quarter) =>
      Math.min(
        ...samples
          .slice((quarter * ROUNDS) / 4)
          .slice(0, ROUNDS / 4)
          .map((sample) => sample[measure]),
      );
    expect.soft(least(3), `${measure} grew`).toBeLessThanOrEqual(least(1) + slack);
  }
});

function printRow(label, cells) {
  console.log([label, ...cells].map((cell) => String(cell).padStart(10)).join(''));
}
