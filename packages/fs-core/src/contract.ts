import type { Configuration, Setting } from './config/setting.js';
import type * as T from './types.js';
import type { Abortable, FileStatus, StagedWrite, Traits } from './types.js';

/**
 * Serves one or more URI schemes. A plugin may carry its own copy of core, so values cross this
 * boundary by shape, never by class.
 */
export interface Plugin {
  readonly name: string;
  readonly schemes: readonly string[];
  /** Every key that the plugin reads. A `<word>` in a key stands for any text. */
  readonly settings?: readonly Setting<unknown>[];
  /** A key that starts with one of these and is not in `settings` draws a warning. */
  readonly prefixes?: readonly string[];
  /** Called once for each scheme and authority, on first use; again only if it failed. */
  create(context: PluginContext): FileSystem | Promise<FileSystem>;
  /** Trades long-term keys for a token to hand to workers. `undefined` means that none is configured. */
  obtainToken?(config: Configuration, options: Abortable): Promise<DelegationToken | undefined>;
}

export interface DelegationToken {
  service: string;
  token: string;
  expires: Date;
}

export interface PluginContext {
  readonly scheme: string;
  readonly authority: string;
  readonly config: Configuration;
  readonly memory: MemoryBudget;
  /** Where to spill what does not fit the budget. */
  readonly tempDirs: readonly string[];
  /** The newest token accepted for a service. Ask before each use: it changes. */
  delegationToken(service: string): string | undefined;
}

/** One budget for the read-ahead and the parts of all plugins. Nobody waits for it, so nobody deadlocks. */
export interface MemoryBudget {
  readonly limit: number;
  tryReserve(bytes: number): boolean;
  release(bytes: number): void;
}

/** Keeps transfers within the connection limits. Each request that moves a file's bytes runs in a lane. */
export interface Lanes {
  /** Waits for a lane, first come first served. Call the result once to leave it. */
  enter(signal?: AbortSignal): Promise<() => void>;
}

/**
 * One scheme and authority.
 *
 * A path is what follows the authority: `/a/b`, and the empty string for the root. A child is always
 * `${path}/${name}`. Core has refused `.` and `..` segments, and has checked every option.
 * Failures are `FileSystemError`s. An error of the caller's source is thrown as it is.
 */
export interface FileSystem {
  readonly traits: Traits;
  /**
   * Tells spellings of one place apart from different places. The same `service` allows `copy`;
   * the same `bucket` too means the same files. Default: the scheme and the authority.
   */
  readonly store?: Store;
  /** How many files `copyFiles` and recursive copies move at once. Default: 16. */
  readonly parallelCopies?: number;
  /** The marker that `injectEntropy` replaces, and with how many characters. */
  readonly entropy?: { key: string; length: number };

  stat(path: string, options: Abortable): Promise<Entry>;
  /** A file lists as itself, and a missing path is `ENOENT`. Staging names are hidden. */
  list(path: string, options: ListRequest): AsyncIterable<Entry>;
  mkdir(path: string, options: Abortable): Promise<void>;
  /** False if there was nothing. A directory with children is `ENOTEMPTY` unless `recursive`. */
  delete(path: string, options: DeleteRequest): Promise<boolean>;
  /** Yields the bytes of one version, or fails with `ESTALE`. The chunks are the caller's to keep. */
  read(path: string, options: ReadRequest): AsyncIterable<Buffer>;
  /** Publishes all of `source` or nothing. A chunk may change once the next one is asked for. */
  write(path: string, source: AsyncIterable<Uint8Array>, options: WriteRequest): Promise<Entry>;
  readonly recovery: Recovery;

  /** Copies a file of the same service without moving its bytes through us. `undefined`: cannot, do it by hand. */
  copy?(from: CopyOrigin, path: string, options: WriteRequest): Promise<Entry | undefined>;
  /** Renames in one step. False: cannot, copy and delete instead. */
  rename?(from: string, to: string, options: Abortable & { overwrite: boolean }): Promise<boolean>;
  presign?(path: string, options: Pick<PresignRequest, 'method' | 'expiresIn' | 'signal'>): Promise<string>;
  /** As `presign`, with limits, and the headers that the holder must send. A limit it cannot enforce is `ENOTSUP`. */
  presignRequest?(path: string, options: PresignRequest): Promise<Pick<T.PresignedRequest, 'url' | 'headers'>>;
  /** Facts for `plugfs doctor`, such as `credentials`: where they come from. Never a secret. */
  describe?(options: Abortable): Promise<Record<string, string>>;
  close?(): Promise<void>;
}

