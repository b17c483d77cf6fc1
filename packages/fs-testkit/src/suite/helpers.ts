import assert from 'node:assert/strict';
import { type ErrorCode, FileSystemError, type FileSystems } from '@plugfs/fs-core';
import { hasCode, messageOf } from '@plugfs/fs-core/plugin';

export async function collect<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}

/** A listing as sorted paths below `dir`, with a final slash on directories. */
export async function tree(fs: FileSystems, dir: string, options: { recursive?: boolean } = {}): Promise<string[]> {
  const entries = await collect(fs.list(dir, options));
  return entries.map(({ uri, type }) => uri.slice(dir.length + 1) + (type === 'directory' ? '/' : '')).sort();
}

/** Writes files that each hold their own path. */
export async function seed(fs: FileSystems, dir: string, ...paths: string[]): Promise<void> {
  await Promise.all(paths.map((path) => fs.writeFile(`${dir}/${path}`, path)));
}

/** A source of unknown length that runs `last` after its bytes, while the write is still open. */
export async function* streamed(data: Buffer, last: () => unknown = () => {}): AsyncIterable<Buffer> {
  yield data.subarray(0, 33);
  yield data.subarray(33, -1);
  yield data.subarray(Math.max(33, data.length - 1));
  await last();
}

/** Says where the bytes differ, as a diff of megabytes would help nobody. */
export function assertBytes(actual: Buffer, ...pieces: (Buffer | string)[]): void {
  const expected = Buffer.concat(pieces.map((piece) => Buffer.from(piece)));
  assert.ok(Buffer.isBuffer(actual), 'expected a Buffer');
  if (actual.equals(expected)) return;
  const offset = expected.findIndex((byte, index) => byte !== actual[index]);
  assert.fail(
    `expected ${expected.length} bytes, got ${actual.length}${offset < 0 ? '' : `; they differ at ${offset}`}`,
  );
}

export async function assertContent(fs: FileSystems, uri: string, ...pieces: (Buffer | string)[]): Promise<void> {
  assertBytes(await fs.readFile(uri), ...pieces);
}

export async function assertAbsent(fs: FileSystems, uri: string): Promise<void> {
  assert.equal(await fs.exists(uri), false, `${uri} should not exist`);
}

export async function assertFails(operation: Promise<unknown>, ...codes: ErrorCode[]): Promise<FileSystemError> {
  const expected = `expected ${codes.join(' or ')}`;
  const error = await operation.then(
    () => assert.fail(`${expected}, but the call succeeded`),
    (thrown: unknown) => thrown,
  );
  if (error instanceof FileSystemError && hasCode(error, ...codes)) return error;
  throw new Error(`${expected}, but got ${messageOf(error)}`, { cause: error });
}

/** Starts a recoverable write, persists after each piece, and closes it. Returns the handles. */
export async function persisted<const Pieces extends (Buffer | string)[]>(
  fs: FileSystems,
  uri: string,
  ...pieces: Pieces
): Promise<{ [Index in keyof Pieces]: string }> {
  const out = await fs.createRecoverable(uri);
  const handles: string[] = [];
  for (const piece of pieces) {
    await out.write(piece);
    handles.push(await out.persist());
  }
  await out.close();
  return handles as { [Index in keyof Pieces]: string };
}

/** Recovers a handle and writes on. Returns the handle to commit. */
export async function resumed(fs: FileSystems, handle: string, more: Buffer | string): Promise<string> {
  const out = await fs.recover(handle);
  try {
    await out.write(more);
    return await out.closeForCommit();
  } finally {
    await out.close();
  }
}
