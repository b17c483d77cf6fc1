import { readdirSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { ignoring } from '@plugfs/fs-core/plugin';
import { expect } from 'vitest';
import { lineFor } from './job.js';

export async function collect(items) {
  const all = [];
  const gather = async () => {
    for await (const item of items) all.push(item);
  };
  await gather().catch(ignoring('ENOENT'));
  return all;
}

/** What a reader sees now, as one string for each file. It changes if the file is written again. */
export async function visibleFiles(fs, output) {
  return (await collect(fs.list(output, { recursive: true }))).map(({ uri, size }) => `${uri} ${size}`).sort();
}

export async function readLines(fs, output) {
  const files = await collect(fs.list(output, { recursive: true }));
  const texts = await Promise.all(
    files.map(async ({ uri }) =>
      String(uri.endsWith('.gz') ? gunzipSync(await fs.readFile(uri)) : await fs.readFile(uri)),
    ),
  );
  expect(texts.filter((text) => !text.endsWith('\n'))).toEqual([]);
  return texts.flatMap((text) => text.slice(0, -1).split('\n'));
}

/** Tells the differences only, since a diff of whole outputs is of no use. */
export function expectEachOnce(lines, expected) {
  const wanted = new Set(expected);
  const surplus = lines.filter((line) => !wanted.delete(line));
  const some = (all) => [...all].slice(0, 5).map((line) => line.slice(0, 40));
  expect({ lost: some(wanted), doubledOrWrong: some(surplus) }).toEqual({ lost: [], doubledOrWrong: [] });
}

export async function stagedFiles(fs, { output, checkpoints }) {
  const staged = await Promise.all([output, checkpoints].map((uri) => collect(fs.listStaged(uri))));
  const onDisk = output.startsWith('file:') ? readdirSync(new URL(`${output}/..`), { recursive: true }) : [];
  return [...staged.flat().map(({ uri }) => uri), ...onDisk.filter((path) => path.includes('.inprogress'))];
}

/** No staging data, and nothing of any checkpoint but the last. */
export async function expectNoLitter(fs, places) {
  expect(await stagedFiles(fs, places)).toEqual([]);
  const kept = await collect(fs.list(places.checkpoints, { recursive: true }));
  const names = kept.map(({ name }) => name.replace(/^_state-.*/, '_state')).sort();
  expect([['_metadata'], ['_metadata', '_state']]).toContainEqual(names);
}

/** Writes `files` files in turn as plain text, with CRLF and with gzip, and returns the records in their order. */
export async function writeInput(fs, input, { files, records, padding = 0 }) {
  const ids = [];
  for (let file = 0; file < files; file++) {
    const own = Array.from({ length: records }, (_, index) =>
      `${index % 3 === 2 ? 'b' : 'a'}${file}-${index}-`.padEnd(padding, '-'),
    );
    const text = own.join(file % 3 === 1 ? '\r\n' : '\n');
    await fs.writeFile(`${input}/${file}${file % 3 === 2 ? '.gz' : ''}`, file % 3 === 2 ? gzipSync(text) : text);
    ids.push(...own);
  }
  return ids;
}

export async function expectExactOutput(fs, job, ids) {
  const expected = ids.map((id, index) => lineFor(id, index + 1, job.width ?? 0));
  expectEachOnce(await readLines(fs, job.output), expected);
}
