import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { assertAbsent, assertContent, assertFails, streamed, tree } from './helpers.js';
import type { Suite } from './trial.js';

export function writing({ test, eachSize }: Suite): void {
  test('takes every kind of data', async ({ fs, dir }) => {
    const text = 'größe';
    const kinds = {
      text,
      view: new TextEncoder().encode(`..${text}..`).subarray(2, -2),
      blob: new Blob([text]),
      iterable: streamed(Buffer.from(text)),
      nodeStream: Readable.from(['grö', Buffer.from('ße')]),
      webStream: new Blob([text]).stream(),
    };
    for (const [kind, data] of Object.entries(kinds)) {
      await fs.writeFile(`${dir}/${kind}`, data);
      await assertContent(fs, `${dir}/${kind}`, text);
    }
  });

  test('writes streams that are empty, or end exactly with a part', async ({ fs, uri, partSize }) => {
    for (const size of [0, partSize, 2 * partSize]) {
      const data = randomBytes(size);
      await fs.writeFile(uri, streamed(data));
      await assertContent(fs, uri, data);
    }
  });

  eachSize('returns the status that stat gives, and reports progress', async ({ fs, uri }, size) => {
    const old = await fs.writeFile(uri, 'old');
    const progress: unknown[] = [];
    const written = await fs.writeFile(uri, randomBytes(size), { onProgress: (step) => progress.push(step) });
    assert.deepEqual(progress.at(-1), { bytes: size, total: size });
    assert.notEqual(written.version, old.version);
    for (const status of [written, await fs.stat(uri)]) {
      assert.deepEqual([status.uri, status.name, status.type, status.size], [uri, 'file', 'file', size]);
      assert.equal(status.version, written.version);
      assert.ok(Math.abs(status.modified.getTime() - Date.now()) < 3_600_000, `modified is ${status.modified}`);
    }
  });

  eachSize('lets a source reuse its buffer', async ({ fs, uri }, size) => {
    const data = randomBytes(size);
    async function* reusing() {
      const shared = Buffer.alloc(Math.ceil(size / 7));
      for (let offset = 0; offset < size; offset += shared.length)
        yield shared.subarray(0, data.copy(shared, 0, offset));
      shared.fill(0);
    }
    await fs.writeFile(uri, reusing());
    await assertContent(fs, uri, data);
  });

  eachSize('shows nothing of a stream until it finishes', async ({ fs, dir, uri }, size) => {
    const data = randomBytes(size);
    await fs.writeFile(uri, 'old');
    const stream = fs.createWriteStream(uri);
    await new Promise((resolve) => stream.write(data, resolve));
    await assertContent(fs, uri, 'old');
    assert.deepEqual(await tree(fs, dir), ['file']);
    await finished(stream.end('!'));
    await assertContent(fs, uri, data, '!');
  });

  eachSize("keeps the old content when the source fails, and throws the source's error", async ({ fs, uri }, size) => {
    const failure = Object.assign(new Error('source failed'), { code: 'ECONNRESET' });
    await fs.writeFile(uri, 'old');
    const source = streamed(randomBytes(size), () => Promise.reject(failure));
    await assert.rejects(fs.writeFile(uri, source), (error) => error === failure);
    await assertContent(fs, uri, 'old');
  });

  eachSize('keeps the old content when aborted while the source is idle', async ({ fs, uri }, size) => {
    await fs.writeFile(uri, 'old');
    const controller = new AbortController();
    const source = streamed(randomBytes(size), () => new Promise(() => setTimeout(() => controller.abort(), 10)));
    await assert.rejects(fs.writeFile(uri, source, { signal: controller.signal }), { name: 'AbortError' });
    await assertContent(fs, uri, 'old');
  });

  eachSize('publishes nothing of a destroyed stream', async ({ fs, uri }, size) => {
    const stream = fs.createWriteStream(uri);
    await new Promise((resolve) => stream.write(randomBytes(size), resolve));
    await new Promise((resolve) => stream.destroy().once('close', resolve));
    await assertAbsent(fs, uri);
  });

  eachSize('publishes nothing when the length is not the declared size', async ({ fs, uri }, size) => {
    const data = randomBytes(size);
    await assertFails(fs.writeFile(uri, streamed(data), { size: size + 1 }), 'EINVAL');
    await assertFails(fs.writeFile(uri, streamed(data), { size: size - 1 }), 'EINVAL');
    await assertAbsent(fs, uri);
  });

  eachSize('stores the content type and metadata, and shows no more than those', async ({ fs, uri, traits }, size) => {
    const attributes = { contentType: 'application/x-test', metadata: { owner: 'a b+c%20;=', n1: '007' } };
    const write = fs.writeFile(uri, randomBytes(size), attributes);
    if (!traits.metadata) {
      await assertFails(write, 'ENOTSUP');
      return assertAbsent(fs, uri);
    }
    await write;
    const { contentType, metadata } = await fs.stat(uri);
    assert.deepEqual({ contentType, metadata }, attributes);

    await fs.writeFile(uri, 'plain');
    assert.deepEqual((await fs.stat(uri)).metadata ?? {}, {});
  });

  test('takes the content type from the extension', async ({ fs, dir }) => {
    await fs.writeFile(`${dir}/a.json`, '{}');
    assert.match((await fs.stat(`${dir}/a.json`)).contentType ?? '', /^application\/json/);
  });

  eachSize("ends with one writer's whole file when two write at once", async ({ fs, uri, another }, size) => {
    const [mine, theirs] = [randomBytes(size), randomBytes(size)];
    const rival = await another();
    const source = streamed(mine, () => rival.writeFile(uri, theirs));
    // Some stores discard the parts of an unfinished write when another is published.
    const [outcome] = await Promise.allSettled([fs.writeFile(uri, source)]);
    if (outcome.status === 'rejected') await assertFails(Promise.reject(outcome.reason), 'ESTALE');
    await assertContent(fs, uri, outcome.status === 'fulfilled' ? mine : theirs);
  });
}
