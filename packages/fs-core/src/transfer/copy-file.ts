import { noop } from '../async.js';
import type { Entry, ReadRequest } from '../contract.js';
import { FileSystemError, ignoring } from '../errors.js';
import type { Location } from '../router.js';
import { copyRequest, type FileCopyOptions } from './inherit.js';
import { readRange } from './read.js';
import { checkSizeAndReport } from './write.js';
import { setsProperty } from './write-request.js';

const BLOCK = 4 * 2 ** 20;

/** Copies one file, on the server where that can be done. Returns the source as it was copied. */
export async function copyFile(from: Location, to: Location, given: FileCopyOptions): Promise<Entry> {
  // These are no options of a copy, and have drawn a warning that they have no effect.
  const options = Object.assign({}, given, { flag: 'w' as const, ifVersion: undefined });
  const { signal, onProgress, overwrite, growing } = options;
  let known: Entry | undefined;
  // A server copies one version, which a growing file does not keep for long enough.
  if (isSame(from, to) || (from.store.service === to.store.service && to.fs.copy && !growing)) {
    const entry = await from.fs.stat(from.path, { signal });
    if (entry.type === 'directory') throw new FileSystemError('EISDIR', from.uri, 'it is a directory; use recursive');
    async function checkUnchanged(): Promise<void> {
      const now = await from.fs.stat(from.path, { signal }).catch(ignoring('ENOENT'));
      if (now?.version === entry.version) return;
      throw new FileSystemError('ESTALE', from.uri, 'it changed during the copy; if it only grows, use growing: true');
    }
    const request = await copyRequest(from, entry, to, options);
    const done = isSame(from, to) && overwrite !== false && !setsProperty(options);
    if (done || (await to.fs.copy?.({ bucket: from.store.bucket, entry, checkUnchanged }, to.path, request))) {
      onProgress?.({ bytes: entry.size, total: entry.size });
      return entry;
    }
    known = entry;
  }
  return to.copies.run(() => copyThroughClient(from, to, options, known), to.uri, signal);
}

/** `known` is what a `stat` has told, which can be more than a download does, such as the storage class. */
async function copyThroughClient(from: Location, to: Location, options: FileCopyOptions, known?: Entry) {
  const { signal, onProgress, growing, throttle = noop } = options;
  // The first chunk brings the attributes with it, so a small file takes one request on each side.
  const properties = to.fs.traits.metadata;
  let opened: Entry | undefined;
  // Only local disk is known to keep no chunk.
  const borrows = to.disk !== undefined;
  const chunks = readWithoutHolding(from, { signal, growing, properties, borrows }, (entry) => (opened = entry));
  try {
    const first = await chunks.next();
    if (!opened) throw new FileSystemError('EIO', from.uri, 'the plugin did not report what it opened');
    const request = await copyRequest(from, known?.version === opened.version ? known : opened, to, options);
    const all = async function* () {
      for (let next = first; !next.done; next = await chunks.next()) {
        await throttle(next.value.length);
        yield next.value;
      }
    };
    const { size: total } = request;
    const source = checkSizeAndReport(to.uri, all(), request, (bytes) => onProgress?.({ bytes, total }));
    await to.fs.write(to.path, source, request);
    return opened;
  } finally {
    await chunks.return();
  }
}

/** Under a limit, a reader that kept its slot while the writer waits for one would deadlock. So it reads in blocks. */
async function* readWithoutHolding(
  from: Location,
  options: Pick<ReadRequest, 'signal' | 'growing' | 'properties' | 'borrows'>,
  onOpen: (entry: Entry) => void,
) {
  const request = { lanes: from.limiter.lanes('input', from.uri), ...options };
  if (!from.limiter.restricts('input')) {
    // An eager read of a local file is one chunk, however large.
    yield* from.fs.read(from.path, { start: 0, end: Infinity, eager: !from.disk, onOpen, ...request });
    return;
  }
  let entry: Entry | undefined;
  function remember(opened: Entry): void {
    entry ??= opened;
    onOpen(entry);
  }
  for (let start = 0; start === 0 || start < (entry?.size ?? 0); start += BLOCK) {
    const end = Math.min(start + BLOCK, entry?.size ?? Infinity);
    yield readRange(from, {
      ...request,
      start,
      end,
      properties: !entry && request.properties,
      version: entry?.version,
      onOpen: remember,
    });
  }
}

export function isSame(a: Location, b: Location): boolean {
  return sharesFiles(a, b) && a.path === b.path;
}

export function sharesFiles({ store: a }: Location, { store: b }: Location): boolean {
  return a.service === b.service && a.bucket === b.bucket;
}
