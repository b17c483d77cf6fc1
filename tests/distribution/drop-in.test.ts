import { appendFile, cp, mkdir, readFile, rm, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { testServer } from '@plugfs/test-servers';
import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import {
  CHECKOUT,
  configured,
  INSTALL_TIMEOUT,
  manage,
  NPM_INSTALL,
  newFolder,
  node,
  pack,
  readJson,
  run,
  writeFiles,
} from './outside.ts';

const s3 = testServer('moto') ?? testServer('ceph');
const SERVERS = { 'fs-s3-native': s3, 'fs-gs': testServer('gcs'), 'fs-azure': testServer('azurite') };

const PROGRAMS = {
  'package.json': { name: 'host', private: true, type: 'module' },
  'write.js': `import { createFileSystems } from '@plugfs/fs-core';
    const [fs, uri] = [await createFileSystems(), process.argv[2]];
    try {
      await fs.writeFile(uri, 'written');
      console.log(await fs.readFile(uri, 'utf8'), (await fs.describe(uri)).plugin?.version ?? 'locally');
    } catch (error) {
      console.log(error.message);
    }
    await fs.close();`,
  'read.js': `import { createFileSystems } from '@plugfs/fs-core';
    const fs = await createFileSystems();
    for (const uri of process.argv.slice(2)) console.log(await fs.readFile(uri, 'utf8').catch(({ code }) => code));`,
};

let packed;
let host;
let plugins;

beforeAll(async () => {
  [packed, host] = await Promise.all([pack(), newFolder(PROGRAMS)]);
  await manage(host, 'npm', [...NPM_INSTALL, packed('plugfs-fs-core-')]);
  plugins = join(host, 'plugins');
}, INSTALL_TIMEOUT);

beforeEach(async () => {
  await rm(plugins, { recursive: true, force: true });
  await mkdir(plugins);
});

const unpack = (archive, folder = plugins) => run(folder, 'tar', ['-xzf', archive]);
const versionOf = async (name) => (await readJson(CHECKOUT, 'plugins', name, 'package.json')).version;

async function writeTo(server, env = {}) {
  return node(host, ['write.js', `${await server.createBucket()}/a`], { ...(await configured(server)), ...env });
}

it.each(Object.keys(SERVERS).filter((name) => SERVERS[name]))('serves a host from the archive of %s', async (name) => {
  await unpack(packed(`${name}-`));
  expect(await writeTo(SERVERS[name])).toBe(`written ${await versionOf(name)}`);
  const licences = await readFile(join(plugins, name, 'dist/LICENSES.txt'), 'utf8');
  const bundled = await readJson(plugins, name, 'dist/bundled.json');
  expect(bundled.map(({ name }) => name)).toContain('@plugfs/fs-object-store');
  for (const { name, version } of bundled) expect(licences).toContain(`${name}@${version}`);
});

describe.each(s3 ? ['fs-s3-native'] : [])('%s', (name) => {
  it('is swapped for another version without a change to the host', async () => {
    const build = await newFolder();
    await unpack(packed(`${name}-`), build);
    await writeFiles(join(build, name), {
      'package.json': { ...(await readJson(build, name, 'package.json')), version: '99.0.0' },
    });
    await appendFile(join(build, name, 'dist/index.js'), "\nconsole.log('new code');");
    await run(build, 'tar', ['-czf', 'next.tar.gz', name]);

    await unpack(packed(`${name}-`));
    expect(await writeTo(s3)).toBe(`written ${await versionOf(name)}`);
    await rm(join(plugins, name), { recursive: true });
    await unpack(join(build, 'next.tar.gz'));
    expect(await writeTo(s3)).toBe('new code\nwritten 99.0.0');
  });

  it('needs only its package.json and dist, in any plugins directory', async () => {
    const elsewhere = await newFolder();
    for (const part of ['package.json', 'dist']) {
      await cp(join(CHECKOUT, 'plugins', name, part), join(elsewhere, 'any-name', part), { recursive: true });
    }
    expect(await writeTo(s3, { PLUGFS_PLUGINS_DIR: elsewhere })).toMatch(/^written/);
    await symlink(join(elsewhere, 'any-name'), join(plugins, 'link'));
    expect(await writeTo(s3)).toMatch(/^written/);
  });

  it('is named, with the places searched, when it is missing', async () => {
    const message = await writeTo(s3);
    for (const part of ['ERR_NO_PLUGIN', `@plugfs/${name}`, plugins, join(host, 'package.json')]) {
      expect(message).toContain(part);
    }
  });

  it('is not loaded by a program that touches only local files', async () => {
    await unpack(packed(`${name}-`));
    await appendFile(join(plugins, name, 'dist/index.js'), "\nconsole.log('loaded');");
    expect(await node(host, ['write.js', join(await newFolder(), 'a')], await configured(s3))).toBe('written locally');
    expect(await writeTo(s3)).toMatch(/^loaded\nwritten/);
  });
});

/** The files of a plugin whose every file holds the version of its own `shared-dependency`. */
function pluginFiles(scheme, version, { folder = scheme, apiVersion = 1 } = {}) {
  return {
    [`${folder}/package.json`]: {
      name: folder,
      type: 'module',
      plugfs: { apiVersion, schemes: [scheme], entry: 'index.js' },
    },
    [`${folder}/node_modules/shared-dependency/package.json`]: { name: 'shared-dependency', version },
    [`${folder}/node_modules/shared-dependency/index.js`]: "module.exports = require('./package.json').version;",
    [`${folder}/index.js`]: `import version from 'shared-dependency';
      async function* read(path, { onOpen }) {
        onOpen?.({ path, type: 'file', size: version.length, modified: new Date(), version });
        yield Buffer.from(version);
      }
      export default { name: '${folder}', schemes: ['${scheme}'], create: () => ({ traits: {}, read }) };`,
  };
}

const read = async (...uris) => (await node(host, ['read.js', ...uris])).split('\n');

it('runs two plugins with different versions of one dependency in one process', async () => {
  await writeFiles(plugins, { ...pluginFiles('old', '1.0.0'), ...pluginFiles('new', '2.0.0') });
  expect(await read('old://b/a', 'new://b/a', 'old://b/a')).toEqual(['1.0.0', '2.0.0', '1.0.0']);
});

it('keeps the fault of one plugin to its own schemes', async () => {
  await writeFiles(plugins, {
    ...pluginFiles('good', '1.0.0'),
    ...pluginFiles('future', '1.0.0', { apiVersion: 2 }),
    ...pluginFiles('broken', '1.0.0'),
    'broken/index.js': 'not JavaScript',
    'damaged/package.json': '{',
  });
  expect(await read('future://b/a', 'broken://b/a', 'good://b/a')).toEqual(['ERR_NO_PLUGIN', 'ERR_NO_PLUGIN', '1.0.0']);
});

it('lets the configuration choose between two plugins for one scheme', async () => {
  await writeFiles(plugins, {
    ...pluginFiles('mine', '1.0.0', { folder: 'first' }),
    ...pluginFiles('mine', '2.0.0', { folder: 'second' }),
  });
  expect(await node(host, ['write.js', 'mine://b/a'])).toMatch(/first.*second/);
  const env = await configured({ config: () => ({ 'fs.mine.plugin': 'second' }) });
  expect(await node(host, ['read.js', 'mine://b/a'], env)).toBe('2.0.0');
});

it('never takes plugins from the working directory', async () => {
  const theirs = await newFolder({ 'package.json': { name: 'theirs' } });
  await writeFiles(join(theirs, 'plugins'), pluginFiles('mine', '1.0.0'));
  const reader = [join(host, 'read.js'), 'mine://b/a'];
  expect(await node(theirs, reader)).toBe('ERR_NO_PLUGIN');
  expect(await node(theirs, reader, { PLUGFS_PLUGINS_DIR: 'plugins' })).toBe('1.0.0');
});
