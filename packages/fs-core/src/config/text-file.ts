import { open } from 'node:fs/promises';
import { FileSystemError, messageOf } from '../errors.js';

const MAX_BYTES = 2 ** 20;

/**
 * Reads a configuration or key file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark,
 * with any line ends. Failures are `ERR_CONFIG`, and never quote the content.
 */
export async function readTextFile(path: string): Promise<string> {
  const bytes = await readBounded(path).catch((cause: unknown) => {
    throw new FileSystemError('ERR_CONFIG', '', `cannot read ${path}: ${messageOf(cause)}`, { cause });
  });
  if (bytes.length > MAX_BYTES) {
    throw new FileSystemError('ERR_CONFIG', '', `${path} is larger than 1 MiB; is it the right file?`);
  }
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, '\n');
  const lines = text.split('\n');
  // A comment in a legacy code page is harmless. Anywhere else we would have to guess.
  const garbled = lines.findIndex((line) => /[\0\ufffd]/.test(line.replace(/(^|\s)#[^\0]*/, '')));
  if (garbled >= 0) {
    throw new FileSystemError(
      'ERR_CONFIG',
      '',
      `${path}, line ${garbled + 1} is not UTF-8 or UTF-16; save it as UTF-8`,
    );
  }
  return text;
}

async function readBounded(path: string): Promise<Buffer> {
  const file = await open(path);
  return Buffer.concat(await file.createReadStream({ end: MAX_BYTES }).toArray());
}

function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}
