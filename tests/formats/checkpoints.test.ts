import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FileSink, FileSource, runJob } from '@plugfs/fs-connector';
import { createFileSystems } from '@plugfs/fs-core';
import { expect, it, onTestFinished } from 'vitest';
import { patched } from '../../packages/fs-connector/test/support.js';

// Each fixture is the checkpoint of a job that had read one file and begun another, with a file open in two buckets.
// Users hold checkpoints like these, so a fixture is never written again: a new format gets a folder of its own.
const STATE = {
  counts: new Map([['one', 1n]]),
  seen: new Set(['é']),
  at: new Date(0),
  bytes: [Buffer.from('a'), Uint8Array.of(1)],
  odd: [undefined, Infinity, { $: 1 }, Object.assign(Object.create(null), { a: 1 })],
};

it.each(['local', 's3-multipart', 's3-staged', 'gcs', 'azure'])('a job resumes from format 1: %s', async (store) => {
  const dir = mkdtempSync(join(tmpdir(), 'plugfs-format-'));
  const fs = await createFileSystems();
  onTestFinished(() => fs.close().finally(() => rmSync(dir, { recursive: true })));
  cpSync(new URL(`fixtures/format-1/${store}`, import.meta.url), `${dir}/job`, { recursive: true });
  const { output, attempt } = JSON.parse(readFileSync(`${dir}/job/chk-4/_metadata`, 'utf8').split('\n')[1]);
  const input = output.replace(/output$/, 'input');

  // The store that held the input and the staged data is long gone, so this plays its part.
  const [committed, checkpoints, opened] = [[], [], []];
  const inputs = () => [...checkpoints[0].position.done, checkpoints[0].position.current];
  const past = patched(fs, {
    commit: async (handle) => committed.push(JSON.parse(String(Buffer.from(handle.split('.')[1], 'base64url'))).uri),
    listStaged: () => [],
    stat: async (uri) => ({ uri, type: 'directory' }),
    list: (uri) => (uri === input ? inputs().map(({ uri, version }) => ({ uri, version, size: 4 })) : fs.list(uri)),
    open: async (uri) => opened.push(uri) && { status: { uri, version: inputs()[1].version, size: 4 }, close() {} },
  });
  const result = await runJob(past, {
    name: 'job',
    source: new FileSource(input),
    sink: new FileSink(output),
    checkpoints: { dir },
    onCheckpoint: (checkpoint) => checkpoints.push(checkpoint),
  });

  const files = [`${output}/one/part-${attempt}-0`, `${output}/two/part-${attempt}-1`];
  expect(result).toStrictEqual({ status: 'finished', state: STATE });
  expect(committed.sort()).toEqual(files);
  expect(checkpoints[0]).toMatchObject({
    number: 5,
    restored: true,
    position: { done: [{ uri: `${input}/1`, start: 0, end: 4 }], current: { uri: `${input}/2`, offset: 4 } },
  });
  expect(opened).toEqual([`${input}/2`]);
});
