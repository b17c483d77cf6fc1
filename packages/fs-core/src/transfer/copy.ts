import { inParallel, untilAborted } from '../async.js';
import type { Entry } from '../contract.js';
import { batchError, FileSystemError, ignoring, throwIfAborted } from '../errors.js';
import { realLocation } from '../local/entries.js';
import { type Place, placeAt } from '../router.js';
import type { CopyOptions, RenameOptions } from '../types.js';
import { hasDotSegment } from '../uri.js';
import { copyFile, isSame, sharesFiles } from './copy-file.js';

const PARALLEL_COPIES = 16;

export async function copy(from: Place, to: Place, options: CopyOptions): Promise<void> {
  const tree = options.recursive && (await from.fs.stat(from.path, options)).type === 'directory';
  if (!tree) await copyFile(from, to, options);
  else if (!isSame(from, to)) await copyTree(from, to, options, () => {});
}

/** A file, or with 'directory' the directory alone. */
type Pair = [from: Place, to: Place, type?: Entry['type']];

/** Copies all it can, then rejects with every failure. `onCopied` gets no version for a directory. */
export async function copyMany<T>(
  uri: string,
  items: Iterable<T> | AsyncIterable<T>,
  locate: (item: T) => Promise<Pair>,
  options: RenameOptions,
  onCopied?: (path: string, version?: string) => void,
): Promise<void> {
  const failures: unknown[] = [];
  let bytes = 0;
  let width = PARALLEL_COPIES;
  function fail(error: unknown): undefined {
    throwIfAborted(uri, options.signal);
    failures.push(error);
  }
  async function* pairs() {
    for await (const item of items) {
      const pair = await locate(item).catch(fail);
      if (pair) yield pair;
    }
  }
  async function copyOne([from, to, type]: Pair): Promise<void> {
    width = to.fs.parallelCopies ?? from.fs.parallelCopies ?? PARALLEL_COPIES;
    if (type === 'directory') {
      return to.fs.mkdir(to.path, { signal: options.signal }).then(() => onCopied?.(from.path), fail);
    }
    let counted = 0;
    const onProgress: RenameOptions['onProgress'] = (progress) => {
      bytes += progress.bytes - counted;
      counted = progress.bytes;
      options.onProgress?.({ bytes });
    };
    const version = await copyFile(from, to, { ...options, onProgress, bulk: true }).catch(fail);
    if (version !== undefined) onCopied?.(from.path, version);
  }
  await inParallel(options.signal ? untilAborted(pairs(), uri, options.signal) : pairs(), () => width, copyOne);
  if (failures.length > 0) throw batchError(uri, 'could not be copied', failures);
}

async function copyTree(
  from: Place,
  to: Place,
  options: RenameOptions,
  onCopied: (path: string, version?: string) => void,
) {
  refuseOwnSubtree(await withoutLinks(from), await withoutLinks(to));
  const { signal } = options;
  let empty = true;
  async function locate({ path, type }: Entry): Promise<Pair> {
    empty = false;
    const source = placeAt(from, path);
    const relative = path.slice(from.path.length);
    const altered = to.fs.traits.directories === 'real' && /\/(\/|$)|\0/.test(relative);
    if (hasDotSegment(relative) || altered || !path.startsWith(`${from.path}/`)) {
      throw new FileSystemError('EINVAL', source.uri, `its name would change or lead outside ${to.uri}; not copied`);
    }
    return [source, placeAt(to, to.path + relative), type];
  }
  const entries = from.fs.list(from.path, { recursive: true, directories: true, signal });
  await copyMany(from.uri, entries, locate, options, onCopied);
  if (empty) await to.fs.mkdir(to.path, { signal });
}

export async function rename(from: Place, to: Place, options: RenameOptions): Promise<void> {
  const { signal, overwrite = true } = options;
  if (isSame(from, to)) return void (await from.fs.stat(from.path, { signal }));
  refuseOwnSubtree(from, to);
  if (sharesFiles(from, to) && (await from.fs.rename?.(from.path, to.path, { overwrite, signal }))) return;

  const { type } = await from.fs.stat(from.path, { signal });
  await checkTarget(type, to, overwrite, signal);
  // Only the very versions that were copied are deleted, and none before all are copied.
  const files: [path: string, version: string][] = [];
  const directories = type === 'directory' ? [from.path] : [];
  const note = (path: string, version?: string) =>
    version === undefined ? directories.push(path) : files.push([path, version]);
  if (type === 'file') note(from.path, await copyFile(from, to, options));
  else await copyTree(from, to, options, note);

  const remove = ([path, ifVersion]: [string, string]) => from.fs.delete(path, { ifVersion, signal });
  await inParallel(files, () => PARALLEL_COPIES, remove);
  for (const path of directories.sort().reverse()) await from.fs.delete(path, { signal });
}

/** The rules of rename(2), for stores that have none of their own. */
async function checkTarget(type: Entry['type'], to: Place, overwrite: boolean, signal?: AbortSignal): Promise<void> {
  const target = await to.fs.stat(to.path, { signal }).catch(ignoring('ENOENT'));
  if (!target) return;
  if (!overwrite) throw new FileSystemError('EEXIST', to.uri, 'it exists, and overwrite is false');
  if (target.type !== type) {
    const problem = `it is a ${target.type}, which a ${type} cannot replace; give the full new name`;
    throw new FileSystemError(type === 'file' ? 'EISDIR' : 'ENOTDIR', to.uri, problem);
  }
  if (type === 'file') return;
  for await (const _ of to.fs.list(to.path, { signal })) {
    throw new FileSystemError('ENOTEMPTY', to.uri, 'a directory can only replace an empty one');
  }
}

async function withoutLinks(place: Place): Promise<Place> {
  return place.scheme === 'file' ? { ...place, path: (await realLocation(place.path)).replace(/^\/$/, '') } : place;
}

function refuseOwnSubtree(from: Place, to: Place): void {
  if (sharesFiles(from, to) && to.path.startsWith(`${from.path}/`)) {
    throw new FileSystemError('EINVAL', to.uri, `it lies inside its source, ${from.uri}`);
  }
}
