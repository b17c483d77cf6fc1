import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { FileSink, runJob } from '@plugfs/fs-connector';
import { FileSystemError } from '@plugfs/fs-core';
import { memoryPlugin } from '@plugfs/fs-testkit';
import { describe, expect, it } from 'vitest';
import { batches, contentsOf, crash, failure, filesIn, patched, setUp } from './support.js';

const largeState = { text: 'x'.repeat(30_000) };
const fenced = failure('ESTALE', 'another instance');

describe('checkpoints', () => {
  it.each(['state.checkpoints.dir', 'execution.checkpointing.dir'])('follow %s and its sibling keys', async (key) => {
    const { dir } = await setUp();
    const { run } = await setUp({
      [key]: `${dir}/configured`,
      'execution.checkpointing': { interval: '0s', mode: 'EXACTLY_ONCE', 'num-retained': 2 },
    });
    await run({ source: batches(['a'], ['b']), checkpoints: undefined });
    expect(filesIn(`${dir}/configured`)).toEqual(['job/chk-4/_metadata', 'job/chk-5/_metadata']);
  });

  it.each([
    [{}, 'execution.checkpointing.dir'],
    [{ 'execution.checkpointing.mode': 'TWICE' }, 'execution.checkpointing.mode'],
  ])('need a sound configuration: %o', async (config, key) => {
    const { run } = await setUp(config);
    await expect(run({ source: batches(), checkpoints: undefined })).rejects.toMatchObject(failure('ERR_CONFIG', key));
  });

  it('keep large state in a file beside _metadata', async () => {
    const { run, checkpoints } = await setUp();
    await run({ source: batches(['a']), state: largeState });
    expect(filesIn(checkpoints)).toEqual(['chk-4/_metadata', expect.stringMatching(/^chk-4\/_state-/)]);
    expect(readFileSync(`${checkpoints}/chk-4/_metadata`).length).toBeLessThan(1000);
    expect((await run({ source: batches() })).state).toEqual(largeState);
  });

  it('give state files entropy, and remove even one whose _metadata was never written', async () => {
    const memory = memoryPlugin({ partSize: 2 ** 20, engine: { entropy: { key: '_entropy_', length: 6 } } });
    const { fs, out } = await setUp({}, [memory]);
    const job = {
      name: 'job',
      source: batches(['a'], ['b']),
      sink: new FileSink(out),
      state: largeState,
      checkpoints: { dir: 'mem://bucket/_entropy_/checkpoints', interval: 0 },
    };
    const writeFile = (uri, ...rest) =>
      uri.endsWith('chk-3/_metadata') ? Promise.reject(crash) : fs.writeFile(uri, ...rest);
    await expect(runJob(patched(fs, { writeFile }), job)).rejects.toBe(crash);
    const stateFiles = () =>
      memory
        .bucket('bucket')
        .keys()
        .filter((key) => key.includes('_state'));
    expect(new Set(stateFiles().map((key) => key.slice(0, 6))).size).toBe(2);

    expect((await runJob(fs, { ...job, state: {} })).state).toEqual(largeState);
    expect(stateFiles()).toEqual([expect.stringMatching(/^[\dA-Za-z]{6}\/checkpoints\/job\/chk-6\/_state-/)]);
    expect(memory.bucket('bucket').keys().sort()).toEqual([...stateFiles(), 'checkpoints/job/chk-6/_metadata'].sort());
  });

  it('pass over a checkpoint that was never completed', async () => {
    const { run, out, checkpoints } = await setUp();
    await expect(run({ source: batches(['a'], crash) })).rejects.toBe(crash);
    mkdirSync(`${checkpoints}/chk-3`);
    writeFileSync(`${checkpoints}/chk-3/_state-half`, '{');
    await run({ source: batches(['a'], ['b']) });
    expect(contentsOf(out)).toEqual(['a\n', 'b\n']);
    expect(filesIn(checkpoints)).toEqual(['chk-6/_metadata']);
  });
});

