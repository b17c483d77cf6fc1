import { type Client, keyOf, type Message } from './client.js';
import { Pulse } from './pulse.js';
import type { TopicPartition } from './types.js';

/** What all partitions together may have waiting for their jobs. */
const BUDGET = 8 * 2 ** 20;
/** Small, so that a poll's objects die young. Those that outlive two collections swell the heap. */
const BYTES_A_POLL = 2 ** 18;
/** The objects around a value. */
const OVERHEAD = 300;
/** A pause throws away what the client has fetched ahead, so a short hold-up is better waited out. */
const WAIT_BEFORE_PAUSE = 1000;
const POSITION_INTERVAL = 1000;
/** In a row, with a poll after each. */
const SEEKS_BEFORE_REJOIN = 50;

/** One partition's records, on their way from the client to its job. */
export class Queue {
  readonly changed = new Pulse();
  messages: Message[] = [];
  bytes = 0;
  /** `seeking`: what the client delivers is still from before. */
  state: 'seeking' | 'flowing' | 'paused' = 'seeking';
  failedSeeks = 0;

  constructor(
    readonly partition: TopicPartition,
    /** The offset after all that has been queued. */
    public next: number,
  ) {}
}

/** Polls the client, and deals its records out to the partitions within one budget. */
export class Fetcher {
  readonly #client: Client;
  readonly #queues = new Map<string, Queue>();
  readonly #drained = new Pulse();
  #bytes = 0;
  #messageBytes = BYTES_A_POLL / 10;
  #positionsDue = 0;

  constructor(client: Client) {
    this.#client = client;
  }

  open(partition: TopicPartition, offset: number): Queue {
    const queue = new Queue(partition, offset);
    this.#queues.set(keyOf(partition), queue);
    return queue;
  }

  take(queue: Queue): Message[] {
    const { messages } = queue;
    this.#bytes -= queue.bytes;
    queue.messages = [];
    queue.bytes = 0;
    this.#drained.fire();
    return messages;
  }

  close(queue: Queue): void {
    if (!this.isOpen(queue)) return;
    this.take(queue);
    this.#queues.delete(keyOf(queue.partition));
    this.#client.pause(queue.partition);
  }

  isOpen(queue: Queue): boolean {
    return this.#queues.get(keyOf(queue.partition)) === queue;
  }

  /** Seeks, pauses and positions come between two polls, so that no record is in flight across one. */
  async run(signal: AbortSignal): Promise<void> {
    while (!signal.aborted) {
      await this.#makeRoom(signal);
      for (const queue of this.#queues.values()) await this.#start(queue);
      const room = this.#bytes < BUDGET ? BYTES_A_POLL : BYTES_A_POLL / 16;
      this.#deal(await this.#client.poll(Math.ceil(room / this.#messageBytes)));
      this.#passGaps();
    }
  }

  async #makeRoom(signal: AbortSignal): Promise<void> {
    if (this.#bytes < BUDGET) return;
    const full = () => [...this.#queues.values()].filter(({ state, bytes }) => state === 'flowing' && bytes > 0);
    const deadline = performance.now() + WAIT_BEFORE_PAUSE;
    while (this.#bytes >= BUDGET && full().length > 0 && performance.now() < deadline && !signal.aborted) {
      await this.#drained.next({ timeout: deadline - performance.now(), signal });
    }
    if (this.#bytes < BUDGET) return;
    for (const queue of full()) {
      this.#client.pause(queue.partition);
      queue.state = 'paused';
    }
  }

  async #start(queue: Queue): Promise<void> {
    if (queue.state === 'flowing' || queue.bytes > 0) return;
    // After a pause too: our own count is the one that must hold.
    queue.state = (await this.#client.seek({ ...queue.partition, offset: queue.next })) ? 'flowing' : 'seeking';
    queue.failedSeeks = queue.state === 'flowing' ? 0 : queue.failedSeeks + 1;
    // Not before the seek, or the client would fetch from offset 0, which retention may have removed.
    if (queue.state === 'flowing' && this.isOpen(queue)) this.#client.resume(queue.partition);
    // After an offset out of range, the client refuses every seek until the partition is assigned anew.
    if (queue.failedSeeks === SEEKS_BEFORE_REJOIN) this.#client.rejoin();
  }

  #deal(messages: Message[]): void {
    const before = this.#bytes;
    const filled = new Set<Queue>();
    let [queue, previous]: [Queue | undefined, Message | undefined] = [undefined, undefined];
    for (const message of messages) {
      if (message.partition !== previous?.partition || message.topic !== previous.topic) {
        queue = this.#queues.get(keyOf(message));
        if (queue) filled.add(queue);
      }
      previous = message;
      if (queue?.state !== 'flowing' || message.offset < queue.next) continue;
      const bytes = message.size + (message.key?.length ?? 0) + OVERHEAD;
      queue.messages.push(message);
      queue.next = message.offset + 1;
      queue.bytes += bytes;
      this.#bytes += bytes;
    }
    if (this.#bytes > before) this.#messageBytes = Math.max(OVERHEAD, (this.#bytes - before) / messages.length);
    for (const { changed } of filled) changed.fire();
  }

  /** Without this, a log that ends in a transaction's marker would seem to lose a record when it expires. */
  #passGaps(): void {
    if (performance.now() < this.#positionsDue) return;
    this.#positionsDue = performance.now() + POSITION_INTERVAL;
    const flowing = [...this.#queues.values()].filter(({ state }) => state === 'flowing');
    for (const position of this.#client.positions(flowing.map(({ partition }) => partition))) {
      const queue = this.#queues.get(keyOf(position));
      if (!queue || !(position.offset > queue.next)) continue;
      queue.next = position.offset;
      queue.changed.fire();
    }
  }
}
