import type { Call, Download, ReadRange } from '@plugfs/fs-object-store';
import type { Connection } from './connection.js';
import { expected, lacking } from './errors.js';
import { etagOf, infoOf } from './headers.js';
import { Checksum } from './http/body.js';
import type { Headers } from './http/transport.js';

export async function download(connection: Connection, key: string, range: ReadRange, call: Call): Promise<Download> {
  const last = Number.isFinite(range.end) ? range.end - 1 : '';
  const headers: Headers = { range: `bytes=${range.start}-${last}` };
  if (range.version !== undefined) headers['if-match'] = etagOf(range.version);
  if (connection.checksums) headers['x-amz-checksum-mode'] = 'ENABLED';
  const reply = await connection.send({ method: 'GET', key, headers, streamed: true }, call);

  const whole = reply.status !== 206;
  const { 'content-length': length, 'content-range': extent, 'x-amz-checksum-crc32': crc } = reply.headers;
  const [, start, total] = /^bytes (\d+)-\d+\/(\d+)$/.exec(extent ?? '') ?? [];
  if (!whole && Number(start) !== range.start) throw lacking(`range that starts at byte ${range.start}`);
  const size = whole ? length : total;
  // The checksum of a multipart object ends in `-<parts>`, and that of a range may be the one of a part.
  const checkable = connection.checksums && crc && !crc.includes('-') && length === size;
  return {
    info: infoOf(key, reply, size),
    body: expected(reply.stream, 'body'),
    whole,
    checksum: checkable ? () => matching(crc) : undefined,
  };
}

function matching(stored: string) {
  const checksum = new Checksum();
  return { update: (bytes: Uint8Array) => checksum.update(bytes), matches: () => String(checksum) === stored };
}
