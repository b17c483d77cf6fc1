import { promisify } from 'node:util';
import type * as Kafka from '@confluentinc/kafka-javascript';
import { FileSystemError, messageOf } from '@plugfs/fs-core/plugin';
import { clientConfig, redact } from './client-config.js';
import { Pulse, rest } from './pulse.js';
import type { KafkaOptions, TopicPartition } from './types.js';

/** What the client has, and its declarations leave out. */
interface Consumer extends Kafka.KafkaConsumer {
  rebalanceProtocol(): string;
  assignmentLost(): boolean;
  incrementalAssign(partitions: PartitionOffset[]): void;
  incrementalUnassign(partitions: TopicPartition[]): void;
  setDefaultIsTimeoutOnlyForFirstMessage(only: boolean): void;
}

export type Message = Kafka.Message;
export type PartitionOffset = TopicPartition & { offset: number };

/** The offset of a partition's first record, and the one after its last. */
export interface Extent {
  topicId: string;
  start: number;
  end: number;
}

export interface GroupListener {
  assigned(partitions: TopicPartition[]): void;
  /** `lost`: others may have them already. Otherwise the group waits until this resolves. */
  revoked(partitions: TopicPartition[], lost: boolean): Promise<void>;
  /** The brokers are out of reach, or refuse something. The client goes on trying. */
  trouble(message: string): void;
}

const TIMEOUT = 5000;
const POLL_TIMEOUT = 100;
const [LATEST, EARLIEST] = [-1, -2];
const ERRORS = {
  assign: -175,
  fatal: -150,
  unknownTopic: 3,
  tls: -181,
  unknown: -1,
  /** A broken connection, and all brokers down. */
  unreachable: [-195, -187],
  /** The group refuses our protocol, its id or our session time-out. */
  unfit: [23, 24, 26],
  /** Authentication; and the rights on a topic, a group or the cluster. */
  refused: [-169, 58, 29, 30, 31],
};

/** The client's error events come without their codes. */
const EVENT_CODES: Record<string, number> = {
  'authentication failure': -169,
  'ssl error': -181,
  'broker transport failure': -195,
  'all broker connections are down': -187,
};

type Trouble = Pick<Kafka.LibrdKafkaError, 'code' | 'message'>;

export const keyOf = ({ topic, partition }: TopicPartition): string => `${topic}-${partition}`;

/** Confluent's client, through its callback API, which can finish work before a revocation. */
export class Client {
  readonly #consumer: Consumer;
  readonly #options: KafkaOptions;
  readonly #library: typeof Kafka;
  readonly #committed = new Pulse();
  #lastCommit?: { offsets: PartitionOffset[]; taken: boolean };
  #isReachable = true;
  #isClosing = false;
  #admin?: Kafka.IAdminClient;
  #listener?: GroupListener;
  #lastTrouble?: Trouble;
  #lastFailure?: string;

  static async connect(options: KafkaOptions, groupId: string): Promise<Client> {
    const config = clientConfig(options, groupId);
    const client = new Client(await loadLibrary(), options, config);
    await client.#connect();
    return client;
  }

