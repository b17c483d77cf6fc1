import { chmod, type FileHandle, mkdir, open, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { crc32 } from 'node:zlib';
import { noop } from '../async.js';
import type { Entry, Lanes, MemoryBudget, Recovery, StagingWriter } from '../contract.js';
import { newId, parseStagingName } from '../staging-name.js';
import { Appender } from './appender.js';
import { entryOf, failureAt, ifAbsent, localError, statIfAny } from './entries.js';
import { readDirectory } from './list.js';
import { inspectTarget, makeParent, modeOf, moveInto, syncDirectory, tryLink } from './publish.js';
import * as staged from './staged-file.js';

export const localRecovery = (memory: MemoryBudget): Recovery => ({
  async create(path, { overwrite, ifVersion, lanes }) {
    const state = { id: newId(), file: newId(), length: 0, crc: 0, overwrite, ifVersion };
    return stagingWriter(path, state, await createFile(path, state).catch(failureAt(path)), { lanes, memory });
  },
  async recover(path, stored, { lanes }) {
    const state = staged.parseState(path, stored);
    const target = await statIfAny(path).catch(failureAt(path));
    if (target && staged.isStamped(target, state.id)) throw localError('ESTALE', path, 'the write was committed');
    const { name, file } = await staged.forkFile(path, state).catch(failureAt(path));
    return stagingWriter(path, { ...state, file: name }, file, { lanes, memory });
  },
  commit: (path, stored) => commit(path, staged.parseState(path, stored)).catch(failureAt(path)),
  // The handles of one writer share its file.
  release: async (path, stored) => void staged.parseState(path, stored),
  abort: (path, stored) =>
    staged.removeFolder(staged.folderOf(path, staged.parseState(path, stored).id)).catch(failureAt(path)),
  async *list(path, { signal }) {
    const isDirectory = (await statIfAny(path).catch(failureAt(path)))?.isDirectory();
    for await (const write of listStaged(isDirectory ? path : path.replace(/\/[^/]*$/, ''), !!isDirectory, signal)) {
      if (isDirectory || write.path === path) yield write;
    }
  },
});

async function createFile(path: string, state: staged.LocalState): Promise<FileHandle> {
  const { special, existing } = await inspectTarget(path, state);
  if (special) throw localError('ENOTSUP', path, 'a device or pipe cannot be written recoverably');
  const folder = staged.folderOf(path, state.id);
  await makeParent(folder);
  await mkdir(folder);
  return open(join(folder, state.file), 'ax', modeOf(existing));
}

function stagingWriter(
  path: string,
  start: staged.LocalState,
  file: FileHandle,
  shared: { lanes: Lanes; memory: MemoryBudget },
): StagingWriter {
  const folder = staged.folderOf(path, start.id);
  const appender = new Appender(file, { ...shared, durable: true });
  const fail = failureAt(path);
  let { length, crc } = start;
  let named: Promise<unknown> | undefined;
  async function sync(last: boolean): Promise<void> {
    if (last) await staged.stamp(file, start.id);
    named ??= Promise.all([folder, dirname(folder)].map((it) => syncDirectory(it).catch(ifAbsent)));
    await Promise.all([file.sync(), named]);
    if (!(await statIfAny(join(folder, start.file)))) throw staged.gone(path);
  }
  return {
    get position() {
      return length;
    },
    async write(data, { signal }) {
      // On an empty view, Node's crc32 forgets its running value.
      if (data.length === 0) return;
      const written = appender.write(data, signal).catch(fail);
      crc = crc32(data, crc);
      await written;
      length += data.length;
    },
    async persist({ signal, last }) {
      await appender.flush(signal).catch(fail);
      await sync(last).catch(fail);
      return { ...start, length, crc, closed: last };
    },
    close: () => appender.close().catch(noop),
    abort: () => staged.removeFolder(folder).catch(fail),
  };
}

async function commit(path: string, state: staged.LocalState): Promise<Entry> {
  const entry =
    (await findPublished(path, state)) ??
    (await publish(path, state).catch(async (error: unknown) => {
      // Another process may just have committed the same handle.
      const published = await findPublished(path, state);
      if (!published) throw error;
      return published;
    }));
  await staged.removeFolder(staged.folderOf(path, state.id));
  return entry;
}

async function findPublished(path: string, state: staged.LocalState): Promise<Entry | undefined> {
  const stats = await statIfAny(path);
  if (!stats?.isFile()) return undefined;
  const stamped = staged.isStamped(stats, state.id);
  // Where times are too coarse for a stamp, the right bytes must do, once nothing is left to publish.
  const unknown =
    stats.mtimeNs % 1_000_000n === 0n && !(await statIfAny(join(staged.folderOf(path, state.id), state.file)));
  if ((stamped || unknown) && (await staged.holdsBytes(path, stats, state))) {
    await syncDirectory(dirname(path));
    return entryOf(path, stats);
  }
  if (stamped)
    throw localError('ESTALE', path, `the write was committed from another handle, with ${stats.size} bytes`);
}

async function publish(path: string, state: staged.LocalState): Promise<Entry> {
  const { target, existing } = await inspectTarget(path, state);
  const ready = await prepare(path, state);
  try {
    if (existing) await chmod(ready, modeOf(existing) ?? 0).catch(noop);
    const stats = await statIfAny(ready);
    if (!stats) throw staged.gone(path);
    await moveInto(ready, target, state.overwrite);
    return entryOf(path, stats);
  } catch (error) {
    await rm(ready, { force: true }).catch(noop);
    throw ifAbsent(error) ?? staged.gone(path);
  }
}

/** A name in the folder for exactly the handle's bytes. If their writer may be alive, they are copied out of its reach. */
async function prepare(path: string, state: staged.LocalState): Promise<string> {
  const folder = staged.folderOf(path, state.id);
  const [source, alias] = [join(folder, state.file), join(folder, newId())];
  const stats = state.closed ? await statIfAny(source) : undefined;
  const whole = stats?.size === BigInt(state.length) && staged.isStamped(stats, state.id);
  if (whole && (await tryLink(source, alias).catch(ifAbsent))) return alias;
  const { name, file } = await staged.forkFile(path, state);
  await staged
    .stamp(file, state.id)
    .then(() => file.sync())
    .finally(() => file.close());
  return join(folder, name);
}

async function* listStaged(directory: string, recursive: boolean, signal?: AbortSignal): ReturnType<Recovery['list']> {
  for await (const batch of readDirectory(directory, signal)) {
    for (const dirent of batch) {
      const child = `${directory}/${dirent.name}`;
      const { name } = parseStagingName(dirent.name) ?? {};
      if (name === undefined && recursive && dirent.isDirectory()) yield* listStaged(child, true, signal);
      if (name === undefined) continue;
      const paths = [child];
      for await (const files of readDirectory(child, signal)) paths.push(...files.map((it) => `${child}/${it.name}`));
      const times = (await Promise.all(paths.map(statIfAny))).flatMap((stats) => (stats ? Number(stats.mtimeMs) : []));
      const discard = () => staged.removeFolder(child).catch(failureAt(child));
      if (times.length > 0) yield { path: `${directory}/${name}`, modified: new Date(Math.max(...times)), discard };
    }
  }
}
