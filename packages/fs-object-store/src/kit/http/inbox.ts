import type { OnReadOpts, Socket } from 'node:net';
import { currentClock } from '../../clock.js';
import { SLAB_SIZE, takeSlab } from '../../slabs.js';

/** On a slow link, bytes are passed on after this long though their slab is not full. */
const LONGEST_HOLD = 50;

/** Every socket reads into this, and its inbox copies the bytes out before the next read. */
let scratch: Buffer | undefined;

/**
 * Gathers a long body into large chunks on its way into a socket's stream. TLS delivers 16 KiB at a time, and a buffer,
 * a run of the parser and a trip through every layer for each would cost more than the decryption does.
 */
export class Inbox {
  readonly onread: OnReadOpts;
  readonly #clock = currentClock();
  #socket: Socket | undefined;
  /** How many bytes of the body have yet to arrive. */
  #expected = 0;
  #slab: Buffer | undefined;
  #filled = 0;
  #delivered = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor() {
    scratch ??= Buffer.allocUnsafeSlow(SLAB_SIZE);
    const buffer = scratch;
    this.onread = { buffer, callback: (length) => this.#receive(buffer, length) };
  }

  /** `socket` must have been opened with `onread`. */
  feed(socket: Socket): void {
    this.#socket = socket;
    const { push } = socket;
    socket.push = (chunk) => {
      // Node pushes the end of the stream itself, which must not overtake what is held here.
      if (chunk === null) this.#deliver();
      return push.call(socket, chunk);
    };
  }

  /** This much of a body is missing beyond what was delivered. If more comes, or less, only the chunks' size suffers. */
  expect(bytes: number): void {
    if (!this.#slab) this.#expected = bytes - (this.#socket?.readableLength ?? 0);
  }

  /** False stops the socket until its stream is read again. */
  #receive(source: Buffer, length: number): boolean {
    for (let offset = 0; offset < length; ) {
      this.#slab ??= this.#newSlab(length - offset);
      const count = source.copy(this.#slab, this.#filled, offset, length);
      offset += count;
      this.#filled += count;
      this.#expected -= count;
      if (this.#filled === this.#slab.length) this.#deliver();
    }
    if (this.#slab) this.#timer ??= this.#clock.setTimeout(() => this.#deliver(), LONGEST_HOLD).unref();
    return (this.#socket?.readableLength ?? 0) < 2 * SLAB_SIZE;
  }

  /** It holds bytes of one reply only, since the consumer may keep it. */
  #newSlab(arrived: number): Buffer {
    if (this.#expected >= SLAB_SIZE) return takeSlab(SLAB_SIZE);
    return Buffer.allocUnsafeSlow(Math.max(arrived, this.#expected));
  }

  #deliver(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (!this.#slab || this.#filled === this.#delivered) return;
    const chunk = this.#slab.subarray(this.#delivered, this.#filled);
    this.#delivered = this.#filled;
    if (this.#filled === this.#slab.length) {
      this.#slab = undefined;
      this.#filled = this.#delivered = 0;
    }
    this.#socket?.push(chunk);
  }
}
