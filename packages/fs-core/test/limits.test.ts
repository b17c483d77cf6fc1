import { once } from 'node:events';
import { readdir } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { finished } from 'node:stream/promises';
import { describe, expect, it } from 'vitest';
import { failure, open, scratch } from './support.js';

async function limited(limit) {
  const dir = await scratch({ small: 'small', large: Buffer.alloc(5 * 2 ** 20) });
  return { dir, fs: await open({ config: { 'fs.file.limit': limit } }) };
}

async function openedStream(fs, uri) {
  const stream = fs.createReadStream(uri);
  await once(stream, 'readable');
  return stream;
}

describe('connection limits', () => {
  it('holds a slot until the stream closes, and explains a wait that timed out', async () => {
    const { fs, dir } = await limited({ total: 1, timeout: 20 });
    const stream = await openedStream(fs, `${dir}/small`);
    const why = /20 ms.*1 reading and 0 writing.*fs\.file\.limit\.total: 1/;
    await expect(fs.writeFile(`${dir}/new`, '')).rejects.toMatchObject(failure('ETIMEDOUT', why));
    expect(await fs.exists(`${dir}/small`)).toBe(true);
    await once(stream.destroy(), 'close');
    await fs.writeFile(`${dir}/new`, '');
  });

  it('does not let a waiting reader hold up a writer', async () => {
    const { fs, dir } = await limited({ total: 2, input: 1 });
    const stream = await openedStream(fs, `${dir}/small`);
    const waiting = fs.readFile(`${dir}/small`, 'utf8');
    await fs.writeFile(`${dir}/small`, 'newer');
    stream.destroy();
    expect(await waiting).toBe('newer');
  });

  it('evicts an idle stream for a waiter. With no listener, it fails at its next use', async () => {
    const { fs, dir } = await limited({ total: 1, 'stream-timeout': 200 });
    const stream = await openedStream(fs, `${dir}/large`);
    expect(await fs.readFile(`${dir}/small`, 'utf8')).toBe('small');
    await expect(buffer(stream)).rejects.toMatchObject(failure('ETIMEDOUT', /stream-timeout/));
  });

  it('copies and reads ranges over one slot', async () => {
    const { fs, dir } = await limited({ total: 1 });
    const file = await fs.open(`${dir}/small`);
    await fs.copyFiles(['a', 'b'].map((name) => ({ from: `${dir}/large`, to: `${dir}/${name}` })));
    expect((await fs.stat(`${dir}/b`)).size).toBe(5 * 2 ** 20);
    expect(String(await file.readAt(1, 2))).toBe('ma');
  });
});

describe('close', () => {
  it('does not wait for a list of copies that has gone silent', async () => {
    const { fs, dir } = await limited({});
    let closed;
    async function* pairs() {
      yield { from: `${dir}/small`, to: `${dir}/copy` };
      closed = fs.close();
      await new Promise(() => {});
    }
    await expect(fs.copyFiles(pairs())).rejects.toMatchObject(failure('ABORT_ERR'));
    await closed;
  });

  it('aborts what is running, leaves no litter, and keeps what was persisted', async () => {
    const { fs, dir } = await limited({});
    const stream = fs.createWriteStream(`${dir}/streamed`);
    await new Promise((resolve) => stream.write('data', resolve));
    const [kept, unsaved] = [await fs.createRecoverable(`${dir}/kept`), await fs.createRecoverable(`${dir}/unsaved`)];
    await kept.write('data');
    const handle = await kept.persist();
    await openedStream(fs, `${dir}/large`);
    await fs.close();

    await expect(finished(stream.end())).rejects.toMatchObject(failure('ABORT_ERR', /fs\.close/));
    await expect(unsaved.write('late')).rejects.toMatchObject(failure('ABORT_ERR', /fs\.close/));
    await expect(fs.stat(dir)).rejects.toMatchObject(failure('EINVAL', /fs\.close/));
    await (await open()).commit(handle);
    expect((await readdir(dir)).sort()).toEqual(['kept', 'large', 'small']);
  });
});
