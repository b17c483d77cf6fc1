import { spawn } from 'node:child_process';
import { appendFile, readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { completeKafkaClient, freePort, hasKafka, startKafka } from '@plugfs/test-servers';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { eventually, jobFile, watch } from '../../packages/fs-cli/test/run/support.ts';
import { newTopic } from '../../packages/fs-kafka/test/support.ts';
import { INSTALL_TIMEOUT, manage, NPM_INSTALL, newFolder, pack, run, tool, writeFiles } from './outside.ts';

const PASSWORD = 'correct horse, {battery}';

let packed;
beforeAll(async () => {
  packed = await pack();
}, INSTALL_TIMEOUT);

const tarballs = (...names) => names.map((name) => packed(`plugfs-fs-${name}-`));
const newProject = () => newFolder({ 'package.json': { name: 'host', private: true } });
// The script of Kafka's client downloads its native part, which `completeKafkaClient` supplies.
const install = (folder, ...args) => manage(folder, 'npm', [...NPM_INSTALL, '--ignore-scripts', ...args]);
const commandOf = (project) => join(project, 'node_modules/.bin/plugfs');

function orders(broker, topic, config = '') {
  return jobFile({
    source: `kafka: { brokers: [${broker}], topics: [${topic}], config: { ${config} } }, format: json, tombstones: skip`,
    sink: 'format: parquet, schema: { id: int64, country: string }, partition-by: [country]',
    rest: 'dead-letters: rejected',
  });
}

function start(command, folder, env = {}) {
  const args = [command, 'run', 'job.yaml', '--json', '--port', '0'];
  const child = spawn(process.execPath, args, { cwd: folder, env });
  onTestFinished(() => void child.kill('SIGKILL'));
  return watch(child);
}

async function textOf(folder, encoding = 'utf8') {
  const texts = await Promise.all((await readdir(folder)).map((name) => readFile(join(folder, name), encoding)));
  return texts.join('');
}

it(
  'installed globally, names the packages that a job needs, and with the connector alone ships a log',
  async () => {
    const prefix = await newFolder();
    const command = join(prefix, 'bin/plugfs');
    const folder = await newFolder({
      'in/app.log': 'one\n',
      'job.yaml': jobFile({ source: 'files: in, follow: true', sink: "bucket: ''" }),
      'orders.yaml': orders('127.0.0.1:1', 'orders'),
    });
    await install(prefix, '--global', '--prefix', prefix, ...tarballs('core', 'cli'));
    await expect(run(folder, command, ['run', 'job.yaml'])).rejects.toThrow('"npm install @plugfs/fs-connector"');

    await install(prefix, '--global', '--prefix', prefix, ...tarballs('core', 'cli', 'connector'));
    await expect(run(folder, command, ['run', 'orders.yaml'])).rejects.toThrow(
      '"npm install @plugfs/fs-kafka @plugfs/fs-parquet"',
    );
    const job = start(command, folder);
    await eventually(job.metrics).toMatchObject({ plugfs_records_total: 1 });
    await appendFile(join(folder, 'in/app.log'), 'two\n');
    await eventually(job.metrics).toMatchObject({ plugfs_records_total: 2 });
    expect(await job.stop()).toEqual({ code: 0, signal: null });
    expect(await textOf(join(folder, 'out'))).toBe('one\ntwo\n');
  },
  INSTALL_TIMEOUT,
);

it(
  'finds the connector under pnpm',
  async () => {
    const project = await newProject();
    await writeFiles(project, {
      'pnpm-workspace.yaml': { hoist: false, overrides: { '@plugfs/fs-core': `file:${tarballs('core')}` } },
      'in/a': 'one\n',
      'job.yaml': jobFile({ sink: "bucket: ''" }),
    });
    await manage(project, tool('pnpm'), ['add', '--prefer-offline', ...tarballs('core', 'cli', 'connector')]);
    await run(project, commandOf(project), ['run', 'job.yaml']);
    expect(await textOf(join(project, 'out'))).toBe('one\n');
  },
  INSTALL_TIMEOUT,
);

describe.each((await hasKafka()) ? ['with Kafka'] : [])('%s', () => {
  let broker;
  let project;
  let secured;
  beforeAll(async () => {
    project = await newProject();
    await install(project, ...tarballs('core', 'cli', 'connector', 'kafka', 'parquet'));
    await completeKafkaClient(project);
    secured = `127.0.0.1:${await freePort()}`;
    broker = await startKafka({
      listeners: `PLAINTEXT://127.0.0.1:{port},CONTROLLER://127.0.0.1:{controller},LOGIN://${secured}`,
      'listener.security.protocol.map': 'CONTROLLER:PLAINTEXT,PLAINTEXT:PLAINTEXT,LOGIN:SASL_PLAINTEXT',
      'sasl.enabled.mechanisms': 'PLAIN',
      'listener.name.login.plain.sasl.jaas.config': `org.apache.kafka.common.security.plain.PlainLoginModule required user_job="${PASSWORD}";`,
    });
    return () => broker.stop();
  }, INSTALL_TIMEOUT);

  it('ships a topic to Parquet', async () => {
    const topic = await newTopic(broker, { partitions: 2 });
    const order = (id) => ({ value: JSON.stringify({ id, country: id % 3 ? 'DE' : 'FR' }), partition: id % 2 });
    await topic.send([...Array.from({ length: 300 }, (_, id) => order(id)), 'not JSON', { key: 'gone', value: null }]);
    const folder = await newFolder({ 'job.yaml': orders(broker.address, topic.name) });
    expect(await run(folder, commandOf(project), ['run', 'job.yaml', '--check'])).toMatch(/^source +ok +1 topic$/m);

    const job = start(commandOf(project), folder);
    await eventually(job.metrics).toMatchObject({
      plugfs_records_total: 300,
      plugfs_dead_letters_total: 1,
      [`plugfs_lag_records{topic="${topic.name}",partition="0"}`]: 0,
      [`plugfs_lag_records{topic="${topic.name}",partition="1"}`]: 0,
    });
    expect((await job.get('/health')).status).toBe(200);
    expect(await job.stop()).toEqual({ code: 0, signal: null });

    const duckdb = await (await DuckDBInstance.create()).connect();
    const query = `select country, count(*)::int, count(distinct id)::int from '${folder}/out/*/*.parquet' group by 1 order by 1`;
    expect((await duckdb.runAndReadAll(query)).getRows()).toEqual([
      ['DE', 200, 200],
      ['FR', 100, 100],
    ]);
    expect(JSON.parse(await textOf(join(folder, 'rejected'))).raw).toBe('not JSON');
  });

  it('logs in with a password from the environment, ships bytes, and goes past a loss only when told', async () => {
    const topic = await newTopic(broker);
    const login = `security.protocol: SASL_PLAINTEXT, sasl.mechanism: PLAIN, sasl.username: job, sasl.password: "\${PASSWORD}"`;
    const file = (more = '') => ({
      'job.yaml': jobFile({
        source: `kafka: { brokers: "${secured}", topics: ${topic.name}, config: { ${login} }${more} }, format: bytes`,
        sink: "bucket: ''",
      }),
    });
    const folder = await newFolder(file());
    async function shipOne() {
      const job = start(commandOf(project), folder, { PASSWORD });
      await eventually(job.metrics).toMatchObject({ plugfs_records_total: 1 });
      expect(await job.stop()).toEqual({ code: 0, signal: null });
      return job.stderr();
    }
    async function failure(env) {
      const job = start(commandOf(project), folder, env);
      await eventually(() => job.events('failed')).toHaveLength(1);
      return job.stderr();
    }

    await topic.send([Buffer.of(0xff)]);
    const logs = [await failure({ PASSWORD: `${PASSWORD}!` }), await shipOne()];
    await topic.send(['lost', 'kept']);
    await topic.admin.deleteTopicRecords({ topic: topic.name, partitions: [{ partition: 0, offset: '2' }] });
    logs.push(await failure({ PASSWORD }));
    await writeFiles(folder, file(', accept-data-loss: true'));
    logs.push(await shipOne());

    expect(logs).toEqual(
      [/EACCES/, /stopped/, /offsets 1 to 1.*accept-data-loss/, /Going on from offset 2/].map((text) =>
        expect.stringMatching(text),
      ),
    );
    expect(logs.join()).not.toContain('horse');
    expect((await textOf(join(folder, 'out'), 'latin1')).split('\n').sort()).toEqual(['', 'kept', '\xff']);
  }, 120_000);

  it("gives the client's refusal of a key its line", async () => {
    const folder = await newFolder({ 'job.yaml': orders(broker.address, 'orders', 'sasl.pasword: hunter2') });
    const { message } = await run(folder, commandOf(project), ['run', 'job.yaml']).catch((error) => error);
    expect(message).toMatch(/job.yaml, line 2: source.kafka.config: .*sasl.pasword/);
    expect(message).not.toContain('hunter2');
  });
});