export interface Store {
  service: string;
  bucket: string;
}

export interface Entry extends Omit<FileStatus, 'uri' | 'name'> {
  path: string;
  /** The file has tags, so a copy to another store warns that it leaves them out. */
  tagged?: boolean;
  /** Whatever else the file system wants back when the file is copied within its service. Users never see it. */
  native?: unknown;
}

export interface CopyOrigin {
  bucket: string;
  entry: Entry;
  /** Fails with `ESTALE` if the file is no longer that version. */
  checkUnchanged(): Promise<void>;
}

export interface ListRequest extends T.ListOptions {
  /** A hint that only names with this beginning are wanted. */
  startsWith?: string;
}

export interface DeleteRequest extends T.DeleteOptions {}

export interface PresignRequest extends T.PresignOptions {
  method: 'GET' | 'PUT';
  expiresIn: number;
}

export interface Transfer extends Abortable {
  lanes: Lanes;
}

export interface ReadRequest extends Transfer {
  start: number;
  /** Exclusive. May lie beyond the end of the file, and may be infinite. */
  end: number;
  /** Any other version, or no file, is `ESTALE`. */
  version?: string;
  /** Appends are no change, neither during the read nor since `version`. Stop at the size that `onOpen` reported. */
  growing?: boolean;
  /** The file is being copied, so `onOpen` must have its exact properties, even if that takes another request. */
  properties?: boolean;
  /** The caller wants every byte at once, so there is no point in starting small. */
  eager?: boolean;
  /** The caller is done with each chunk when it asks for the next, so its memory may be used again. */
  borrows?: boolean;
  /** Called once, before the first chunk, and for an empty range too. */
  onOpen?(entry: Entry): void;
}

/** Holds only properties that the traits name. */
export interface WriteRequest extends Transfer, T.FileProperties, Pick<T.TargetOptions, 'mode' | 'modified'> {
  overwrite: boolean;
  ifVersion?: string;
  /** Set when the write is a copy, on the server or through us. */
  inherited?: Inheritance;
  /** The exact length, if known. Core fails the source when it differs. */
  size?: number;
  /** The source is a local file, one of many in a `copyFiles`. */
  bulk?: boolean;
}

/** What a copy takes over from its source, as against what the user asked for. */
export interface Inheritance {
  /** The request's properties that are the source's. What cannot be held of these is left out with a warning. */
  properties: readonly (keyof T.FileProperties)[];
  /** The source, if it is of the same service. Then metadata stays verbatim, and its tags stay unless `tags` is set. */
  origin?: Pick<CopyOrigin, 'bucket' | 'entry'>;
  /** A rename, or a copy with `preserve`: keep all that can be kept, such as the blob type. */
  preserve: boolean;
}

/**
 * Exactly-once writes. A `state` is JSON without secrets, which core seals into a handle together with the path.
 * It comes back from outside: check its shape, and delete nothing but staging names on its word.
 */
export interface Recovery {
  create(path: string, options: WriteRequest): Promise<StagingWriter>;
  recover(path: string, state: unknown, options: Transfer): Promise<StagingWriter>;
  /** Atomic, and safe to repeat. Another's file is `EEXIST`; this write at another length is `ESTALE`. */
  commit(path: string, state: unknown, options: Transfer): Promise<Entry>;
  /** Frees what only this state needs. */
  release(path: string, state: unknown, options: Abortable): Promise<void>;
  abort(path: string, state: unknown, options: Abortable): Promise<void>;
  /** Unfinished writes, plain or recoverable, whose targets lie at or under `path`. */
  list(path: string, options: Abortable): AsyncIterable<Omit<StagedWrite, 'uri'> & { path: string }>;
}

/** Core makes one call at a time. After a failure it calls only `close` and `abort`. */
export interface StagingWriter {
  readonly position: number;
  /** Must not keep `data` beyond the call. */
  write(data: Uint8Array, options: Abortable): Promise<void>;
  /** Makes all bytes durable and returns the state. `last` promises that no write follows. */
  persist(options: Abortable & { last: boolean }): Promise<unknown>;
  /** Frees memory and descriptors. Removes nothing that was persisted. */
  close(): Promise<void>;
  /** Called after `close`: removes all staging data of the write. */
  abort(options: Abortable): Promise<void>;
}