describe('a damaged newest checkpoint', () => {
  const edit = (path, change) => writeFileSync(path, change(readFileSync(path, 'utf8')));
  const stateFile = (dir) => `${dir}/${readdirSync(dir).find((name) => name.startsWith('_state'))}`;

  it.each([
    ['emptied', (dir) => edit(`${dir}/_metadata`, () => '')],
    ['cut short', (dir) => edit(`${dir}/_metadata`, (text) => text.slice(0, -5))],
    ['edited', (dir) => edit(`${dir}/_metadata`, (text) => text.replace('false', 'true'))],
    ['replaced by an older one', (dir) => cpSync(`${dir}/../chk-2`, dir, { recursive: true })],
    ['without its state file', (dir) => rmSync(stateFile(dir))],
    ['with an edited state file', (dir) => edit(stateFile(dir), (text) => text.replace('xx', 'xy'))],
  ])('is an error that names it: %s', async (_, damage) => {
    const { run, out, checkpoints } = await setUp({ 'execution.checkpointing.num-retained': 5 });
    await expect(run({ source: batches(['a'], ['b'], crash), state: largeState })).rejects.toBe(crash);
    damage(`${checkpoints}/chk-3`);
    const before = [filesIn(out), filesIn(checkpoints)];
    await expect(run({ source: batches() })).rejects.toMatchObject(failure('EINVAL', /chk-3\/_metadata: .*damaged/));
    expect([filesIn(out), filesIn(checkpoints)]).toEqual(before);
  });

  it('is not taken for a new job when its _metadata is gone', async () => {
    const { run, checkpoints } = await setUp();
    await run({ source: batches(['a']) });
    rmSync(`${checkpoints}/chk-4/_metadata`);
    await expect(run({ source: batches() })).rejects.toMatchObject(failure('EINVAL', /chk-4\/_metadata: .*missing/));
  });

  it('is told from one of a later format', async () => {
    const { run, checkpoints } = await setUp();
    await run({ source: batches(['a']) });
    edit(`${checkpoints}/chk-4/_metadata`, (text) => text.replace('"plugfsCheckpoint":1', '"plugfsCheckpoint":2'));
    await expect(run({ source: batches() })).rejects.toMatchObject(failure('ENOTSUP', 'upgrade'));
  });
});

describe('a second instance', () => {
  const letters = [...'abcdef'].map((letter) => [letter]);

  it.each([1, 100])('takes over, and the first fails (%i retained)', async (retained) => {
    const { run, out, checkpoints } = await setUp({ 'execution.checkpointing.num-retained': retained });
    const second = () => run({ source: batches(['a'], [], ['b'], ['c']) });
    const first = run({ source: batches(['a'], second, ['b'], ['c']), sink: { rolling: { size: 1 } } });
    await expect(first).rejects.toMatchObject(fenced);
    expect(contentsOf(out)).toEqual(['a\n', 'b\nc\n']);
    expect(readdirSync(checkpoints)).toHaveLength(Math.min(retained, 8));
  });

  it('is noticed by a first whose source is silent', async () => {
    const { run } = await setUp();
    let second;
    const silence = () => new Promise(() => (second = run({ source: batches() })));
    await expect(run({ source: batches(silence) })).rejects.toMatchObject(fenced);
    expect((await second).status).toBe('finished');
  });

  it('is noticed even when a listing misses its checkpoints', async () => {
    const { fs, run, dir, out } = await setUp();
    const source = batches(['a'], () => run({ source: batches(['a'], [], ['b']) }), ['b']);
    const sink = new FileSink(out, { bucket: (record) => record, rolling: { onCheckpoint: true } });
    async function* list(uri) {
      for await (const status of fs.list(uri)) if (Number(status.name.slice(4)) <= 3) yield status;
    }
    const checkpoints = { dir: `${dir}/checkpoints`, interval: 0 };
    await expect(runJob(patched(fs, { list }), { name: 'job', source, sink, checkpoints })).rejects.toMatchObject(
      fenced,
    );
    await run({ source: batches() });
    expect(contentsOf(out)).toEqual(['a\n', 'b\n']);
  });

  it('may sweep away the half-written claim of a third', async () => {
    const { fs, run, dir, out } = await setUp();
    let rival;
    async function writeFile(uri, ...rest) {
      if (rival) return fs.writeFile(uri, ...rest);
      await new Promise(
        (claimed) => (rival = run({ source: batches(claimed, () => new Promise(() => {})) }).catch((error) => error)),
      );
      throw new FileSystemError('ENOENT', uri, 'the staging file is gone');
    }
    const job = {
      name: 'job',
      source: batches(['a']),
      sink: new FileSink(out),
      checkpoints: { dir: `${dir}/checkpoints` },
    };
    expect((await runJob(patched(fs, { writeFile }), job)).status).toBe('finished');
    expect(await rival).toMatchObject(fenced);
  });

  it('leaves the output exact when several start at once', async () => {
    for (let round = 0; round < 10; round++) {
      const { run, out } = await setUp();
      const job = { source: batches(...letters), sink: { rolling: { size: 3 } }, state: largeState };
      const results = await Promise.allSettled([run(job), run(job), run(job)]);
      expect(results.map(({ status }) => status)).toContain('fulfilled');
      for (const { reason } of results.filter(({ status }) => status === 'rejected'))
        expect(reason).toMatchObject(fenced);
      expect(contentsOf(out).join('')).toBe('a\nb\nc\nd\ne\nf\n');
    }
  });
});
