import { promisify } from 'node:util';
import { constants, crc32, deflateRaw } from 'node:zlib';

const deflate = promisify(deflateRaw);

/** Deflate, no name, no time, unknown system. */
const HEADER = Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 255]);

/**
 * Writes gzip members block by block. A zlib stream would hold a quarter of a megabyte for each open file; here every
 * block is compressed on its own and ends on a byte boundary, so only a checksum is kept between blocks.
 */
export class GzipMembers {
  #member?: { crc: number; length: number };

  /** With `last`, the block ends its member, and the file is valid gzip up to there. */
  async compress(block: Buffer, last: boolean): Promise<Buffer> {
    if (block.length === 0 && !this.#member) return block;
    const header = this.#member ? [] : [HEADER];
    const { crc, length } = this.#member ?? { crc: 0, length: 0 };
    // Given an empty buffer without memory, zlib returns the initial checksum in place of the running one.
    const member = { crc: block.length > 0 ? crc32(block, crc) : crc, length: length + block.length };
    this.#member = last ? undefined : member;

    const body = await deflate(block, { finishFlush: last ? constants.Z_FINISH : constants.Z_SYNC_FLUSH });
    if (!last) return Buffer.concat([...header, body]);
    const trailer = Buffer.alloc(8);
    trailer.writeUInt32LE(member.crc, 0);
    trailer.writeUInt32LE(member.length % 2 ** 32, 4);
    return Buffer.concat([...header, body, trailer]);
  }
}