  private constructor(library: typeof Kafka, options: KafkaOptions, config: object) {
    this.#library = library;
    this.#options = options;
    const onRebalance = (event: Kafka.LibrdKafkaError, partitions: TopicPartition[]) =>
      this.#rebalance(event.code === ERRORS.assign, partitions);
    try {
      this.#consumer = new library.KafkaConsumer({
        ...config,
        rebalance_cb: onRebalance,
        offset_commit_cb: (error: unknown, offsets: PartitionOffset[]) => {
          this.#lastCommit = { offsets, taken: !error };
          this.#committed.fire();
        },
      }) as Consumer;
    } catch (error) {
      throw new FileSystemError('ERR_CONFIG', '', `kafka.config: ${redact(messageOf(error), options)}`);
    }
    this.#consumer.setDefaultConsumeTimeout(POLL_TIMEOUT);
    this.#consumer.setDefaultIsTimeoutOnlyForFirstMessage(true);
    this.#consumer.on('event.error', ({ message }) => this.#report({ message, code: EVENT_CODES[message] ?? 0 }));
    this.#consumer.on('event.log', ({ fac, message }) => {
      // An error event has only a kind. This says which broker failed, and why.
      if (fac === 'FAIL') this.#lastFailure = message;
      if (['FAIL', 'CONFWARN'].includes(fac) || options.config?.debug)
        this.#listener?.trouble(this.#wordsOf({ message }));
    });
  }

  join(listener: GroupListener): void {
    this.#listener = listener;
    this.#consumer.subscribe([...this.#options.topics]);
  }

  /** Also serves the group's events, so it must be called even while nothing is wanted. */
  async poll(count: number): Promise<Message[]> {
    try {
      return await new Promise((resolve, reject) =>
        this.#consumer.consume(count, (error, messages) => (error ? reject(error) : resolve(messages))),
      );
    } catch (thrown) {
      const error = thrown as Kafka.LibrdKafkaError;
      if ([ERRORS.fatal, ...ERRORS.refused, ...ERRORS.unfit].includes(error.code)) throw this.#failure(error);
      this.#report(error);
      return [];
    }
  }

  pause(partition: TopicPartition): void {
    this.#consumer.pause([partition]);
  }

  resume(partition: TopicPartition): void {
    this.#consumer.resume([partition]);
  }

  /** False if the client is not ready for it yet. */
  seek(to: PartitionOffset): Promise<boolean> {
    return new Promise((resolve) => this.#consumer.seek(to, TIMEOUT, (error) => resolve(!error)));
  }

  /** Gives up all partitions in order, and asks for new ones. */
  rejoin(): void {
    this.#consumer.unsubscribe();
    this.#consumer.subscribe([...this.#options.topics]);
  }

  /** Unlike the last record's offset, these have moved past aborted records and the markers of transactions. */
  positions(partitions: TopicPartition[]): PartitionOffset[] {
    return partitions.length > 0 ? this.#consumer.position(partitions) : [];
  }

  /** For lag monitors. The broker takes it only from a current member of the group, and false means that it did not. */
  async commit(offsets: PartitionOffset[]): Promise<boolean> {
    // In an outage the client would hold it, and with it any rebalance or close, for a session time-out.
    if (!this.#isReachable || this.#isClosing) return false;
    this.#consumer.commit(offsets);
    const [asked, deadline] = [offsets.map(keyOf).join(), performance.now() + TIMEOUT];
    this.#lastCommit = undefined;
    while (performance.now() < deadline) {
      await this.#committed.next({ timeout: deadline - performance.now() });
      const answer = this.#lastCommit as { offsets: PartitionOffset[]; taken: boolean } | undefined;
      if (answer?.offsets.map(keyOf).join() === asked) return answer.taken;
    }
    return false;
  }

  /** Each of our topics that exists. */
  async topics(): Promise<Map<string, { id: string; partitions: number }>> {
    const admin = this.#admin as Kafka.IAdminClient;
    const topics = await promisify(admin.describeTopics.bind(admin))([...this.#options.topics], {
      timeout: TIMEOUT,
    }).catch((error) => Promise.reject(this.#failure(error)));
    this.#isReachable = true;
    const refused = topics.find(({ error }) => error?.code && error.code !== ERRORS.unknownTopic);
    if (refused?.error) throw this.#failure(refused.error, `topic ${refused.name}: `);
    const existing = topics.filter(({ error }) => !error?.code);
    return new Map(existing.map((it) => [it.name, { id: idOf(it.topicId), partitions: it.partitions.length }]));
  }

  async topicIds(): Promise<Map<string, string>> {
    return new Map(Array.from(await this.topics(), ([name, { id }]) => [name, id]));
  }

  /** By `keyOf`. Nothing for a partition whose topic is gone, or that has no leader just now. */
  async extents(partitions: TopicPartition[], ids: Map<string, string>): Promise<Map<string, Extent>> {
    const existing = partitions.filter(({ topic }) => ids.has(topic));
    const [starts, ends] = [await this.#offsets(existing, EARLIEST), await this.#offsets(existing, LATEST)];
    const extents = new Map<string, Extent>();
    for (const partition of existing) {
      const key = keyOf(partition);
      const [topicId, start, end] = [ids.get(partition.topic) as string, starts.get(key), ends.get(key)];
      if (start !== undefined && end !== undefined) extents.set(key, { topicId, start, end });
    }
    return extents;
  }

  close(): Promise<void> {
    this.#isClosing = true;
    return new Promise((resolve) => this.#consumer.disconnect(() => resolve()));
  }

  async #connect(): Promise<void> {
    const connect = promisify(this.#consumer.connect.bind(this.#consumer));
    const answered = new AbortController();
    const failure = connect({ topic: this.#options.topics[0], timeout: TIMEOUT })
      .then(() => undefined)
      .catch((error: Kafka.LibrdKafkaError) => error)
      .finally(() => answered.abort());
    // Only a poll brings out why a broker cannot be reached.
    for (await rest(500, answered.signal); !answered.signal.aborted; await rest(POLL_TIMEOUT, answered.signal)) {
      if (this.#consumer.isConnected()) await this.poll(1).catch(() => {});
    }
    const error = await failure;
    if (error) {
      await this.close();
      const { code, message } = this.#lastTrouble ?? error;
      throw this.#failure(
        { code, message: this.#lastFailure ?? message },
        `cannot connect to ${this.#options.brokers.join(', ')}: `,
        true,
      );
    }
    this.#admin = this.#library.AdminClient.createFrom(this.#consumer);
  }

  async #offsets(partitions: TopicPartition[], which: number): Promise<Map<string, number>> {
    if (partitions.length === 0) return new Map();
    const admin = this.#admin as Kafka.IAdminClient;
    const asked = partitions.map(({ topic, partition }) => ({ topic, partition, offset: { timestamp: which } }));
    const answers = await promisify(admin.listOffsets.bind(admin))(asked, { timeout: TIMEOUT });
    return new Map(answers.filter(({ error }) => !error?.code).map((answer) => [keyOf(answer), answer.offset]));
  }

  async #rebalance(isAssignment: boolean, partitions: TopicPartition[]): Promise<void> {
    const consumer = this.#consumer;
    try {
      // The client waits for this, whatever the protocol, before it leaves the group.
      if (this.#isClosing) return void consumer.unassign();
      const incremental = consumer.rebalanceProtocol() === 'COOPERATIVE';
      if (isAssignment) {
        // Each waits, paused, until its checkpoint has told where to start. The offset must be a plain number: if a
        // seek overtakes the client's look-up of "latest", it asks again later, and then jumps to the end.
        const waiting = partitions.map(({ topic, partition }) => ({ topic, partition, offset: 0 }));
        consumer.pause(partitions);
        if (incremental) consumer.incrementalAssign(waiting);
        else consumer.assign(waiting);
        consumer.pause(partitions);
        this.#listener?.assigned(partitions);
      } else {
        await this.#listener?.revoked(partitions, consumer.assignmentLost());
        if (incremental) consumer.incrementalUnassign(partitions);
        else consumer.unassign();
      }
    } catch (error) {
      if (consumer.isConnected()) this.#report(error as Kafka.LibrdKafkaError);
    }
  }

  #report(error: Trouble): void {
    if (ERRORS.unreachable.includes(error.code)) this.#isReachable = false;
    // The first trouble, and above all a refusal, explains the "all brokers are down" that follows it.
    if (!this.#lastTrouble || [ERRORS.tls, ...ERRORS.refused].includes(error.code)) this.#lastTrouble = error;
    this.#listener?.trouble(this.#wordsOf(error));
  }

  /** Keeps nothing of the client's error but its words. */
  #failure(error: Trouble, context = '', isFirstContact = false): FileSystemError {
    // The client has no code for settings that it finds wrong only as it starts, such as a missing certificate.
    const isUnfit = [...ERRORS.unfit, ...(isFirstContact ? [ERRORS.tls, ERRORS.unknown] : [])].includes(error.code);
    const kind = ERRORS.refused.includes(error.code) ? 'EACCES' : isUnfit ? 'ERR_CONFIG' : 'EIO';
    return new FileSystemError(kind, '', `Kafka: ${context}${this.#wordsOf(error)}`);
  }

  /** Without its changing figures, the same trouble is reported once. */
  #wordsOf({ message }: { message: string }): string {
    return redact(message, this.#options).replace(/^\[thrd:.*?\]: | \(after \d+ms.*/g, '');
  }
}

function idOf({ mostSignificantBits, leastSignificantBits }: Kafka.Uuid): string {
  return [mostSignificantBits, leastSignificantBits].map((bits) => BigInt.asUintN(64, bits).toString(16)).join('-');
}

async function loadLibrary(): Promise<typeof Kafka> {
  try {
    return (await import('@confluentinc/kafka-javascript')).default as unknown as typeof Kafka;
  } catch (cause) {
    const remedy = 'its install script fetches that, so run "npm rebuild @confluentinc/kafka-javascript"';
    throw new FileSystemError('ERR_CONFIG', '', `the Kafka client cannot load its native part; ${remedy}`, { cause });
  }
}
