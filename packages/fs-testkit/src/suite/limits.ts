import { randomBytes } from 'node:crypto';
import { assertContent, assertFails, resumed, streamed } from './helpers.js';
import type { Suite, Trial } from './trial.js';

export function limits({ test, eachSize }: Suite): void {
  eachSize('recovers and copies over one connection', async (trial, size) => {
    const { dir, uri } = trial;
    const fs = await limited(trial, { total: '1' });
    const data = randomBytes(size);
    const out = await fs.createRecoverable(uri);
    await out.write(data);
    const handle = await out.persist();
    await fs.writeFile(`${dir}/checkpoint`, handle);
    await out.close();
    await fs.commit(await resumed(fs, await fs.readFile(`${dir}/checkpoint`, 'utf8'), 'end'));
    await fs.copy(uri, `${dir}/copy`);
    await assertContent(fs, `${dir}/copy`, data, 'end');
  });

  eachSize('keeps the old content when an idle write is evicted', async (trial, size) => {
    const { dir, uri } = trial;
    await trial.fs.writeFile(uri, 'old');
    const fs = await limited(trial, { output: '1', 'stream-timeout': '50' });
    let waiter: Promise<unknown> | undefined;
    const source = streamed(randomBytes(size), () => (waiter = fs.writeFile(`${dir}/waiter`, 'next')));
    await assertFails(fs.writeFile(uri, source), 'ETIMEDOUT');
    await waiter;
    await assertContent(fs, uri, 'old');
    await assertContent(fs, `${dir}/waiter`, 'next');
  });

  test('moves a file of several parts with no memory to spare', async ({ uri, partSize, another }) => {
    const fs = await another({ 'fs.transfer.memory': '0' });
    const data = randomBytes(2 * partSize + 100);
    await fs.writeFile(uri, streamed(data));
    await assertContent(fs, uri, data);
  });
}

function limited({ dir, another }: Trial, values: Record<string, string>) {
  const [scheme] = dir.split(':');
  return another(
    Object.fromEntries(Object.entries(values).map(([key, value]) => [`fs.${scheme}.limit.${key}`, value])),
  );
}
