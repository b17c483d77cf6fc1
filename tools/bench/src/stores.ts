import { mkdtemp } from 'node:fs/promises';
import { join } from 'node:path';
import { startServers } from '@plugfs/test-servers';
import { type Bucket, GiB, type Job } from './job.js';
import { type Link, startLink } from './link.js';
import type { StoreName } from './scenarios.js';

export interface Store {
  /** The client that sets up inputs and reads back what was written. It is never plugfs. */
  readonly referee: Job['client'];
  readonly link?: Link;
  /** Inputs that are there already, by their shape. */
  readonly inputs: Map<string, string>;
  /** Bytes that it can still take. */
  room: number;
  createBucket(): Promise<string>;
  bucket(uri: string, through?: Link): Bucket;
  stop(): Promise<void>;
}

/**
 * The servers keep their data in memory, and Ceph frees it in the background, at the cost of whoever runs next.
 * So nothing is deleted, and a server that is full is replaced.
 */
const SERVERS = {
  ceph: { referee: ['bare-http', 'floor'], room: 8 * GiB },
  gcs: { referee: ['gcs-sdk', 'unchecked'], room: 1.5 * GiB },
  azurite: { referee: ['azure-sdk', 'stock'], room: 8 * GiB },
} as const;

export async function startServer(name: Exclude<StoreName, 'disk'>): Promise<Store> {
  console.error(`  starting ${name}`);
  const servers = await startServers([name]);
  const server = servers[name];
  if (!server) throw new Error(`${name} cannot run here: ${servers.skipped[0]?.remedy}`);
  const link = await startLink(server.endpoint);
  return {
    ...SERVERS[name],
    link,
    inputs: new Map(),
    createBucket: () => server.createBucket(),
    bucket: (uri, through) => ({ uri, config: server.config(through?.endpoint) }),
    stop() {
      link.close();
      return servers.stop();
    },
  };
}

export function localDisk(scratch: string): Store {
  return {
    referee: ['node-fs', 'synced'],
    inputs: new Map(),
    room: Number.POSITIVE_INFINITY,
    createBucket: () => mkdtemp(join(scratch, 'bucket-')),
    bucket: (uri) => ({ uri, config: {} }),
    stop: async () => {},
  };
}
