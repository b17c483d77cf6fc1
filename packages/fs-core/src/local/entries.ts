import type { BigIntStats } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Entry } from '../contract.js';
import { abortError, type ErrorCode, FileSystemError } from '../errors.js';
import { contentTypeOf } from '../transfer/content-type.js';
import { formatUri, LOCAL } from '../uri.js';

const MEANINGS: Record<string, [ErrorCode, string]> = {
  ENOENT: ['ENOENT', 'no such file or directory'],
  EEXIST: ['EEXIST', 'it exists already'],
  EISDIR: ['EISDIR', 'it is a directory'],
  ENOTDIR: ['ENOTDIR', 'a file stands where a directory is needed'],
  ENOTEMPTY: ['ENOTEMPTY', 'the directory is not empty'],
  EACCES: ['EACCES', 'permission denied; check the modes of the file and its directory'],
  EPERM: ['EACCES', 'the operation is not permitted'],
  EROFS: ['EACCES', 'the file system is read-only'],
  ENAMETOOLONG: ['EINVAL', 'the name is too long'],
  ELOOP: ['EINVAL', 'its symbolic links form a loop'],
  EINVAL: ['EINVAL', 'the file system refuses this name or operation'],
  ENOSPC: ['EIO', 'the disk is full (ENOSPC); free some space'],
  EDQUOT: ['EIO', 'the disk quota is used up (EDQUOT); free some space'],
};

export function localError(code: ErrorCode, path: string, problem: string, options?: ErrorOptions): FileSystemError {
  return new FileSystemError(code, uriOf(path), problem, options);
}

export function uriOf(path: string): string {
  return formatUri(LOCAL, path);
}

export function errnoOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? '';
}

/** For `.catch`: turns Node's error into ours. */
export function failureAt(path: string, signal?: AbortSignal): (cause: unknown) => never {
  return (cause) => {
    if (cause instanceof FileSystemError) throw cause;
    if (signal?.aborted) throw abortError(uriOf(path), signal);
    const [code, problem] = MEANINGS[errnoOf(cause)] ?? ['EIO', (cause as Error).message];
    throw localError(code, path, problem, { cause });
  };
}

/** For `.catch`: nothing is there, or a file stands where a parent would be. */
export function ifAbsent(error: unknown): undefined {
  if (!['ENOENT', 'ENOTDIR'].includes(errnoOf(error))) throw error;
}

export function statIfAny(path: string): Promise<BigIntStats | undefined> {
  return stat(path || '/', { bigint: true }).catch(ifAbsent);
}

/** With links followed, as far as the path exists. */
export function realLocation(path: string): Promise<string> {
  return realpath(path || '/').catch(async () => join(await realLocation(dirname(path)), basename(path)));
}

export function versionOf({ ino, mtimeNs, size }: BigIntStats): string {
  return `${ino.toString(36)}-${mtimeNs.toString(36)}-${size.toString(36)}`;
}

export function entryOf(path: string, stats: BigIntStats): Entry {
  const common = { path, modified: stats.mtime, version: versionOf(stats) };
  if (stats.isDirectory()) return { ...common, type: 'directory', size: 0 };
  return { ...common, type: 'file', size: Number(stats.size), contentType: contentTypeOf(path) };
}
