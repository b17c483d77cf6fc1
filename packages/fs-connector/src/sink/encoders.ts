import { invalid, show } from '../options.js';

export type Encoder<Record> = 'lines' | 'json-lines' | ((record: Record) => string | Uint8Array);

/** Encodes records into one buffer, and on request tells how many bytes each of them took. */
export type BatchEncoder<Record> = (records: Record[]) => { bytes: Buffer; lengths(): number[] };

export function batchEncoder<Record>(encoder: Encoder<Record>): BatchEncoder<Record> {
  if (encoder === 'lines') return (records) => joinLines(checkLines(records));
  if (encoder === 'json-lines') return (records) => joinLines(records.map(toJson));
  if (typeof encoder === 'function') return (records) => joinPieces(records.map((record) => own(encoder(record))));
  throw invalid(`encoder must be 'lines', 'json-lines' or a function, not ${show(encoder)}`);
}

function joinLines(lines: string[]) {
  return {
    bytes: Buffer.from(`${lines.join('\n')}\n`),
    lengths: () => lines.map((line) => Buffer.byteLength(line) + 1),
  };
}

function joinPieces(pieces: Buffer[]) {
  return { bytes: Buffer.concat(pieces), lengths: () => pieces.map((piece) => piece.length) };
}

function checkLines(records: unknown[]): string[] {
  for (const record of records) {
    if (typeof record === 'string') continue;
    throw invalid(`the 'lines' encoder takes strings, not ${show(record)}; use 'json-lines' or a function`);
  }
  return records as string[];
}

function toJson(record: unknown): string {
  const json = JSON.stringify(record);
  if (json === undefined) throw invalid(`the 'json-lines' encoder cannot write ${show(record)}`);
  return json;
}

/** Copies at once, since an encoder may fill the same array for every record. */
function own(piece: unknown): Buffer {
  if (typeof piece === 'string' || piece instanceof Uint8Array) return Buffer.from(piece);
  throw invalid(`an encoder must return a string or a Uint8Array, not ${show(piece)}`);
}
