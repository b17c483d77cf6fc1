import type { BigIntStats } from 'node:fs';
import { type FileHandle, open, rm, rmdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { noop } from '../async.js';
import type { Entry, MemoryBudget, WriteRequest } from '../contract.js';
import { throwIfAborted } from '../errors.js';
import { newId, stagingName } from '../staging-name.js';
import { Appender } from './appender.js';
import { entryOf, errnoOf, failureAt, uriOf } from './entries.js';
import { inspectTarget, makeParent, modeOf, moveInto } from './publish.js';

/** Writes a hidden file beside the target, syncs it, and moves it into place. Devices and pipes are written directly. */
export async function writeLocal(
  path: string,
  source: AsyncIterable<Uint8Array>,
  request: WriteRequest,
  memory: MemoryBudget,
): Promise<Entry> {
  const { signal, lanes } = request;
  const fail = failureAt(path);
  const { target, existing, special } = await inspectTarget(path, request).catch(fail);
  const temp = join(dirname(target), stagingName(basename(target), newId()));
  const parents: string[] = [];
  const file = await (special ? open(target, 'w') : create(temp, modeOf(existing), parents)).catch(fail);

  async function publish(): Promise<BigIntStats> {
    if (existing) {
      await file.chown(Number(existing.uid), Number(existing.gid)).catch(noop);
      await file.chmod(modeOf(existing) ?? 0).catch(noop);
    }
    // The kernel's clock is coarse and inodes are reused, so two quick writes could get one version.
    const now = (Date.now() - Math.random()) / 1000;
    await file.utimes(now, now).catch(noop);
    const [stats] = await Promise.all([file.stat({ bigint: true }), file.sync()]);
    throwIfAborted(uriOf(path), signal);
    if (request.ifVersion !== undefined) await inspectTarget(path, request);
    await moveInto(temp, target, request.overwrite);
    return stats;
  }

  const appender = new Appender(file, { lanes, memory, durable: !special });
  try {
    for await (const chunk of source) {
      throwIfAborted(uriOf(path), signal);
      await appender.write(chunk, signal).catch(fail);
    }
    await appender.flush(signal).catch(fail);
    return entryOf(path, await (special ? file.stat({ bigint: true }) : publish()).catch(fail));
  } catch (error) {
    await rm(temp, { force: true }).catch(noop);
    for (const parent of parents) await rmdir(parent).catch(noop);
    throw error;
  } finally {
    await appender.close().catch(noop);
  }
}

/** Another write that fails takes its new parents with it, so they may have to be made more than once. */
async function create(path: string, mode: number | undefined, parents: string[], tries = 4): Promise<FileHandle> {
  return open(path, 'wx', mode).catch(async (error: unknown) => {
    if (errnoOf(error) !== 'ENOENT' || tries === 0) throw error;
    parents.push(...(await makeParent(path)));
    return create(path, mode, parents, tries - 1);
  });
}
