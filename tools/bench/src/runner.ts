import { execFile } from 'node:child_process';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { type Certificate, makeCertificate } from '@plugfs/test-servers';
import { countRequests } from './access-log.js';
import { type Job, KiB, MiB, type Protocol, type Sample, type Task, type Tuning, type Work } from './job.js';
import type { Contender, Scenario, StoreName } from './scenarios.js';
import { localDisk, type Store, startServer } from './stores.js';

export const UNTUNED: Tuning = { partMiB: 8, concurrency: 16 };
const WARM_UP = 64 * MiB;
const JOB_TIMEOUT = 300_000;

/** How the referee makes and checks one file, or a tree of them. */
const FILE = { make: 'write', check: 'read' } as const;
const TREE = { make: 'putFiles', check: 'getFiles' } as const;
type Shape = typeof FILE | typeof TREE;

/** What a work needs beforehand and what it leaves, in the scenario's store or in the local folder. */
const FLOWS: Record<Work, { shape: Shape; from?: 'store' | 'folder'; to?: 'store' | 'folder' }> = {
  read: { shape: FILE, from: 'store' },
  firstByte: { shape: FILE, from: 'store' },
  ranges: { shape: FILE, from: 'store' },
  write: { shape: FILE, to: 'store' },
  download: { shape: FILE, from: 'store', to: 'folder' },
  getFiles: { shape: TREE, from: 'store' },
  putFiles: { shape: TREE, to: 'store' },
  putAndGetFiles: { shape: TREE },
  treeUp: { shape: TREE, from: 'folder', to: 'store' },
  treeDown: { shape: TREE, from: 'store', to: 'folder' },
  list: { shape: TREE, from: 'store' },
};

export interface RunnerOptions {
  scratch: string;
  /** Keys on top of plugfs's defaults. */
  config?: Record<string, string>;
  /** For the contenders' processes. */
  nodeFlags?: string[];
}

/** Takes samples one at a time, and keeps at most one server running. */
export class Runner {
  readonly #disk: Store;
  readonly #certificate: Promise<Certificate>;
  #server?: { name: StoreName; store: Store };

  constructor(private readonly options: RunnerOptions) {
    this.#disk = localDisk(options.scratch);
    this.#certificate = makeCertificate(options.scratch);
  }

  /** Fails unless the contender moved the right bytes. */
  async sample(scenario: Scenario, contender: Contender, protocol: Protocol, tuning = UNTUNED): Promise<Sample> {
    const { work, size, count } = scenario;
    const { shape, from, to } = FLOWS[work];
    const bytes = shape === TREE ? size * (count ?? 0) : size;
    const home = (await contender.install?.(this.options.scratch)) ?? '';
    const store = await this.#store(scenario.store, from === 'store' ? 0 : bytes);
    const uri = await (from === 'store' ? input(store, shape, scenario, bytes) : store.createBucket());
    const folder = await (from === 'folder' ? input(this.#disk, shape, scenario, bytes) : this.#disk.createBucket());

    const route = store.routes?.[protocol];
    const link = scenario.direct ? undefined : route?.link;
    if (link) Object.assign(link.carried, { up: 0, down: 0 });
    const bucket = store.bucket(uri, (link ?? route)?.endpoint);
    Object.assign(bucket.config, this.options.config);
    const job = { work, size, count, client: contender.client, bucket, folder, home, tuning };
    const authority = protocol === 'tls' ? (await this.#certificate).authority : undefined;
    const counted = store.accessLog ? await countRequests(store.accessLog) : undefined;
    const sample = { ...(await runJob(job, this.options.nodeFlags, authority)), ...(await counted?.()) };

    if (link) {
      sample.fetchedKiB = link.carried.down / KiB;
      // A server can name its own address in a reply, and a client can follow it.
      const partial = ['firstByte', 'ranges', 'list'].includes(work);
      if (!partial && link.carried.up + link.carried.down < bytes) throw new Error('the data did not cross the link');
    }
    if (to) {
      const [holder, output] = to === 'store' ? [store, uri] : [this.#disk, folder];
      await referee(holder, output, { work: shape.check, size, count });
      if (holder === this.#disk) await rm(output, { recursive: true });
    }
    return sample;
  }

  async stop(): Promise<void> {
    await this.#server?.store.stop();
    this.#server = undefined;
  }

  async #store(name: StoreName, bytes: number): Promise<Store> {
    if (this.#server?.name !== name || this.#server.store.room < bytes) await this.stop();
    if (name === 'disk') return this.#disk;
    this.#server ??= { name, store: await warmedUp(await startServer(name, await this.#certificate)) };
    this.#server.store.room -= bytes;
    return this.#server.store;
  }
}

/** A new server's first write takes seconds, which would always fall on the same contender. */
async function warmedUp(store: Store): Promise<Store> {
  await input(store, FILE, { work: 'write', size: WARM_UP }, WARM_UP);
  return store;
}

async function input(store: Store, shape: Shape, { size, count }: Task, bytes: number): Promise<string> {
  const key = `${shape.make} ${bytes}`;
  const existing = store.inputs.get(key);
  if (existing) return existing;
  const uri = await store.createBucket();
  store.room -= bytes;
  await referee(store, uri, { work: shape.make, size, count });
  store.inputs.set(key, uri);
  return uri;
}

function referee(store: Store, uri: string, task: Task): Promise<Sample> {
  const job = { ...task, client: store.referee, bucket: store.bucket(uri), folder: '', home: '', tuning: UNTUNED };
  return runJob(job).catch((error: Error) => {
    throw new Error(`the referee's ${task.work} failed: ${error.message}`);
  });
}

async function runJob(job: Job, nodeFlags: string[] = [], authority?: string): Promise<Sample> {
  const args = [...nodeFlags, join(import.meta.dirname, 'worker/main.js'), JSON.stringify(job)];
  // With extra certificates Node reads its whole trust store at every start, so a run without TLS must have none.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: authority, SSL_CERT_FILE: authority };
  const { stdout } = await promisify(execFile)(process.execPath, args, { env, timeout: JOB_TIMEOUT }).catch((error) => {
    throw new Error(
      error.killed ? `not done after ${JOB_TIMEOUT / 1000} s` : error.stderr || `ended by ${error.signal}`,
    );
  });
  return JSON.parse(stdout);
}
