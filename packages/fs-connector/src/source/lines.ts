import type { OpenFile } from '@plugfs/fs-core';
import { invalid } from '../options.js';
import { decompressed, decompressorOf, peek, pieces, storedBytes } from './bytes.js';
import { type Charset, detectCharset, HEAD_LENGTH } from './charset.js';

/** Small enough for a batch's strings to die young. */
const BATCH_BYTES = 64 * 2 ** 10;

export interface LineOptions {
  encoding: string | undefined;
  replaceInvalid: boolean;
  maxLineSize: number;
}

/** Whole lines, still encoded, and the offset of the first. */
interface Block {
  bytes: Buffer;
  offset: number;
}

/** Batches of the lines that begin from `start` up to `end`, each with the offset of the line after it. */
export async function* readLines(
  file: OpenFile,
  { start, end }: { start: number; end: number },
  options: LineOptions,
  signal: AbortSignal | undefined,
): AsyncGenerator<{ lines: string[]; next: number }> {
  const { uri, size } = file.status;
  const decompressor = decompressorOf(uri);
  if (size === 0 || (start >= end && !decompressor)) return;
  // Two bytes back is enough to see whether a line ends just before `start`, and keeps UTF-16 aligned.
  const from = decompressor ? 0 : Math.max(0, start - 2 - (start % 2));
  const stored = storedBytes(file, from, Math.min(end, size), signal);
  const content = decompressor ? decompressed(stored, decompressor, uri) : stored;
  try {
    const [head, chunks] =
      from === 0 ? await peek(content, HEAD_LENGTH) : [await file.readAt(0, HEAD_LENGTH, { signal }), content];
    const charset = detectCharset(head, options.encoding, uri);
    const { unit, markLength } = charset;
    // The mark belongs to the first line, so that line is the first split's however short the split is.
    const offset = Math.max(markLength, Math.ceil(start / unit) * unit - unit);
    const range = { offset, midLine: start > 0, end: decompressor ? Infinity : Math.max(end, markLength + 1) };
    const pieceSize = Math.min(BATCH_BYTES, Math.ceil(options.maxLineSize / unit) * unit);
    const input = pieces(chunks, { skip: offset - from, size: pieceSize, unit });

    for await (const block of blocks(input, range, charset, options.maxLineSize, uri)) {
      const text = charset.decode(block.bytes, options.replaceInvalid);
      if (text === undefined) throw invalidBytes(block, charset, uri);
      yield { lines: splitLines(text), next: block.offset + block.bytes.length };
    }
  } finally {
    await content.return(undefined);
  }
}

/** No piece is longer than a line may be, so only a line that spans pieces can be too long: a block's first. */
async function* blocks(
  input: AsyncIterable<Buffer>,
  { offset, midLine, end }: { offset: number; midLine: boolean; end: number },
  charset: Charset,
  maxLineSize: number,
  uri: string,
): AsyncGenerator<Block> {
  let held: Buffer[] = [];
  let heldLength = 0;
  const tooLong = () =>
    invalid(`the line at byte ${offset} is longer than ${maxLineSize} bytes; if that is right, raise maxLineSize`, uri);
  function take(last: Buffer): Block {
    const block = { bytes: Buffer.concat([...held, last]), offset };
    if (charset.firstLineLength(block.bytes) > maxLineSize) throw tooLong();
    offset += block.bytes.length;
    held = [];
    heldLength = 0;
    return block;
  }

  for await (let piece of input) {
    if (midLine) {
      const lineEnd = charset.firstLineEnd(piece);
      midLine = lineEnd === 0;
      offset += lineEnd || piece.length;
      piece = piece.subarray(lineEnd || piece.length);
      if (offset >= end) return;
    }
    let cut = charset.lastLineEnd(piece);
    const room = end - offset - heldLength;
    if (cut > room) cut = charset.firstLineEnd(piece, Math.max(0, room - charset.unit));
    if (cut > 0) yield take(piece.subarray(0, cut));
    if (offset >= end) return;
    held.push(piece.subarray(cut));
    heldLength += piece.length - cut;
    if (heldLength > maxLineSize + charset.unit) throw tooLong();
  }
  if (heldLength > 0) yield take(Buffer.alloc(0));
}

function splitLines(text: string): string[] {
  const lines = text.split(text.includes('\r') ? /\r?\n/ : '\n');
  if (text.endsWith('\n')) lines.pop();
  return lines;
}

function invalidBytes({ bytes, offset }: Block, charset: Charset, uri: string): Error {
  const at = charset.firstInvalid(bytes);
  const found = `0x${bytes.toString('hex', at, at + 1)} at byte ${offset + at}`;
  const where = decompressorOf(uri) ? ' after decompression' : '';
  return invalid(`${found}${where} is not valid ${charset.name}; set encoding, or replaceInvalid`, uri);
}
