import { randomBytes } from 'node:crypto';
import { faults } from '@plugfs/fs-testkit';
import { expect } from 'vitest';
import { assertBytes, collect, streamed } from './support/helpers.js';
import { eventually, onEachStore } from './support/scene.js';

onEachStore((test, { is, partSize, timeoutKey }) => {
  const data = randomBytes(2 * partSize + 100);

  async function expectUntouched({ fs, direct, proxy, dir, uri }) {
    await eventually(() => expect(proxy.inFlight).toBe(0));
    await fs.close();
    expect(await direct.readFile(uri, 'utf8')).toBe('old');
    expect(await collect(direct.listStaged(dir))).toEqual([]);
  }

  /** Ends the source only when the server has seen a part of it. */
  const afterAPart = (proxy, last) =>
    streamed(data, () => eventually(() => expect(proxy.requests.some(is.part)).toBe(true)).then(last));

  test('keeps the old file when the source dies with parts under way', async (scene) => {
    const { fs, direct, proxy, uri } = scene;
    await direct.writeFile(uri, 'old');
    const failure = new Error('source failed');
    const die = () => Promise.reject(failure);
    await expect(fs.writeFile(uri, streamed(data.subarray(0, 1024), die))).rejects.toBe(failure);
    await expect(fs.writeFile(uri, afterAPart(proxy, die))).rejects.toBe(failure);
    await expectUntouched(scene);
  });

  test('leaves no upload open when the source ends before its declared size', async (scene) => {
    const { fs, direct, proxy, uri } = scene;
    await direct.writeFile(uri, 'old');
    await expect(fs.writeFile(uri, afterAPart(proxy), { size: 4 * partSize })).rejects.toMatchObject({
      code: 'EINVAL',
    });
    await expectUntouched(scene);
  });

  test('aborts while the source is idle and the server silent, and frees its sockets', async (scene) => {
    const { fs, direct, proxy, uri } = scene;
    await direct.writeFile(uri, 'old');
    proxy.on(is.part, faults.stall());
    const controller = new AbortController();
    const source = streamed(data, () => new Promise(() => {}));
    const write = fs.writeFile(uri, source, { signal: controller.signal });
    await eventually(() => expect(proxy.requests.some(is.part)).toBe(true));
    controller.abort();
    await expect(write).rejects.toMatchObject({ name: 'AbortError' });
    await expectUntouched(scene);
  });

  for (const step of ['part', 'largePublish']) {
    test(`keeps the old file when every ${step} request fails`, async (scene) => {
      const { fs, direct, proxy, uri } = scene;
      await direct.writeFile(uri, 'old');
      proxy.on(is[step], faults.answer(500));
      await expect(fs.writeFile(uri, data.subarray(partSize))).rejects.toMatchObject({ code: 'EIO', uri });
      await expectUntouched(scene);
    });
  }

  test('sends a part again after a drop, a silence and a 503', async ({ connect, direct, proxy, uri }) => {
    const fs = await connect({ [timeoutKey]: '3s' });
    const troubles = [faults.dropRequest(), faults.stall(), faults.answer(503)];
    const rules = troubles.map((fault) => proxy.on(is.part, fault, { times: 1 }));
    await fs.writeFile(uri, streamed(data));
    expect(rules.map(({ hits }) => hits)).toEqual([1, 1, 1]);
    assertBytes(await direct.readFile(uri), data);
  });

  test('keeps what was persisted when the network fails for good', async ({ fs, direct, proxy, uri }) => {
    const out = await fs.createRecoverable(uri);
    await out.write(data.subarray(partSize));
    const handle = await out.persist();
    const outage = proxy.on((request) => !is.removal(request), faults.answer(500));
    await expect(out.write('lost').then(() => out.persist())).rejects.toMatchObject({ code: 'EIO' });
    await out.close();
    await expect(fs.commit(handle)).rejects.toMatchObject({ code: 'EIO' });
    outage.remove();
    await fs.commit(handle);
    assertBytes(await direct.readFile(uri), data.subarray(partSize));
  });

  test('publishes an empty stream and an empty recoverable write without parts', async ({ fs, direct, proxy, dir }) => {
    await fs.writeFile(`${dir}/stream`, streamed(Buffer.alloc(0)));
    await fs.commit(await (await fs.createRecoverable(`${dir}/recoverable`)).closeForCommit());
    expect((await collect(direct.list(dir))).map(({ size }) => size)).toEqual([0, 0]);
    const ours = proxy.requests.filter(({ path }) => /(stream|recoverable)$/.test(path));
    expect(ours.filter(is.largePublish)).toEqual([]);
  });
});
