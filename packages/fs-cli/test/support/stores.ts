import { createFileSystems } from '@plugfs/fs-core';
import { startFaultProxy } from '@plugfs/fs-testkit';
import { testServer } from '@plugfs/test-servers';
import { onTestFinished } from 'vitest';
import { PLUGINS_DIR } from './command.js';

/** Those of the named servers that are running. */
export const running = (...names) => names.map(testServer).filter(Boolean);

/** One server of each cloud. */
export const clouds = [...running('moto', 'ceph').slice(0, 1), ...running('gcs', 'azurite')];

export const [s3] = running('moto', 'ceph');

/** A fresh bucket. `config` reaches it through `proxy`, while `fs` looks at it directly. */
export async function bucketOn(server, files = {}) {
  const [root, proxy] = await Promise.all([server.createBucket(), startFaultProxy(server.endpoint)]);
  const fs = await createFileSystems({ pluginsDir: PLUGINS_DIR, config: server.config() });
  onTestFinished(async () => {
    await fs.close();
    await proxy.close();
  });
  await Promise.all(Object.entries(files).map(([name, content]) => fs.writeFile(`${root}/${name}`, content)));

  async function tree() {
    const found = {};
    for await (const { uri } of fs.list(root, { recursive: true })) {
      found[uri.slice(root.length + 1)] = await fs.readFile(uri, 'utf8');
    }
    return found;
  }

  async function staged() {
    const uris = [];
    for await (const { uri } of fs.listStaged(root)) uris.push(uri);
    return uris;
  }

  return { root, fs, proxy, config: server.config(proxy.endpoint), tree, staged };
}

/** The bytes of a file that a request carries. Smaller bodies are the protocol's own. */
export function payloadOf({ headers }) {
  const length = Number(headers['x-amz-decoded-content-length'] ?? headers['content-length'] ?? 0);
  return length > 10_000 ? length : 0;
}

/** Passes `bytes` of payload, then holds each further request until `release`. `reached` tells of the first. */
export function holdAfter(proxy, bytes) {
  const gate = { reached: undefined, release: undefined };
  const released = new Promise((resolve) => {
    gate.release = resolve;
  });
  let passed = 0;
  gate.reached = new Promise((resolve) => {
    proxy.on(
      (request) => payloadOf(request) > 0,
      async (request, next) => {
        if (passed >= bytes) {
          resolve();
          await released;
        }
        passed += payloadOf(request);
        return next();
      },
    );
  });
  onTestFinished(gate.release);
  return gate;
}
