import { batchError, type DeleteRequest, FileSystemError, ignoring, inParallel } from '@plugfs/fs-core/plugin';
import type { Bucket } from './bucket.js';
import { lookUp } from './directories.js';
import type { ObjectInfo } from './driver.js';
import { isDirectory, prefixOf } from './entries.js';
import type { Caller } from './requests/attempt.js';

/** A delete that is refused throughout should neither fill the memory nor run for hours. */
const MAX_FAILURES = 10_000;

export async function remove(bucket: Bucket, path: string, request: DeleteRequest): Promise<boolean> {
  const { recursive, ifVersion, signal } = request;
  const [key, prefix, caller] = [path.slice(1), prefixOf(path), { signal }];
  const { info, refusal } = await lookUp(bucket, path, caller);
  if (info && ifVersion !== undefined && info.version !== ifVersion) {
    throw new FileSystemError('ESTALE', bucket.uriOf(key), 'it changed after it was copied, and was kept');
  }

  let found = false;
  if (recursive) found = await removeAll(bucket, prefix, bucket.objects(prefix, caller), caller);
  else if (ifVersion === undefined && (!info || isDirectory(info))) {
    for await (const child of bucket.objects(prefix, caller, 2)) {
      found = child.key === prefix && isDirectory(child);
      if (found) continue;
      const problem = 'it holds files, or the data of unfinished writes; use recursive';
      throw new FileSystemError('ENOTEMPTY', bucket.uriOf(key), problem);
    }
    if (found) await removeKey(bucket, prefix, caller);
  }
  if (info) await removeKey(bucket, key, caller);
  if (refusal && !found) throw refusal;
  return found || info !== undefined;
}

export async function removeKey(bucket: Bucket, key: string, caller: Caller): Promise<void> {
  const [failure] = await removeBatch(bucket, [key], caller);
  if (failure) throw failure;
}

/** Deletes all it can, then rejects with each key that was kept. False if there was nothing. */
export async function removeAll(
  bucket: Bucket,
  prefix: string,
  objects: AsyncIterable<ObjectInfo> | Iterable<ObjectInfo>,
  caller: Caller,
): Promise<boolean> {
  const { deleteBatch } = bucket.driver.limits;
  const failures: FileSystemError[] = [];
  const directoriesByDepth: string[][] = [];
  let found = false;

  async function* files(): AsyncIterable<string> {
    for await (const { key, directory } of objects) {
      found = true;
      if (failures.length >= MAX_FAILURES) return;
      if (!directory) yield key;
      else {
        const depth = key.split('/').length;
        directoriesByDepth[depth] ??= [];
        directoriesByDepth[depth].push(key);
      }
    }
  }
  const removeKeys = (keys: AsyncIterable<string> | string[]) =>
    inParallel(
      batches(keys, deleteBatch),
      () => (deleteBatch > 1 ? 4 : 32),
      async (batch) => failures.push(...(await removeBatch(bucket, batch, caller))),
    );

  await removeKeys(files());
  // A real directory can only go once it is empty.
  for (const level of directoriesByDepth.reverse()) if (level && failures.length === 0) await removeKeys(level);
  if (failures.length > 0) throw batchError(bucket.uriOf(prefix.slice(0, -1)), 'could not be deleted', failures);
  return found;
}

async function removeBatch(bucket: Bucket, keys: string[], { signal, cleanup }: Caller): Promise<FileSystemError[]> {
  const { requests, driver } = bucket;
  const failures: FileSystemError[] = [];
  let pending = keys;
  await bucket
    .send('delete', keys[0] ?? '', { signal, cleanup }, async (call) => {
      const kept = (await driver.delete(pending, call)).map(({ key, failure }) => ({
        key,
        why: requests.sanitize(failure),
      }));
      const again = kept.filter(({ why }) => why.retry && call.attempt <= requests.policy.retries);
      for (const entry of kept) if (!again.includes(entry)) failures.push(entry.why.toError(bucket.uriOf(entry.key)));
      pending = again.map(({ key }) => key);
      if (again[0]) throw again[0].why;
    })
    .catch(keys.length === 1 ? ignoring('ENOENT') : undefined);
  return failures;
}

async function* batches(keys: AsyncIterable<string> | string[], size: number): AsyncIterable<string[]> {
  let batch: string[] = [];
  for await (const key of keys) {
    if (batch.push(key) < size) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}
