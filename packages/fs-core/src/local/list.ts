import type { Dirent } from 'node:fs';
import { opendir } from 'node:fs/promises';
import type { Entry, ListRequest } from '../contract.js';
import { throwIfAborted } from '../errors.js';
import { parseStagingName } from '../staging-name.js';
import { entryOf, errnoOf, failureAt, ifAbsent, statIfAny, uriOf } from './entries.js';

const BATCH = 128;

/** A directory's entries in batches. One that vanishes meanwhile has none. */
export async function* readDirectory(path: string, signal: AbortSignal | undefined): AsyncIterable<Dirent[]> {
  let batch: Dirent[] = [];
  try {
    for await (const dirent of (await opendir(path || '/', { bufferSize: BATCH }).catch(ifAbsent)) ?? []) {
      throwIfAborted(uriOf(path), signal);
      if (batch.push(dirent) < BATCH) continue;
      yield batch;
      batch = [];
    }
  } catch (error) {
    failureAt(path)(error);
  }
  yield batch;
}

/** Links are listed as what they point to. A recursive listing does not follow one into a directory. */
export async function* listDirectory(
  path: string,
  request: ListRequest,
  warn: (text: string) => void,
): AsyncIterable<Entry> {
  const { recursive, directories, startsWith = '', signal } = request;
  async function inspect(dirent: Dirent) {
    const child = `${path}/${dirent.name}`;
    const stats = await statIfAny(child).catch((error) =>
      errnoOf(error) === 'ELOOP' ? undefined : failureAt(child)(error),
    );
    return { child, stats, dirent };
  }
  for await (const batch of readDirectory(path, signal)) {
    const wanted = batch.filter(({ name }) => name.startsWith(startsWith) && !parseStagingName(name));
    for (const { child, stats, dirent } of await Promise.all(wanted.map(inspect))) {
      if (stats?.isFile() || (stats?.isDirectory() && !recursive)) yield entryOf(child, stats);
      else if (stats?.isDirectory() && !dirent.isSymbolicLink()) {
        if (directories) yield entryOf(child, stats);
        yield* listDirectory(child, { ...request, startsWith: '' }, warn);
      } else if (!stats && dirent.name.includes('\ufffd')) warn(`skipped ${child}: its name is not UTF-8`);
      else if (directories && (stats || dirent.isSymbolicLink()))
        warn(`skipped ${child}: not a file or a real directory`);
    }
  }
}
