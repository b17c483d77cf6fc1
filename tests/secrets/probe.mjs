// A careless program: it logs, in full depth, everything that plugfs gives it.
import { subscribe } from 'node:diagnostics_channel';
import { writeFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { inspect } from 'node:util';
import { createFileSystems } from '@plugfs/fs-core';

const FACTORIES = { s3: ['@plugfs/fs-s3-native', 's3'], gs: ['@plugfs/fs-gs', 'gs'] };
const EVERYTHING = { depth: 12, showHidden: true, getters: true, maxStringLength: null, breakLength: Infinity };

function show(label, value) {
  console.log(`${label}: ${inspect(value, EVERYTHING)}`);
  return value;
}

async function attempt(label, action) {
  try {
    show(`${label} gave`, await action());
  } catch (error) {
    show(`${label} failed with ${error.code}`, error);
  }
}

async function drain(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

function showHandle(handle) {
  show('handle', Buffer.from(handle.split('.')[1], 'base64url').toString());
  return handle;
}

async function persisted(fs, uri) {
  const writer = show('writer', await fs.createRecoverable(uri));
  await writer.write('first');
  const handle = showHandle(await writer.persist());
  await writer.close();
  const again = show('writer', await fs.recover(handle));
  await again.write('second');
  show('staged', await drain(fs.listStaged(uri)));
  return fs.commit(showHandle(await again.closeForCommit()));
}

async function work(fs, directory, brief) {
  const uri = `${directory}/file`;
  await attempt('write', () => fs.writeFile(uri, 'text'));
  if (brief) return;
  await Promise.all([
    attempt('read', async () => {
      const stream = fs.createReadStream(uri);
      // Not the content: a file may hold anything.
      await text(stream).finally(() => show('stream', stream));
    }),
    attempt('open', () => fs.open(uri)),
    attempt('list', () => drain(fs.list(directory))),
    attempt('copy', () => fs.copy(uri, `${uri}-copy`)),
    attempt('recover', () => persisted(fs, `${uri}-recovered`)),
  ]);
  await attempt('delete', () => fs.delete(uri));
}

async function run({ config, configFile, option, delegated, directories, brief }) {
  const [specifier, factory] = FACTORIES[directories[0].split(':')[0]] ?? [];
  const plugins = option ? [show('plugin', (await import(specifier))[factory]({ credentials: option }))] : [];
  const fs = await createFileSystems({ config, configFile, plugins });
  try {
    if (delegated) {
      for await (const tokens of fs.delegationTokens()) {
        await fs.acceptDelegationTokens(show('tokens', tokens));
        break;
      }
    }
    await attempt('describe', () => fs.describe(directories[0]));
    await Promise.all(directories.map((directory) => work(fs, directory, brief)));
    show('plugins', await fs.plugins());
    return fs;
  } finally {
    await fs.close();
  }
}

subscribe('plugfs:request', (event) => show('event', event));
process.on('warning', (warning) => show('warning', warning));
const original = { ...process.env };
for (const { env = {}, files = {}, ...job } of JSON.parse(await text(process.stdin))) {
  for (const [name, content] of Object.entries(files)) writeFileSync(name, content);
  Object.assign(process.env, env);
  await attempt('job', () => run(job));
  for (const name of Object.keys(env)) delete process.env[name];
  Object.assign(process.env, original);
}
