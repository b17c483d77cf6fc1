import type { Payload } from '@plugfs/fs-object-store';
import { createCRC32, type IHasher } from 'hash-wasm';

/** Castagnoli's, with x⁰ in the top bit. */
const POLYNOMIAL = 0x82f63b78;
const ONE = 0x80000000;
const X_TO_THE_8 = ONE >>> 8;

let loading: Promise<IHasher> | undefined;

/** A running checksum. All share one WebAssembly instance, because making one costs more than a small file does. */
export class Crc32c {
  readonly #hasher: IHasher;
  #state: Uint8Array;

  static async create(): Promise<Crc32c> {
    return (await Crc32c.factory())();
  }

  /** For callers that cannot wait when they need one. */
  static async factory(): Promise<() => Crc32c> {
    loading ??= createCRC32(POLYNOMIAL);
    const hasher = await loading;
    return () => new Crc32c(hasher);
  }

  private constructor(hasher: IHasher) {
    this.#hasher = hasher;
    this.#state = hasher.init().save();
  }

  update(bytes: Uint8Array): void {
    this.#state = this.#hasher.load(this.#state).update(bytes).save();
  }

  /** As GCS writes it: four bytes, big-endian, in base64. */
  digest(): string {
    return Buffer.from(this.#hasher.load(this.#state).digest('binary')).toString('base64');
  }
}

export async function checksumOf(payload: Payload): Promise<string> {
  const checksum = await Crc32c.create();
  for await (const chunk of payload.chunks()) checksum.update(chunk);
  return checksum.digest();
}

/** The checksum of pieces laid end to end, from theirs alone: appending n bytes multiplies a CRC by x⁸ⁿ. */
export function combine(pieces: readonly { crc32c: string; size: number }[]): string {
  let sum = 0;
  for (const { crc32c, size } of pieces) {
    sum = multiply(sum, power(X_TO_THE_8, size)) ^ Buffer.from(crc32c, 'base64').readInt32BE();
  }
  const bytes = Buffer.alloc(4);
  bytes.writeInt32BE(sum);
  return bytes.toString('base64');
}

function power(base: number, exponent: number): number {
  let result = ONE;
  for (let square = base, rest = exponent; rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2) result = multiply(result, square);
    square = multiply(square, square);
  }
  return result;
}

/** Of two polynomials over GF(2), modulo `POLYNOMIAL`. */
function multiply(left: number, right: number): number {
  let product = 0;
  for (let terms = left, shifted = right; terms !== 0; terms <<= 1) {
    if (terms & ONE) product ^= shifted;
    shifted = (shifted >>> 1) ^ (shifted & 1 ? POLYNOMIAL : 0);
  }
  return product;
}
