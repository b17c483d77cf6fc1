import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { canRun, freePort, run, Sandbox } from '../sandbox.js';
import { skip } from '../skip.js';
import { completeKafkaClient } from './client.js';
import { mavenClassPath } from './maven.js';

const KAFKA = '4.4.0';
const PACKAGE = join(import.meta.dirname, '../../../../packages/fs-kafka');

/** One small node, whose groups notice a dead member within seconds. */
const SETTINGS = {
  'process.roles': 'broker,controller',
  'node.id': '1',
  'controller.listener.names': 'CONTROLLER',
  'listener.security.protocol.map': 'CONTROLLER:PLAINTEXT,PLAINTEXT:PLAINTEXT,SASL_SSL:SASL_SSL',
  'auto.create.topics.enable': 'false',
  'offsets.topic.replication.factor': '1',
  'offsets.topic.num.partitions': '1',
  'transaction.state.log.replication.factor': '1',
  'transaction.state.log.min.isr': '1',
  'transaction.state.log.num.partitions': '1',
  'log.cleaner.dedupe.buffer.size': `${2 ** 23}`,
  'group.initial.rebalance.delay.ms': '0',
  'group.min.session.timeout.ms': '1000',
  'group.consumer.min.heartbeat.interval.ms': '200',
  'group.consumer.heartbeat.interval.ms': '500',
  'group.consumer.min.session.timeout.ms': '1000',
  'group.consumer.session.timeout.ms': '6000',
};

export interface KafkaBroker {
  /** Host and port. */
  readonly address: string;
  /** Kills the broker, and starts it again with its topics once `meanwhile` is done. */
  restart(meanwhile?: () => Promise<unknown>): Promise<void>;
  /** What it has printed. */
  log(): string;
  stop(): Promise<void>;
}

const installKafka = () =>
  mavenClassPath(`kafka-${KAFKA}`, [`org.apache.kafka:kafka_2.13:${KAFKA}`, 'org.slf4j:slf4j-simple:1.7.36']);

/** Gets the broker and the client ready. Where that cannot be done, it says how, and gives false. */
export async function hasKafka(): Promise<boolean> {
  if (
    !(await canRun([
      ['java', '--version'],
      ['mvn', '--version'],
    ]))
  ) {
    return skip('Kafka', 'install Java 17 or newer and Maven (Debian: apt-get install maven)') ?? false;
  }
  const [complete] = await Promise.all([completeKafkaClient(PACKAGE), installKafka()]);
  const remedy =
    'fetch its native part with "npx pnpm rebuild -r @confluentinc/kafka-javascript", or install a compiler ' +
    '(Debian: apt-get install g++ make libssl-dev libzstd-dev zlib1g-dev)';
  return complete || (skip("Kafka's client", remedy) ?? false);
}

/** Starts Apache Kafka on loopback. `settings` beat ours; in their values, `{port}` and `{controller}` are the two ports. */
export async function startKafka(settings: Record<string, string> = {}): Promise<KafkaBroker> {
  const java = ['-Xmx512m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-cp', await installKafka()];
  const [port, controller, sandbox] = [await freePort(), await freePort(), new Sandbox()];
  const file = join(sandbox.folder, 'server.properties');
  const all = {
    ...SETTINGS,
    'log.dirs': join(sandbox.folder, 'data'),
    'controller.quorum.voters': '1@127.0.0.1:{controller}',
    listeners: 'PLAINTEXT://127.0.0.1:{port},CONTROLLER://127.0.0.1:{controller}',
    ...settings,
  };
  const text = Object.entries(all).map(([key, value]) => `${key}=${value}\n`);
  await writeFile(file, text.join('').replaceAll('{port}', `${port}`).replaceAll('{controller}', `${controller}`));

  async function launch() {
    const child = sandbox.spawn('java', [...java, '-Djava.net.preferIPv4Stack=true', 'kafka.Kafka', file]);
    await sandbox.printed('Kafka Server started', child);
    return child;
  }
  try {
    await run('java', [...java, 'kafka.tools.StorageTool', 'format', '-t', 'cGx1Z2ZzLXRlc3RzLTAwMQ', '-c', file]);
    let running = await launch();
    return {
      address: `127.0.0.1:${port}`,
      async restart(meanwhile) {
        running.stdin?.destroy();
        await once(running, 'exit');
        try {
          await meanwhile?.();
        } finally {
          running = await launch();
        }
      },
      log: () => readFileSync(sandbox.log, 'utf8'),
      stop: () => sandbox.stop(),
    };
  } catch (error) {
    await sandbox.stop();
    throw error;
  }
}
