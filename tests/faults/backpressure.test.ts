import { writeFileSync } from 'node:fs';
import { faults } from '@plugfs/fs-testkit';
import { expect } from 'vitest';
import { inChild } from './support/helpers.js';
import { onEachStore } from './support/scene.js';

const UPLOADS = 100;
const CHUNK = 64 * 1024;
/** Outside the budget, for the chunks that a request has on their way from a spill file to its socket. */
const PER_REQUEST = 2 ** 20;

/** Starts uploads from endless sources, and reports once they have come to rest or taken more than `allowed`. */
async function flood({ packageName, config, dir, uploads, chunkSize, allowed, stallFlag }, load) {
  const [{ createFileSystems }, plugin] = await Promise.all([load('@plugfs/fs-core'), load(packageName)]);
  const { setTimeout } = await load('node:timers/promises');
  const { existsSync } = await load('node:fs');
  const fs = await createFileSystems({ plugins: [plugin.default], config });
  await fs.exists(dir);
  const chunk = Buffer.alloc(chunkSize);
  const before = process.memoryUsage().arrayBuffers;
  let taken = 0;
  async function* endless() {
    for (;;) {
      taken += chunk.length;
      yield chunk;
    }
  }
  const writes = Array.from({ length: uploads }, (_, n) =>
    fs.writeFile(`${dir}/${n}`, endless()).catch(({ code }) => code),
  );
  // The sources also rest while a slow server opens the uploads, which is not yet what is tested.
  while (!existsSync(stallFlag) && taken <= allowed) await setTimeout(50);
  for (let last = -1; taken > last && taken <= allowed; await setTimeout(500)) last = taken;
  for (let pass = 0; pass < 2; pass++) await setTimeout(50, globalThis.gc());
  const held = process.memoryUsage().arrayBuffers - before;
  await fs.close();
  return { taken, held, endings: [...new Set(await Promise.all(writes))] };
}

onEachStore((test, { is, packageName, config, partSize }) => {
  test('holds back the sources of 100 uploads that the server never answers', async ({ proxy, dir, scratch }) => {
    const budget = 4 * partSize;
    // A writer has a few chunks in its hands, and may spill one part to disk.
    const allowed = budget + UPLOADS * (3 * CHUNK + partSize);
    const stallFlag = `${await scratch()}/stalled`;
    const stalled = proxy.on(is.part, (request, next) => {
      // Only once: requests still arrive while the folder is being removed.
      if (stalled.hits === 1) writeFileSync(stallFlag, '');
      return faults.stall()(request, next);
    });
    const limited = { ...config(proxy.endpoint), 'fs.transfer.memory': budget, 'io.tmp.dirs': await scratch() };
    const input = { packageName, config: limited, dir, uploads: UPLOADS, chunkSize: CHUNK, allowed, stallFlag };
    const { taken, held, endings } = await inChild(flood, input, { nodeOptions: ['--expose-gc'], timeout: 150_000 });
    expect([stalled.hits > 0, endings]).toEqual([true, ['ABORT_ERR']]);
    expect(taken).toBeLessThanOrEqual(allowed);
    expect(held).toBeLessThanOrEqual(budget + UPLOADS * PER_REQUEST);
  });
});
