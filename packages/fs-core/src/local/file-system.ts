import { lstat, rm, rmdir, unlink } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { DeleteRequest, Entry, Plugin } from '../contract.js';
import { entryOf, errnoOf, failureAt, ifAbsent, localError, realLocation, statIfAny } from './entries.js';
import { listDirectory, readDirectory } from './list.js';
import { makeDirectory, makeParent, moveInto, syncDirectory } from './publish.js';
import { readLocal } from './read.js';
import { localRecovery } from './recovery.js';
import { writeLocal } from './write.js';

export const localPlugin: Plugin = {
  name: 'local',
  schemes: ['file'],
  create: ({ config, memory }) => ({
    traits: { directories: 'real', metadata: false },
    stat,
    async *list(path, request) {
      const entry = await stat(path);
      yield* entry.type === 'file' ? [entry] : listDirectory(path, request, (text) => config.warn(text));
    },
    mkdir: async (path) => void (await makeDirectory(path || '/').catch(failureAt(path))),
    delete: (path, request) => remove(path, request).catch(failureAt(path)),
    read: readLocal,
    write: (path, source, request) => writeLocal(path, source, request, memory),
    rename: (from, to, { overwrite }) => rename(from, to, overwrite).catch(failureAt(to)),
    recovery: localRecovery(memory),
  }),
};

async function stat(path: string): Promise<Entry> {
  const stats = await statIfAny(path).catch(failureAt(path));
  if (!stats) throw localError('ENOENT', path, 'no such file or directory');
  return entryOf(path, stats);
}

async function remove(path: string, { recursive, ifVersion, signal }: DeleteRequest): Promise<boolean> {
  if (path === '') throw localError('EINVAL', path, 'the root cannot be deleted');
  const own = await lstat(path).catch(ifAbsent);
  if (!own) return false;
  if (ifVersion !== undefined && (await stat(path)).version !== ifVersion) {
    throw localError('ESTALE', path, 'it changed after it was copied, and was kept');
  }
  if (!own.isDirectory()) await unlink(path).catch(ifAbsent);
  else if (recursive) await removeTree(path, signal);
  else await rmdir(path).catch(ifAbsent);
  return true;
}

/** Node's own `rm` holds a whole directory in memory, and takes no signal. */
async function removeTree(path: string, signal: AbortSignal | undefined): Promise<void> {
  for await (const batch of readDirectory(path, signal)) {
    const files = batch.filter((dirent) => !dirent.isDirectory());
    await Promise.all(files.map(({ name }) => unlink(`${path}/${name}`).catch(ifAbsent)));
    for (const dirent of batch) if (dirent.isDirectory()) await removeTree(`${path}/${dirent.name}`, signal);
  }
  // What is left has a name that is not UTF-8, or has just appeared.
  await rm(path, { recursive: true, force: true });
}

async function rename(from: string, to: string, overwrite: boolean): Promise<boolean> {
  const own = await lstat(from || '/').catch(ifAbsent);
  if (!own) throw localError('ENOENT', from, 'no such file or directory');
  // A link that replaced the file it points to would destroy it.
  if (overwrite && own.isSymbolicLink() && (await realLocation(from)) === (await realLocation(to))) return true;
  await makeParent(to || '/');
  try {
    await moveInto(from, to || '/', overwrite);
  } catch (error) {
    if (errnoOf(error) === 'EXDEV') return false;
    throw error;
  }
  if (dirname(from) !== dirname(to)) await syncDirectory(dirname(from));
  return true;
}
