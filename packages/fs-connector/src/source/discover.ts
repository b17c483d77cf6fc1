import { stat } from 'node:fs/promises';
import type { FileStatus, UriLike } from '@plugfs/fs-core';
import { FileSystemError, hasCode } from '@plugfs/fs-core/plugin';
import type { SourceContext } from '../job/types.js';
import type { Split } from './progress.js';

const GLOB = /[*?[{]/;

/** The files that a file, directory or glob stands for, each as one split, sorted by name. */
export async function discover(input: UriLike, context: SourceContext): Promise<Split[]> {
  const splits: Split[] = [];
  for await (const { uri, version, size } of filesOf(input, context)) {
    if (!context.isOwnOutput?.(uri)) splits.push({ uri, version, start: 0, end: size });
  }
  return splits.sort((a, b) => (a.uri < b.uri ? -1 : 1));
}

async function* filesOf(input: UriLike, context: SourceContext): AsyncIterable<FileStatus> {
  const { fs, signal } = context;
  // A file may really be called `report[1].txt`, so a name is a pattern only if nothing has it.
  const mayBeGlob = typeof input === 'string' && GLOB.test(input);
  const status = await fs.stat(input, { signal }).catch((error) => {
    if (!mayBeGlob || !hasCode(error, 'ENOENT', 'EINVAL', 'ENOTDIR')) throw error;
  });
  if (status?.size === 0) await refusePipe(status.uri);
  if (status) return yield* filesUnder(status, context);

  const pattern = fs.resolve(input);
  const written = new Set(pattern.split('/'));
  let matched = false;
  for await (const match of fs.glob(String(input), { signal })) {
    if (match.uri.split('/').some((name) => isHidden(name) && !written.has(name))) continue;
    matched = true;
    yield* filesUnder(match, context);
  }
  if (!matched) throw new FileSystemError('ENOENT', pattern, 'no file has this name or matches it as a pattern');
}

async function* filesUnder(root: FileStatus, { fs, signal }: SourceContext): AsyncIterable<FileStatus> {
  if (root.type === 'file') return yield root;
  for await (const file of fs.list(root.uri, { recursive: true, signal })) {
    if (!file.uri.slice(root.uri.length).split('/').some(isHidden)) yield file;
  }
}

/** A pipe has no size, and would pass for an empty file. */
async function refusePipe(uri: string): Promise<void> {
  const stats = uri.startsWith('file://') ? await stat(uri.slice('file://'.length)).catch(() => undefined) : undefined;
  if (!stats || stats.isFile() || stats.isDirectory()) return;
  throw new FileSystemError('ENOTSUP', uri, 'a pipe or device cannot be read again after a crash; save it to a file');
}

function isHidden(name: string): boolean {
  return name.startsWith('.') || name.startsWith('_');
}
