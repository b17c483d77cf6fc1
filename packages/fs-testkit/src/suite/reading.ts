import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { ignoring } from '@plugfs/fs-core/plugin';
import { assertAbsent, assertBytes, assertContent, assertFails } from './helpers.js';
import type { Suite } from './trial.js';

export function reading({ test, eachSize }: Suite): void {
  eachSize('gives back what was written, whole and by range', async ({ fs, uri }, size) => {
    const data = randomBytes(size);
    await fs.writeFile(uri, data);
    const progress: unknown[] = [];
    assertBytes(await fs.readFile(uri, { onProgress: (step) => progress.push(step) }), data);
    assert.deepEqual(progress.at(-1), { bytes: size, total: size });

    const ranges = [
      { start: 0, end: 0 },
      { start: 7, end: size - 9 },
      { start: size - 10, end: size + 10 },
      { start: size - 1 },
      { start: size },
      { start: size + 5, end: size + 9 },
      { end: 9 },
    ];
    for (const range of ranges) {
      assertBytes(await buffer(fs.createReadStream(uri, range)), data.subarray(range.start, (range.end ?? size) + 1));
    }
  });

  eachSize('reads at any position, short only at the end', async ({ fs, uri }, size) => {
    const data = randomBytes(size);
    await fs.writeFile(uri, data);
    const file = await fs.open(uri);
    assertBytes(await file.read(10), data.subarray(0, 10));
    assertBytes(await file.readAt(size - 100, 60), data.subarray(size - 100, size - 40));
    assertBytes(await file.read(5), data.subarray(10, 15));
    file.seek(size - 3);
    assertBytes(await file.read(10), data.subarray(-3));
    assert.equal(file.position, size);
    assertBytes(await file.read(10));
    assertBytes(await file.readAt(size + 10, 1));

    const ranges = [size - 5, 0, 4, 50, size].map((offset) => ({ offset, length: offset === 50 ? 0 : 8 }));
    const expected = ranges.map(({ offset, length }) => data.subarray(offset, offset + length));
    assert.deepEqual(await file.readRanges(ranges), expected);
    await file.close();
  });

  test('reads an empty file in every way', async ({ fs, uri }) => {
    await fs.writeFile(uri, '');
    const { type, size } = await fs.stat(uri);
    assert.deepEqual({ type, size }, { type: 'file', size: 0 });
    await assertContent(fs, uri);
    assertBytes(await buffer(fs.createReadStream(uri)));
    const file = await fs.open(uri);
    assertBytes(await file.read(1));
    await file.close();
  });

  test('decodes text', async ({ fs, uri }) => {
    await fs.writeFile(uri, 'größe 🙂');
    assert.equal(await fs.readFile(uri, 'utf8'), 'größe 🙂');
    assert.equal(await fs.readFile(uri, { encoding: 'hex' }), Buffer.from('größe 🙂').toString('hex'));
  });

  test('reports a missing file as ENOENT, with its URI', async ({ fs, uri }) => {
    await assertAbsent(fs, uri);
    assert.equal((await assertFails(fs.stat(uri), 'ENOENT')).uri, uri);
    assert.equal((await assertFails(fs.readFile(uri), 'ENOENT')).uri, uri);
    await assertFails(fs.open(uri), 'ENOENT');
    await assertFails(buffer(fs.createReadStream(uri)), 'ENOENT');
  });

  test('reports a directory as EISDIR', async ({ fs, dir, uri }) => {
    await fs.writeFile(uri, 'child');
    await assertFails(fs.readFile(dir), 'EISDIR');
    await assertFails(fs.open(dir), 'EISDIR');
  });

  eachSize('gives one version or ESTALE when the file is replaced', async ({ fs, uri }, size) => {
    const old = randomBytes(size);
    await fs.writeFile(uri, old);
    const file = await fs.open(uri);
    assertBytes(await file.readAt(0, 10), old.subarray(0, 10));

    async function readWhileReplacing(): Promise<Buffer> {
      const chunks: Buffer[] = [];
      for await (const chunk of fs.createReadStream(uri)) {
        if (chunks.push(chunk) === 1) await fs.writeFile(uri, randomBytes(size));
      }
      return Buffer.concat(chunks);
    }
    const whole = await readWhileReplacing().catch(ignoring('ESTALE'));
    if (whole) assertBytes(whole, old);
    const end = await file.readAt(size - 10, 10).catch(ignoring('ESTALE'));
    if (end) assertBytes(end, old.subarray(-10));
    await file.close();
  });

  test('stops at an aborted signal', async ({ fs, dir, uri }) => {
    await fs.writeFile(uri, 'old');
    const signal = AbortSignal.abort();
    const calls = [
      () => fs.readFile(uri, { signal }),
      () => fs.open(uri, { signal }),
      () => fs.stat(uri, { signal }),
      () => fs.exists(uri, { signal }),
      () => fs.list(dir, { signal })[Symbol.asyncIterator]().next(),
      () => buffer(fs.createReadStream(uri, { signal })),
      () => fs.writeFile(uri, 'new', { signal }),
      () => fs.mkdir(`${dir}/new`, { signal }),
      () => fs.copy(uri, `${dir}/new`, { signal }),
      () => fs.rename(uri, `${dir}/new`, { signal }),
      () => fs.delete(uri, { signal }),
    ];
    for (const call of calls) await assert.rejects(call, { name: 'AbortError', code: 'ABORT_ERR' }, String(call));
    await assertContent(fs, uri, 'old');
    await assertAbsent(fs, `${dir}/new`);
  });
}
