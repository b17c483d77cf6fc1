import type { Plugin } from './contract.js';

export interface FileSystemsOptions {
  /** The strongest source of plugins, and the only one for a host that is bundled. */
  plugins?: readonly Plugin[];
  /** A folder of plugin folders. Default: `$PLUGFS_PLUGINS_DIR`, else `plugins/` beside the host's `package.json`. */
  pluginsDir?: string;
  /** The same, as the weakest source: for a package that ships plugins of its own. */
  fallbackPluginsDir?: string;
  /** Flink's keys, flat or nested. They beat those of the file. */
  config?: ConfigValues;
  /** A `config.yaml` or `flink-conf.yaml`. Default: `$PLUGFS_CONFIG`. */
  configFile?: string;
}

export interface ConfigValues {
  readonly [key: string]: string | number | boolean | null | undefined | readonly string[] | ConfigValues;
}

/** A URI, or a local path. In a string `? # % +` and spaces are literal; a `URL` is decoded as usual. */
export type UriLike = string | URL;

export type WriteData =
  string | Uint8Array | ArrayBuffer | Blob | Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

export interface FileStatus {
  uri: string;
  name: string;
  type: 'file' | 'directory';
  size: number;
  /** The epoch for a directory that an object store only implies. */
  modified: Date;
  /** Opaque. Pass it as `ifVersion` to write only if the file has not changed since. */
  version: string;
  /** Listings leave this and `metadata` out where they would cost a request a file. */
  contentType?: string;
  metadata?: Record<string, string>;
}

export interface Abortable {
  signal?: AbortSignal;
}

export interface TransferOptions extends Abortable {
  /** `total` is left out when the size is not known beforehand. */
  onProgress?: (progress: { bytes: number; total?: number }) => void;
}

export interface ReadOptions extends TransferOptions {
  start?: number;
  /** Inclusive, as in `node:fs`. */
  end?: number;
}

export interface WriteOptions extends TransferOptions {
  /** With `false`, an existing file is `EEXIST`. Default: true, but false for recoverable writes. */
  overwrite?: boolean;
  /** Any other version, or no file, is `ESTALE`. */
  ifVersion?: string;
  /** Default: from the extension. */
  contentType?: string;
  metadata?: Record<string, string>;
  /** If the data has another length, the write fails and publishes nothing. */
  size?: number;
}

export interface RenameOptions extends TransferOptions {
  overwrite?: boolean;
}

export interface CopyOptions extends RenameOptions {
  recursive?: boolean;
}

export interface PresignOptions extends Abortable {
  method?: 'GET' | 'PUT';
  /** Seconds. Default: an hour. */
  expiresIn?: number;
}

/** Random access to one version of a file. Reads are short only at its end, and `ESTALE` once it was replaced. */
export interface OpenFile extends AsyncDisposable {
  readonly status: FileStatus;
  readonly position: number;
  seek(position: number): void;
  read(length: number, options?: Abortable): Promise<Buffer>;
  readAt(position: number, length: number, options?: Abortable): Promise<Buffer>;
  /** Fetches in parallel and merges neighbours. The results are in the order of `ranges`. */
  readRanges(ranges: readonly { offset: number; length: number }[], options?: Abortable): Promise<Buffer[]>;
  close(): Promise<void>;
}

/** A file that stays invisible until `commit`, and that another process can carry on. Calls run in their order. */
export interface RecoverableWriter extends AsyncDisposable {
  readonly uri: string;
  /** Bytes written so far, by this writer and those it carries on from. */
  readonly position: number;
  /** Once this resolves, the caller may reuse `data`. */
  write(data: string | Uint8Array, options?: Abortable): Promise<void>;
  /** Makes every byte so far durable, and returns a handle for `recover` or `commit`. The writer stays open. */
  persist(options?: Abortable): Promise<string>;
  /** As `persist`, and closes the writer. */
  closeForCommit(options?: Abortable): Promise<string>;
  /** Gives up the whole write, persisted data included. */
  abort(options?: Abortable): Promise<void>;
  /** Frees the writer and keeps what was persisted. A write that never gave out a handle leaves nothing behind. */
  close(): Promise<void>;
}

/** Staging data of a write that was neither published nor aborted. Its writer may still be alive. */
export interface StagedWrite {
  /** The file that it was going to become. Very long names are cut short. */
  uri: string;
  /** The last sign of life. */
  modified: Date;
  /** Removes the data. Handles of the write no longer hold. */
  discard(options?: Abortable): Promise<void>;
}

/** Short-lived credentials by service. They survive `JSON.stringify`, and are masked when inspected. */
export type DelegationTokens = Record<string, string>;

export interface PluginInfo {
  name: string;
  version?: string;
  schemes: readonly string[];
  source: 'option' | 'directory' | 'dependency' | 'fallback';
  folder?: string;
  /** Why it cannot be used. */
  problem?: string;
}

export interface EffectiveSetting {
  key: string;
  /** Masked if the key is secret. */
  value: string;
  /** A file and line, "the config option" or "default". */
  origin: string;
}

/** What serves a URI, and how it is set up. Holds no secret. */
export interface Description {
  uri: string;
  /** Left out for local disk. */
  plugin?: PluginInfo;
  traits: Traits;
  settings: EffectiveSetting[];
  /** What the plugin adds, such as `credentials`: where they come from. */
  details: Record<string, string>;
}

/** Where stores differ. */
export interface Traits {
  /**
   * `real`: a directory outlives its children, and a name is a file or a directory.
   * `implied`: a parent vanishes with its last child, and a key can be both a file and a prefix.
   */
  directories: 'real' | 'implied';
  /** Whether `metadata` and `contentType` are stored with a file. If not, `metadata` is `ENOTSUP`. */
  metadata: boolean;
  /** A file larger than this is sent in several requests. Left out where size makes no difference. */
  partSize?: number;
}
