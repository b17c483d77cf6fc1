import { FileSystemError } from '@plugfs/fs-core/plugin';
import type { KafkaOptions } from './types.js';

type Config = NonNullable<KafkaOptions['config']>;

const DEFAULTS: Config = {
  'client.id': 'plugfs',
  'enable.metrics.push': false,
  // The client's own queue comes on top of ours. Its default wait of a second, once that is full, would starve us.
  'queued.max.messages.kbytes': 16 * 1024,
  'queued.min.messages': 5000,
  'fetch.queue.backoff.ms': 10,
  // How soon a new partition is noticed.
  'topic.metadata.refresh.interval.ms': 30_000,
};

/** The client unpacks a whole answer at once, into several times its size. A larger record still comes, by itself. */
const FETCH_BYTES = 2 * 2 ** 20;

/** Each with the reason why it cannot be changed. */
const FIXED: Record<string, [value: string | boolean, reason: string]> = {
  'enable.auto.commit': [false, 'checkpoints hold the offsets'],
  'enable.auto.offset.store': [false, 'checkpoints hold the offsets'],
  'isolation.level': ['read_committed', 'records of aborted transactions must not be published'],
  'allow.auto.create.topics': [false, 'a misspelt topic would be created'],
};

const OUR_OPTIONS: Record<string, string> = {
  'bootstrap.servers': 'kafka.brokers',
  'metadata.broker.list': 'kafka.brokers',
  'group.id': 'kafka.groupId',
};

const START: Record<string, 'earliest' | 'latest'> = {
  ...{ earliest: 'earliest', smallest: 'earliest', beginning: 'earliest' },
  ...{ latest: 'latest', largest: 'latest', end: 'latest' },
};

const SECRET_KEY = /password|secret|passphrase|key\.pem|jaas|oauthbearer\.config|token/i;

const refusal = (key: string, problem: string) =>
  new FileSystemError('ERR_CONFIG', '', `kafka.config: ${key} ${problem}`);

export function clientConfig({ brokers, config = {} }: KafkaOptions, groupId: string): Config {
  for (const [key, value] of Object.entries(config)) {
    const [fixed, reason] = FIXED[key] ?? [];
    if (reason && String(value) !== String(fixed)) throw refusal(key, `must be ${fixed}, since ${reason}`);
    if (OUR_OPTIONS[key]) throw refusal(key, `is set by ${OUR_OPTIONS[key]}`);
    if (!['string', 'number', 'boolean'].includes(typeof value))
      throw refusal(key, 'must be text, a number or a boolean');
  }
  return {
    ...DEFAULTS,
    'fetch.max.bytes': Math.max(FETCH_BYTES, Number(config['message.max.bytes']) || 0),
    // A join or a leave then moves only the partitions that change hands. The newer protocol does so by itself.
    ...(config['group.protocol'] !== 'consumer' && { 'partition.assignment.strategy': 'cooperative-sticky' }),
    ...config,
    ...Object.fromEntries(Object.entries(FIXED).map(([key, [value]]) => [key, value])),
    'bootstrap.servers': brokers.join(),
    'group.id': groupId,
    // The client must never skip by itself. The user's value decides only where a new partition starts.
    'auto.offset.reset': 'error',
  };
}

/** Where a partition without a checkpoint starts. */
export function firstStart({ config = {} }: KafkaOptions): 'earliest' | 'latest' {
  const start = START[String(config['auto.offset.reset'] ?? 'earliest')];
  if (!start) throw refusal('auto.offset.reset', 'must be earliest or latest');
  return start;
}

/** The client's messages may quote its settings. */
export function redact(message: string, { config = {} }: KafkaOptions): string {
  const secrets = Object.entries(config).filter(([key, value]) => SECRET_KEY.test(key) && value !== '');
  return secrets.reduce((text, [, value]) => text.replaceAll(String(value), '***'), message);
}
