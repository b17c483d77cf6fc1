import type { Lanes, WriteRequest } from '../contract.js';
import { FileSystemError } from '../errors.js';
import type { Place } from '../router.js';
import type { WriteOptions } from '../types.js';
import { contentTypeOf } from './content-type.js';

export function checkCount(uri: string, name: string, value: unknown): void {
  if (Number.isSafeInteger(value) && (value as number) >= 0) return;
  throw new FileSystemError('EINVAL', uri, `${name} must be a whole number from 0, not ${String(value)}`);
}

/** Checks the options, and fills in their defaults. */
export function writeRequest({ fs, path, uri }: Place, options: WriteOptions, lanes: Lanes): WriteRequest {
  const { overwrite = true, ifVersion, contentType = contentTypeOf(path), metadata, size, signal } = options;
  const invalid = (problem: string) => new FileSystemError('EINVAL', uri, problem);
  if (path === '') throw new FileSystemError('EISDIR', uri, 'the root is a directory; name a file in it');
  if (size !== undefined) checkCount(uri, 'size', size);
  if (ifVersion !== undefined && (typeof ifVersion !== 'string' || !/^[ -~]+$/.test(ifVersion))) {
    throw invalid('ifVersion must be the version of a FileStatus');
  }
  if (ifVersion !== undefined && !overwrite) throw invalid('ifVersion replaces a file, which overwrite: false forbids');
  if (!/^[ -~]+$/.test(contentType)) throw invalid('contentType must be printable ASCII');
  if (!fs.traits.metadata && Object.keys(metadata ?? {}).length > 0) {
    throw new FileSystemError('ENOTSUP', uri, 'this file system stores no metadata');
  }
  return { overwrite, ifVersion, contentType, metadata, size, signal, lanes };
}

export function toBytes(uri: string, data: unknown): Uint8Array {
  if (typeof data === 'string') return Buffer.from(data);
  if (data instanceof Uint8Array) return data;
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  if (data instanceof ArrayBuffer) return new Uint8Array(data);
  throw new FileSystemError('EINVAL', uri, `data must be text or bytes, not ${data === null ? data : typeof data}`);
}
