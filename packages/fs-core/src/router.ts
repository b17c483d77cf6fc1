import { tmpdir } from 'node:os';
import type { LayeredConfiguration } from './config/configuration.js';
import { core, coreSettings } from './config/core-settings.js';
import type { Configuration } from './config/setting.js';
import { warnOfStrayKeys } from './config/stray-keys.js';
import type { Entry, FileSystem, MemoryBudget, PluginContext, Store } from './contract.js';
import { FileSystemError, messageOf, throwIfAborted } from './errors.js';
import { Gate, Limiter } from './limits/limiter.js';
import { type Disk, localDisk } from './local/disk.js';
import { localPlugin } from './local/file-system.js';
import type { FileSystemsOptions } from './options.js';
import { Registry } from './plugins/registry.js';
import type { Abortable, FileStatus, PluginInfo, UriLike } from './types.js';
import { type Address, formatUri, nameOf, type Origin, parseUri } from './uri.js';

/** Copies through this process each hold a chunk or two, so only this many run at once for one target. */
const MAX_COPIES = 64;

/** One scheme and authority, ready for use. */
export interface Mount extends Origin {
  fs: FileSystem;
  store: Store;
  limiter: Limiter;
  config: LayeredConfiguration;
  copies: Gate;
  plugin?: PluginInfo;
  /** Only where there are links and modes. */
  disk?: Disk;
}

/** A path on its mount. */
export interface Location extends Mount {
  path: string;
  uri: string;
  /** In a view of local disk: refuses a path that links lead out of it. */
  confine?(path: string): Promise<void>;
}

/** `directory`: the call may be about a directory. */
export type Access = Abortable & { directory: boolean };

/** How callers name files: by URI, or relative to a view. */
export interface Namespace {
  parse(name: UriLike): Address;
  locate(name: UriLike, access: Access): Promise<Location>;
  /** The name for a URI. One that has none here is `EINVAL`. */
  nameFor(uri: string): string;
  relative?(path: string): string;
  confine?(location: Location): Promise<void>;
  close?(): Promise<void>;
}

export function locationAt(mount: Mount, path: string): Location {
  // Node 20 makes a new shape for each object that starts with a spread and then grows, so hot paths assign.
  return Object.assign({}, mount, { path, uri: formatUri(mount, path) });
}

export function statusOf(origin: Origin, { path, tagged, native, ...entry }: Entry): FileStatus {
  return { uri: formatUri(origin, path), name: nameOf(path), ...entry };
}

/** Finds the file system for a URI, and creates it on first use. */
export class Router implements Namespace {
  readonly registry: Registry;
  /** The delegation tokens that were accepted, by service. */
  readonly tokens = new Map<string, string>();
  readonly #mounts = new Map<string, Promise<Mount>>();
  readonly #defaultOrigin: Origin;
  readonly #shared: Pick<PluginContext, 'memory' | 'tempDirs' | 'delegationToken'>;

  constructor(
    options: FileSystemsOptions,
    readonly config: LayeredConfiguration,
  ) {
    this.registry = new Registry(options, config);
    this.#defaultOrigin = config.get(core.defaultScheme);
    const tempDirs = (config.get(core.tempDirs) ?? tmpdir()).split(/\s*[,|]\s*|:(?=\/)/);
    const delegationToken = (service: string) => this.tokens.get(service);
    this.#shared = { memory: memoryBudget(config.get(core.memory)), tempDirs, delegationToken };
  }

  parse(uri: UriLike): Address {
    return parseUri(uri, this.#defaultOrigin);
  }

  nameFor(uri: string): string {
    return uri;
  }

  locate(uri: UriLike, { signal }: Abortable): Promise<Location> {
    return this.open(this.parse(uri), signal);
  }

  async open(address: Address, signal: AbortSignal | undefined): Promise<Location> {
    const uri = formatUri(address, address.path);
    const key = formatUri(address, '');
    let mount = this.#mounts.get(key);
    if (!mount) {
      mount = this.#mount(address, uri);
      this.#mounts.set(key, mount);
      mount.catch(() => this.#mounts.delete(key));
    }
    throwIfAborted(uri, signal);
    return locationAt(await mount, address.path);
  }

  async close(): Promise<void> {
    await Promise.allSettled([...this.#mounts.values()].map(async (mount) => (await mount).fs.close?.()));
  }

  async #mount({ scheme, authority }: Origin, uri: string): Promise<Mount> {
    const config = this.config.fork();
    const limiter = limiterFor(scheme, config);
    const { plugin, info } =
      scheme === 'file' ? { plugin: localPlugin, info: undefined } : await this.registry.load(scheme, uri);
    const prefixes = [`fs.${scheme}.limit.`, ...(plugin.prefixes ?? [])];
    warnOfStrayKeys(config, prefixes, [...coreSettings, ...(plugin.settings ?? [])]);
    try {
      const fs = await plugin.create({ scheme, authority, config, ...this.#shared });
      const store = fs.store ?? { service: scheme, bucket: authority };
      const copies = new Gate(Math.max(MAX_COPIES, fs.parallelCopies ?? 0));
      const disk = plugin === localPlugin ? localDisk((message) => config.warn(message)) : undefined;
      return { scheme, authority, fs, store, limiter, config, copies, disk, plugin: info };
    } catch (error) {
      if (error instanceof FileSystemError) throw error;
      const problem = `the plugin ${plugin.name} failed to start: ${config.redact(messageOf(error))}`;
      throw new FileSystemError('ERR_CONFIG', uri, problem);
    }
  }
}

function limiterFor(scheme: string, config: Configuration): Limiter {
  const get = (name: 'total' | 'input' | 'output' | 'timeout' | 'idle') => config.get(core[name], { scheme });
  const count = (value: number) => (value > 0 ? value : Infinity);
  const counts = { total: count(get('total')), input: count(get('input')), output: count(get('output')) };
  return new Limiter({ prefix: `fs.${scheme}.limit`, ...counts, timeout: get('timeout'), idle: get('idle') });
}

function memoryBudget(limit: number): MemoryBudget {
  let free = limit;
  return {
    limit,
    tryReserve(bytes) {
      if (bytes > free) return false;
      free -= bytes;
      return true;
    },
    release(bytes) {
      free += bytes;
    },
  };
}
