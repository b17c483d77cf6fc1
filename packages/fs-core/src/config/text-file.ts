import { isUtf8 } from 'node:buffer';
import { open } from 'node:fs/promises';
import { FileSystemError, messageOf } from '../errors.js';

const MAX_BYTES = 2 ** 20;

/**
 * Reads a configuration or key file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark,
 * or the code page that its XML declaration names; with any line ends.
 * Failures are `ERR_CONFIG`, and never quote the content.
 */
export async function readTextFile(path: string): Promise<string> {
  const bytes = await readBounded(path).catch((cause: unknown) => {
    throw new FileSystemError('ERR_CONFIG', '', `cannot read ${path}: ${messageOf(cause)}`, { cause });
  });
  if (bytes.length > MAX_BYTES) {
    throw new FileSystemError('ERR_CONFIG', '', `${path} is larger than 1 MiB; is it the right file?`);
  }
  const decoder = new TextDecoder(encodingOf(bytes));
  // Without `stream`, some releases of Node take windows-1252 for Latin-1.
  const text = (decoder.decode(bytes, { stream: true }) + decoder.decode()).replace(/\r\n?/g, '\n');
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

function encodingOf(bytes: Buffer): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  // Editors convert a file to UTF-8 and leave its declaration as it was.
  return (!isUtf8(bytes) && declaredCodePage(bytes)) || 'utf-8';
}

function declaredCodePage(bytes: Buffer): string | undefined {
  const [, name] = /^\s*<\?xml[^>]*\sencoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(bytes.toString('latin1', 0, 200)) ?? [];
  try {
    return name && new TextDecoder(name).encoding;
  } catch {
    return undefined;
  }
}
