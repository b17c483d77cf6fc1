import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { faults } from '@plugfs/fs-testkit';
import { expect } from 'vitest';
import { assertBytes } from './support/helpers.js';
import { onEachStore } from './support/scene.js';

const MiB = 2 ** 20;
const [FIRST, SECOND] = [randomBytes(14 * MiB + 1), randomBytes(12 * MiB)];

onEachStore((test, { is }) => {
  test('keeps apart the bytes of transfers that share their buffers, though connections are cut', async (scene) => {
    const { connect, direct, proxy, dir, scratch } = scene;
    await Promise.all([direct.writeFile(`${dir}/first`, FIRST), direct.writeFile(`${dir}/second`, SECOND)]);
    let downloads = 0;
    const cuts = proxy.on((request) => is.download(request) && ++downloads % 9 === 0, faults.cutBody(400_000));
    // So small that each buffer is used many times.
    const fs = await connect({ 'fs.transfer.memory': '24mb' });
    const folder = await scratch();

    // A stream's consumer may keep its chunks for good.
    const kept = await fs.createReadStream(`${dir}/first`).toArray();
    const [alsoKept] = await Promise.all([
      fs.createReadStream(`${dir}/second`).toArray(),
      fs.copy(`${dir}/first`, `${folder}/first`),
      fs.copy(`${dir}/second`, `${folder}/second`),
      fs.writeFile(`${dir}/third`, SECOND),
    ]);

    assertBytes(Buffer.concat(kept), FIRST);
    assertBytes(Buffer.concat(alsoKept), SECOND);
    assertBytes(await readFile(`${folder}/first`), FIRST);
    assertBytes(await readFile(`${folder}/second`), SECOND);
    assertBytes(await direct.readFile(`${dir}/third`), SECOND);
    expect(cuts.hits).toBeGreaterThan(0);
  });

  test('loses nothing when a consumer moves each chunk away, as to a worker', async ({ fs, direct, uri }) => {
    await direct.writeFile(uri, FIRST);
    const moved = [];
    await new Promise((resolve, reject) => {
      const move = (chunk) => moved.push(structuredClone(chunk, { transfer: [chunk.buffer] }));
      fs.createReadStream(uri).on('data', move).on('end', resolve).on('error', reject);
    });
    assertBytes(Buffer.concat(moved), FIRST);
  });
});
