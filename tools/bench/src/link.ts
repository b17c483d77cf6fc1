import { once } from 'node:events';
import { type AddressInfo, createServer, type OnReadOpts, Socket, type SocketConstructorOpts } from 'node:net';
import { KiB, MiB } from './job.js';

export interface LinkShape {
  roundTripMs: number;
  /** For each connection and direction. */
  mibPerSecond: number;
}

export interface Link {
  readonly endpoint: string;
  /** Bytes that have entered the link, towards the server and from it. */
  readonly carried: { up: number; down: number };
  close(): void;
}

export const CLOUD: LinkShape = { roundTripMs: 30, mibPerSecond: 25 };

// The link shares its cores with what it measures, so it reads into large buffers and reuses them.
const SLAB = 256 * KiB;
const spareSlabs: Buffer[] = [];

/** A loopback relay that makes a server seem far away. A new connection costs one more round trip. */
export async function startLink(target: string, shape = CLOUD): Promise<Link> {
  const carried = { up: 0, down: 0 };
  const sockets = new Set<Socket>();
  const listener = createServer({ pauseOnConnect: true, noDelay: true }, (accepted) => {
    const up = new Lane(shape, shape.roundTripMs, (bytes) => (carried.up += bytes));
    const down = new Lane(shape, 0, (bytes) => (carried.down += bytes));
    // A server cannot ask for `onread`, so the connection is moved to a socket that has it.
    const client = socketFor(up, { handle: Reflect.get(accepted, '_handle') });
    const server = socketFor(down)
      .setNoDelay()
      .connect(Number(new URL(target).port), '127.0.0.1');
    up.join(client, server);
    down.join(server, client);
    for (const socket of [client, server]) sockets.add(socket.once('close', () => sockets.delete(socket)));
  });
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  return {
    endpoint: `${new URL(target).protocol}//127.0.0.1:${(listener.address() as AddressInfo).port}`,
    carried,
    close() {
      listener.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}

function socketFor({ onread }: Lane, options = {}): Socket {
  return new Socket({ ...options, onread, allowHalfOpen: true } as SocketConstructorOpts);
}

/** One direction of one connection. */
class Lane {
  readonly #bytesPerMs: number;
  readonly #delay: number;
  /** Like TCP's window: the sender is held back once this much is on its way. */
  readonly #window: number;
  readonly #queue: { arrival: number; deliver(): void }[] = [];
  #from!: Socket;
  #to!: Socket;
  #slab: Buffer = takeSlab();
  #underway = 0;
  #busyUntil: number;

  constructor(
    { roundTripMs, mibPerSecond }: LinkShape,
    handshakeMs: number,
    private readonly count: (bytes: number) => void,
  ) {
    this.#bytesPerMs = (mibPerSecond * MiB) / 1000;
    this.#delay = roundTripMs / 2;
    this.#window = Math.max(2 * roundTripMs * this.#bytesPerMs, MiB);
    this.#busyUntil = performance.now() + handshakeMs;
  }

  readonly onread: OnReadOpts = { buffer: () => this.#slab, callback: (length) => this.#accept(length) };

  join(from: Socket, to: Socket): void {
    this.#from = from;
    this.#to = to;
    from.on('end', () => this.#send(0, () => to.end()));
    from.on('error', () => this.#send(0, () => to.destroy()));
  }

  /** Returns whether there is room for more. */
  #accept(length: number): boolean {
    const slab = this.#slab;
    const copied = length < SLAB / 8;
    const bytes = copied ? Buffer.from(slab.subarray(0, length)) : slab.subarray(0, length);
    if (!copied) this.#slab = takeSlab();
    const written = (error?: Error | null) => {
      if (!copied) spareSlabs.push(slab);
      this.#underway -= length;
      if (error) this.#from.destroy();
      else if (this.#underway < this.#window) this.#from.resume();
    };
    this.count(length);
    this.#underway += length;
    this.#send(length, () => this.#to.write(bytes, written));
    return this.#underway < this.#window;
  }

  #send(length: number, deliver: () => void): void {
    this.#busyUntil = Math.max(this.#busyUntil, performance.now()) + length / this.#bytesPerMs;
    if (this.#queue.push({ arrival: this.#busyUntil + this.#delay, deliver }) === 1) this.#deliverDue();
  }

  #deliverDue(): void {
    const now = performance.now();
    this.#to.cork();
    while (this.#queue[0] && this.#queue[0].arrival <= now) this.#queue.shift()?.deliver();
    this.#to.uncork();
    if (this.#queue[0]) setTimeout(() => this.#deliverDue(), Math.ceil(this.#queue[0].arrival - now));
  }
}

function takeSlab(): Buffer {
  return spareSlabs.pop() ?? Buffer.allocUnsafeSlow(SLAB);
}
