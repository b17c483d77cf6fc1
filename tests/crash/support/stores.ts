import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createFileSystems } from '@plugfs/fs-core';
import { startFaultProxy } from '@plugfs/fs-testkit';
import { testServer } from '@plugfs/test-servers';
import { onTestFinished } from 'vitest';
import { enforceGcsRules } from '../../../plugins/fs-gs/test/support/strict.js';

/** An empty directory or bucket, and the keys that reach it. */
export interface Store {
  root: string;
  config: Record<string, string>;
}

export const pluginsDir = fileURLToPath(new URL('../../../plugins', import.meta.url));

/** Input, output and checkpoints. One name stands for all three. */
const LAYOUTS = [['local'], ['moto'], ['ceph'], ['s3-external'], ['gcs'], ['azurite'], ['gcs', 'azurite', 'moto']];

/** The layouts whose servers are running. Call `open` within a test. */
export const layouts = LAYOUTS.filter((names) => names.every((name) => name === 'local' || testServer(name))).map(
  (names) => ({ name: names.join(' + '), open: () => Promise.all(names.map(openStore)) }),
);

async function openStore(name): Promise<Store> {
  if (name === 'local') {
    const dir = mkdtempSync(join(tmpdir(), 'plugfs-crash-'));
    onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
    return { root: pathToFileURL(dir).href, config: {} };
  }
  const server = testServer(name);
  if (name !== 'gcs') return { root: await server.createBucket(), config: server.config() };
  // On its own, the emulator ignores some of the conditions that fencing and commits rely on.
  const proxy = await startFaultProxy(server.endpoint);
  onTestFinished(() => proxy.close());
  enforceGcsRules(proxy);
  return { root: await server.createBucket(), config: server.config(proxy.endpoint) };
}

/** File systems for the test itself, their options for a child, and the places of the run called `name`. */
export async function connect(stores: Store[], config = {}) {
  const [input, output = input, checkpoints = input] = stores;
  const fileSystems = { pluginsDir, config: Object.assign({}, ...stores.map((store) => store.config), config) };
  const fs = await createFileSystems(fileSystems);
  onTestFinished(() => fs.close());
  const places = (name) => ({
    input: `${input.root}/input`,
    output: `${output.root}/${name}/output`,
    checkpoints: `${checkpoints.root}/${name}/checkpoints`,
  });
  return { fs, fileSystems, places };
}
