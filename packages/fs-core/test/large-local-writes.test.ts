import { randomBytes } from 'node:crypto';
import { open as openFile, readdir, readFile } from 'node:fs/promises';
import { expect, it, onTestFinished, vi } from 'vitest';
import { failure, open, scratch, testPlugin } from './support.js';

const MIB = 2 ** 20;
const DATA = randomBytes(20 * MIB);
const SIZES = [1, 70_000, 65_536, 900_000, MIB, 3, 2 * MIB + 1, 500_000];

/** One buffer that is overwritten for each chunk, as a caller may do. */
function* reusedChunks() {
  const buffer = Buffer.alloc(3 * MIB);
  for (let [offset, index] = [0, 0]; offset < DATA.length; index++) {
    const length = DATA.copy(buffer, 0, offset, offset + SIZES[index % SIZES.length]);
    offset += length;
    yield buffer.subarray(0, length);
  }
}

async function openWithBudget(limit) {
  let memory;
  const create = (context) => {
    ({ memory } = context);
    return testPlugin().create();
  };
  const fs = await open({ plugins: [testPlugin({}, { create })], config: { 'fs.transfer.memory': limit } });
  await fs.describe('test://budget');
  return { fs, expectBudgetFree: () => expect(memory.tryReserve(memory.limit)).toBe(true) };
}

it.each(['1kb', '128mb'])('keeps chunks of every size in order, with a budget of %s', async (limit) => {
  const [{ fs, expectBudgetFree }, dir] = [await openWithBudget(limit), await scratch()];
  await fs.writeFile(`${dir}/plain`, reusedChunks());
  const out = await fs.createRecoverable(`${dir}/recoverable`);
  for (const chunk of reusedChunks()) await out.write(chunk);
  const handle = await out.persist();
  expectBudgetFree();
  await fs.commit(handle);
  for (const name of ['plain', 'recoverable']) expect((await readFile(`${dir}/${name}`)).equals(DATA)).toBe(true);
});

// No real disk fails on demand, and the system reports such a failure only once.
it.each(['write', 'datasync'])('publishes nothing when one %s in the background fails', async (call) => {
  const [{ fs, expectBudgetFree }, dir] = [await openWithBudget('128mb'), await scratch({ file: 'old' })];
  await using sample = await openFile(dir);
  const spy = vi.spyOn(Object.getPrototypeOf(sample), call);
  onTestFinished(() => spy.mockRestore());
  function* source() {
    yield DATA.subarray(0, 4 * MIB);
    spy.mockRejectedValueOnce(new Error('the disk failed'));
    yield* reusedChunks();
  }
  await expect(fs.writeFile(`${dir}/file`, source())).rejects.toMatchObject(failure('EIO', /the disk failed/));
  expect([await readdir(dir), await readFile(`${dir}/file`, 'utf8')]).toEqual([['file'], 'old']);
  expectBudgetFree();
});
