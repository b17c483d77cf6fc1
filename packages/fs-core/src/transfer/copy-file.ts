import type { Entry, WriteRequest } from '../contract.js';
import { FileSystemError, ignoring } from '../errors.js';
import type { Place } from '../router.js';
import type { RenameOptions } from '../types.js';
import { writeRequest } from './options.js';
import { readRange } from './read.js';
import { measured } from './write.js';

const BLOCK = 4 * 2 ** 20;

/** Copies one file, on the server where that can be done. Returns the version of the source that was copied. */
export async function copyFile(from: Place, to: Place, options: RenameOptions & { bulk?: boolean }): Promise<string> {
  const { signal, onProgress, overwrite } = options;
  function requestFor({ size, contentType, metadata }: Entry): WriteRequest {
    const kept = from.fs.traits.metadata && to.fs.traits.metadata ? { contentType, metadata } : {};
    // A pipe has no size to check.
    const known = size === 0 && from.scheme === 'file' ? undefined : size;
    const request = writeRequest(to, { overwrite, signal, size: known, ...kept }, to.limiter.lanes('output', to.uri));
    return { ...request, bulk: options.bulk && from.scheme === 'file' };
  }

  if (from.store.service === to.store.service && (to.fs.copy || isSame(from, to))) {
    const entry = await from.fs.stat(from.path, { signal });
    if (entry.type === 'directory') throw new FileSystemError('EISDIR', from.uri, 'it is a directory; use recursive');
    async function checkUnchanged(): Promise<void> {
      const now = await from.fs.stat(from.path, { signal }).catch(ignoring('ENOENT'));
      if (now?.version !== entry.version) throw new FileSystemError('ESTALE', from.uri, 'it changed during the copy');
    }
    const done = isSame(from, to) && overwrite !== false;
    if (
      done ||
      (await to.fs.copy?.({ bucket: from.store.bucket, entry, checkUnchanged }, to.path, requestFor(entry)))
    ) {
      onProgress?.({ bytes: entry.size, total: entry.size });
      return entry.version;
    }
  }

  // The first chunk brings the attributes with it, so a small file takes one request on each side.
  let opened: Entry | undefined;
  const chunks = readWithoutHolding(from, signal, (entry) => (opened = entry));
  try {
    const first = await chunks.next();
    if (!opened) throw new FileSystemError('EIO', from.uri, 'the plugin did not report what it opened');
    const request = requestFor(opened);
    const all = async function* () {
      if (!first.done) yield first.value;
      yield* chunks;
    };
    const source = measured(to.uri, all(), request.size, (bytes) => onProgress?.({ bytes, total: request.size }));
    await to.fs.write(to.path, source, request);
    return opened.version;
  } finally {
    await chunks.return();
  }
}

/** Under a limit, a reader that kept its slot while the writer waits for one would deadlock. So it reads in blocks. */
async function* readWithoutHolding(from: Place, signal: AbortSignal | undefined, onOpen: (entry: Entry) => void) {
  const lanes = from.limiter.lanes('input', from.uri);
  if (!from.limiter.restricts('input')) {
    // An eager read of a local file is one chunk, however large.
    const eager = from.scheme !== 'file';
    yield* from.fs.read(from.path, { start: 0, end: Infinity, eager, lanes, signal, onOpen });
    return;
  }
  let entry: Entry | undefined;
  function remember(opened: Entry): void {
    entry ??= opened;
    onOpen(entry);
  }
  for (let start = 0; start === 0 || start < (entry?.size ?? 0); start += BLOCK) {
    yield readRange(from, { start, end: start + BLOCK, version: entry?.version, lanes, signal, onOpen: remember });
  }
}

export function isSame(a: Place, b: Place): boolean {
  return sharesFiles(a, b) && a.path === b.path;
}

export function sharesFiles({ store: a }: Place, { store: b }: Place): boolean {
  return a.service === b.service && a.bucket === b.bucket;
}
