import { faults } from '@plugfs/fs-testkit';
import { expect } from 'vitest';
import { inChild } from './support/helpers.js';
import { onEachStore } from './support/scene.js';

/**
 * Uses the store, and returns what still keeps the process alive after that. The proxy never closes a connection and
 * timeouts are a minute long, so whatever is left would also make `inChild` fail.
 */
async function useAndLeave({ packageName, config, uri, size, close }, load) {
  const [{ createFileSystems }, plugin] = await Promise.all([load('@plugfs/fs-core'), load(packageName)]);
  const { once } = await load('node:events');
  const { setTimeout } = await load('node:timers/promises');
  const fs = await createFileSystems({ plugins: [plugin.default], config });
  await fs.writeFile(uri, Buffer.alloc(size));
  await Promise.all([fs.readFile(uri), fs.exists(`${uri}-missing`)]);
  if (close) {
    fs.readFile(`${uri}-silent`).catch(() => {});
    await once(
      fs.createReadStream(uri).on('error', () => {}),
      'readable',
    );
    fs.createWriteStream(`${uri}-unfinished`)
      .on('error', () => {})
      .write(Buffer.alloc(size));
    await (await fs.createRecoverable(`${uri}-open`)).write('text');
    await fs.close();
  }
  // Closing a socket takes a turn of the event loop.
  await setTimeout(100);
  await new Promise(setImmediate);
  return process.getActiveResourcesInfo().filter((kind) => /TCP|Timeout/.test(kind));
}

onEachStore((test, { packageName, config, partSize }) => {
  const cases = { 'after close, whatever was under way': true, 'without close, though connections are idle': false };
  for (const [title, close] of Object.entries(cases)) {
    test(`lets the process exit ${title}`, async ({ proxy, uri }) => {
      proxy.on(/-silent/, faults.stall());
      const input = { packageName, config: config(proxy.endpoint), uri, size: partSize + 1, close };
      expect(await inChild(useAndLeave, input)).toEqual([]);
    });
  }
});
