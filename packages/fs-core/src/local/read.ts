import { fstatSync } from 'node:fs';
import { open } from 'node:fs/promises';
import type { ReadRequest } from '../contract.js';
import { throwIfAborted } from '../errors.js';
import { entryOf, failureAt, ifAbsent, localError, uriOf, versionOf } from './entries.js';

const CHUNK = 256 * 1024;
/** A stream that has come this far goes on in chunks of this size. */
const LONG_READ = 2 ** 20;
const EAGER_CHUNK = 2 ** 30;

export async function* readLocal(path: string, request: ReadRequest): AsyncIterable<Buffer> {
  const { start, version, signal, lanes } = request;
  const fail = failureAt(path);
  const stale = () => localError('ESTALE', path, 'it changed while it was being read; open it again');
  const leave = await lanes.enter(signal);
  try {
    const file = await open(path || '/')
      .catch(ifAbsent)
      .catch(fail);
    if (!file) throw version === undefined ? localError('ENOENT', path, 'no such file') : stale();
    try {
      // The file is open, so this does not wait for the disk.
      const stats = fstatSync(file.fd, { bigint: true });
      const entry = entryOf(path, stats);
      if (entry.type === 'directory') throw localError('EISDIR', path, 'it is a directory; list it instead');
      if (version !== undefined && version !== entry.version) throw stale();
      request.onOpen?.(entry);

      // Pipes, devices and the files of /proc claim to be empty, and are read until they end.
      const sized = entry.size > 0;
      const end = sized ? Math.min(request.end, entry.size) : request.end;
      for (let position = start; position < end; ) {
        throwIfAborted(uriOf(path), signal);
        const chunk = sized && request.eager ? EAGER_CHUNK : position - start < LONG_READ ? CHUNK : LONG_READ;
        const buffer = Buffer.allocUnsafeSlow(Math.min(end - position, chunk));
        const at = stats.isFile() || start > 0 ? position : null;
        const { bytesRead } = await file.read(buffer, 0, buffer.length, at).catch(fail);
        if (sized && versionOf(fstatSync(file.fd, { bigint: true })) !== entry.version) throw stale();
        if (bytesRead === 0) return;
        position += bytesRead;
        yield bytesRead === buffer.length ? buffer : Buffer.from(buffer.subarray(0, bytesRead));
      }
    } finally {
      await file.close();
    }
  } finally {
    leave();
  }
}
