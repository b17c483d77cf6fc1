import { mkdtemp } from 'node:fs/promises';
import { join } from 'node:path';
import { type Certificate, startServers } from '@plugfs/test-servers';
import { type Bucket, GiB, type Job, type Protocol } from './job.js';
import { type Link, startLink } from './link.js';
import type { StoreName } from './scenarios.js';
import { startTlsFront } from './tls-front.js';

export interface Store {
  /** The client that sets up inputs and reads back what was written. It is never plugfs. */
  readonly referee: Job['client'];
  /** The server itself, and the link to it. */
  readonly routes?: Record<Protocol, { endpoint: string; link: Link }>;
  /** A log with a line for each request. */
  readonly accessLog?: string;
  /** Inputs that are there already, by their shape. */
  readonly inputs: Map<string, string>;
  /** Bytes that it can still take. */
  room: number;
  createBucket(): Promise<string>;
  bucket(uri: string, endpoint?: string): Bucket;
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

export async function startServer(name: Exclude<StoreName, 'disk'>, certificate: Certificate): Promise<Store> {
  console.error(`  starting ${name}`);
  const servers = await startServers([name], certificate);
  const server = servers[name];
  if (!server) throw new Error(`${name} cannot run here: ${servers.skipped[0]?.remedy}`);
  const routeTo = async (endpoint: string) => ({ endpoint, link: await startLink(endpoint) });
  const secure = servers.tlsEndpoints[name] ?? (await startTlsFront(server.endpoint, certificate));
  const routes = { tls: await routeTo(secure), plain: await routeTo(server.endpoint) };
  return {
    ...SERVERS[name],
    routes,
    accessLog: name === 'ceph' ? servers.logs.ceph : undefined,
    inputs: new Map(),
    createBucket: () => server.createBucket(),
    bucket: (uri, endpoint) => ({ uri, config: server.config(endpoint) }),
    stop() {
      for (const { link } of Object.values(routes)) link.close();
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
