// Kafka to local files, beside Flink. Needs Linux, a JDK and Maven. Arguments: records, and turns.
import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { hasKafka, mavenClassPath, startKafka } from '@plugfs/test-servers';

const [RECORDS = 3_000_000, TURNS = 3] = process.argv.slice(2).map(Number);
const [SIZE, BUDGET_MIB] = [200, 128];
const FLINK = [
  ...['clients', 'streaming-java', 'connector-files', 'connector-base'].map(
    (name) => `org.apache.flink:flink-${name}:2.2.1`,
  ),
  'org.apache.flink:flink-connector-kafka:5.0.0-2.2',
];
const run = promisify(execFile);
const here = (name) => join(import.meta.dirname, name);

async function fill(topic, partitions) {
  // In a fresh checkout it loads only after `hasKafka`.
  const { default: Kafka } = await import('@confluentinc/kafka-javascript');
  const admin = Kafka.AdminClient.create({ 'bootstrap.servers': broker.address });
  await promisify(admin.createTopic.bind(admin))({ topic, num_partitions: partitions, replication_factor: 1 }, 60_000);
  admin.disconnect();
  const producer = new Kafka.Producer({
    'bootstrap.servers': broker.address,
    'linger.ms': 100,
    'enable.idempotence': true,
  });
  await promisify(producer.connect.bind(producer))({});
  for (let id = 0; id < RECORDS; id++) {
    producer.produce(topic, id % partitions, Buffer.from(`${id} `.padEnd(SIZE, 'abcdefghij')));
    if ((id + 1) % 50_000 === 0 || id === RECORDS - 1) await promisify(producer.flush.bind(producer))(120_000);
  }
  await promisify(producer.disconnect.bind(producer))();
}

async function measure(name, command, args, topic) {
  const dir = mkdtempSync(join(scratch, 'run-'));
  const began = performance.now();
  const { stdout } = await run(command, [...args, broker.address, topic, dir, `${RECORDS}`]);
  const result = { seconds: (performance.now() - began) / 1000, mib: Number(stdout) / 1024 };
  const files = readdirSync(`${dir}/output`, { recursive: true }).filter((path) => /\/part-/.test(path));
  const bytes = files.reduce((sum, path) => sum + statSync(join(dir, 'output', path)).size, 0);
  if (bytes !== RECORDS * (SIZE + 1)) throw new Error(`${name} has published ${bytes} bytes`);
  rmSync(dir, { recursive: true });
  console.log(`${name}: ${result.seconds.toFixed(1)} s, ${result.mib.toFixed(0)} MiB`);
  return result;
}

const median = (results, key) => results.map((result) => result[key]).sort((a, b) => a - b)[results.length >> 1];

function judge(name, value, limit) {
  console.log(`${name}: ${value.toFixed(2)}, at most ${limit}: ${value <= limit ? 'met' : 'MISSED'}`);
  if (value > limit) process.exitCode = 1;
}

if (!(await hasKafka())) process.exit(1);
const jars = await mavenClassPath('flink-2.2.1', FLINK);
const [scratch, broker] = [mkdtempSync(join(tmpdir(), 'plugfs-bench-')), await startKafka()];
try {
  await Promise.all([run('javac', ['-cp', jars, '-d', scratch, here('Peer.java')]), fill('four', 4)]);
  const [ours, theirs] = [[], []];
  for (let turn = 0; turn < TURNS; turn++) {
    ours.push(await measure('plugfs', process.execPath, [here('worker.js')], 'four'));
    theirs.push(await measure('Flink', 'java', ['-cp', `${jars}:${scratch}`, 'Peer'], 'four'));
  }
  judge("Time, of Flink's", median(ours, 'seconds') / median(theirs, 'seconds'), 1.25);
  judge("Peak memory, of Flink's", median(ours, 'mib') / median(theirs, 'mib'), 0.5);
  await fill('many', 200);
  const many = await measure('plugfs, 200 partitions', process.execPath, [here('worker.js')], 'many');
  judge('Peak memory with 200 partitions, in MiB', many.mib, BUDGET_MIB + 250);
} finally {
  await broker.stop();
  rmSync(scratch, { recursive: true });
}
