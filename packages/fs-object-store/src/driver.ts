import type { Readable } from 'node:stream';
import type { ErrorCode } from '@plugfs/fs-core/plugin';
import type {
  Checksums,
  ContentHeaders,
  Features,
  NativeProperties,
  PresignRequest,
  SignedRequest,
} from './features.js';

/**
 * One bucket of an object store. Each method is one attempt at one request: the engine retries, times out,
 * buffers and makes directories. Throw what the SDK throws, and say in `classify` what it means.
 *
 * For large files, a driver offers either `begin`, `putPart`, `complete` and `abort`, or `compose`.
 */
export interface Driver {
  /** Drivers of one service can copy between their buckets. All spellings of one place give the same two names. */
  readonly service: string;
  readonly bucket: string;
  readonly limits: Limits;
  readonly features?: Features;

  /** A missing key must classify as `ENOENT`. */
  head(key: string, call: Call): Promise<ObjectInfo>;
  /** Resolves when the headers are in. The engine always ends the body, by reading it or by aborting `call.signal`. */
  read(key: string, range: ReadRange, call: Call): Promise<Download>;
  /** One page, which may be short or empty. Keys come back exactly as they were stored. */
  list(prefix: string, options: PageRequest, call: Call): Promise<Page>;
  /** An unmet condition must classify as `ESTALE` or `EEXIST`; the engine knows which one was asked for. */
  put(key: string, payload: Payload, attributes: Attributes, call: Call): Promise<Stored>;
  /** At most `limits.deleteBatch` keys. A missing key is no failure. Returns the keys that the store kept. */
  delete(keys: readonly string[], call: Call): Promise<{ key: string; failure: Failure }[]>;

  /**
   * Deletes the object only if it is still this version, in one request. Another version must classify as `ESTALE`,
   * and none as `ENOENT` or succeed. `ENOTSUP` makes the engine use `delete`.
   */
  deleteIf?(key: string, version: string, call: Call): Promise<void>;
  /**
   * Deletes a temporary object for good, so that a versioned bucket keeps no old version of it.
   * `EACCES` or `ENOTSUP` makes the engine use `delete`.
   */
  purge?(key: string, versionId: string, call: Call): Promise<void>;
  /** An object's tags. Not called if its `tagCount` is 0. */
  tags?(key: string, call: Call): Promise<Record<string, string>>;

  /** Starts an upload that any process can carry on, and returns its id, which goes into handles. */
  begin?(key: string, attributes: Attributes, call: Call): Promise<string>;
  /** Numbers start at 1. The returned tag must name these very bytes, even if the number is sent again by another. */
  putPart?(upload: Upload, number: number, payload: Payload, call: Call): Promise<string>;
  /**
   * Publishes exactly `parts`, of which there is at least one. `attributes` are given here as well as to `begin`,
   * for stores that take them last. An unknown upload is `ENOENT`; a missing or replaced part is `EINVAL`.
   * A conflict after which the upload can never complete is `ESTALE` with status 409, and no `retry`.
   */
  complete?(upload: Upload, parts: readonly Part[], attributes: Attributes, call: Call): Promise<Stored>;
  abort?(upload: Upload, call: Call): Promise<void>;

  /** Joins 1 to `limits.composeSources` objects of this bucket into one, and leaves them in place. */
  compose?(key: string, sources: readonly Piece[], attributes: Attributes, call: Call): Promise<Stored>;
  /** Opens an upload that takes its bytes in order. If offered, large plain writes use it instead of parts. */
  putStream?(key: string, attributes: Attributes, call: Call): Promise<UploadStream>;
  /** Hands a large, unconditional upload of `copyFiles` to the SDK's own transfer manager. */
  putBulk?(key: string, body: AsyncIterable<Uint8Array>, attributes: Attributes, bulk: Bulk): Promise<Stored>;
  /**
   * Copies on the server, up to `limits.maxCopySize`, with `attributes` in place of the source's. A long copy returns
   * `{ resume }` and is called again with it. `ENOTSUP` makes the engine move the bytes itself, after its
   * retries if the failure has `retry`.
   */
  copy?(
    source: CopySource,
    key: string,
    attributes: Attributes,
    call: Call & { resume?: string },
  ): Promise<Stored | { resume: string }>;
  /** `limits.maxCopySize` for one copy, where it depends on what is to be kept. `undefined`: the usual limit. */
  maxCopySizeFor?(source: CopySource, attributes: Attributes): number | undefined;
  /**
   * Renames that version of an object within the bucket, in one step and with all its properties.
   * `ENOTSUP` or `EACCES` makes the engine copy and delete.
   */
  move?(
    source: Piece & Pick<ObjectInfo, 'native'>,
    key: string,
    condition: { ifAbsent?: boolean },
    call: Call,
  ): Promise<Stored>;
  /** As `putPart`, from another object. Without `range`, all of it. */
  copyPart?(upload: Upload, number: number, source: CopySource & { range?: Range }, call: Call): Promise<string>;
  /** One page of the parts that the store still has, so that `recover` can tell early that one is gone. */
  listParts?(upload: Upload, token: string | undefined, call: Call): Promise<{ tags: string[]; next?: string }>;
  /** One page of unfinished uploads. */
  listUploads?(
    prefix: string,
    token: string | undefined,
    call: Call,
  ): Promise<{ uploads: (Upload & { started: Date })[]; next?: string }>;
  presign?(key: string, options: { method: 'GET' | 'PUT'; expiresIn: number }, call: Call): Promise<string>;
  /** As `presign`, with limits and headers. If offered, the engine uses it instead. */
  presignRequest?(key: string, request: PresignRequest, call: Call): Promise<SignedRequest>;
  /** For stores whose directories are not `key/` markers. `head` and `list` then report them with `directory`. */
  mkdir?(key: string, call: Call): Promise<void>;
  /**
   * For stores that keep folders apart from objects, so that a recursive `list` does not show them. One page of the
   * folders at every depth whose names start with `prefix`, itself included. Each name ends in a slash.
   * `ENOTSUP` says that this bucket has no such folders, and the engine does not ask again.
   */
  listFolders?(prefix: string, token: string | undefined, call: Call): Promise<{ folders: string[]; next?: string }>;
  /** Removes one of those folders. One that holds anything must classify as `ENOTEMPTY`. */
  deleteFolder?(folder: string, call: Call): Promise<void>;
  /** The driver for another bucket of this service, with the same credentials: needed for `staging.bucket`. */
  forBucket?(bucket: string): Driver;

  /** Why the store would refuse or alter this key, if it would. The engine has checked `limits.maxKeyBytes`. */
  checkKey?(key: string): string | undefined;
  /** Why the store would refuse or alter this metadata. The engine has checked that it fits into headers. */
  checkMetadata?(metadata: Readonly<Record<string, string>>): string | undefined;
  /** Why the store would refuse this storage class or these tags. Asked before the first byte, if either is set. */
  checkProperties?(attributes: Attributes): string | undefined;
  /**
   * What an error means. A driver that throws the kit's `Refusal` can use its `classifyRefusal`.
   * Return `undefined` for network faults and whatever else is not the store's answer.
   */
  classify(error: unknown): Failure | undefined;
  /** Facts for `plugfs doctor`, such as `credentials`: where they come from. Never a secret. */
  describe?(call: Call): Promise<Record<string, string>>;
  close?(): void | Promise<void>;
}

export interface Limits {
  /** Of every part but the last. With 0 here and no `maxParts`, each `persist` ends a part. */
  minPartSize: number;
  maxPartSize: number;
  /** May be infinite. */
  maxParts: number;
  maxKeyBytes: number;
  deleteBatch: number;
  /** Larger objects are copied by `copyPart`. Default: no limit. */
  maxCopySize?: number;
  composeSources?: number;
}

export interface Call {
  /** Fires when the caller gives up or the server stays silent. The request must then let go of its socket. */
  readonly signal: AbortSignal;
  /** Hears what `signal` does, at less cost. If it has fired already, the listener is called at once. */
  onAbort?(listener: (reason: unknown) => void): void;
  /** Counts from 1. */
  readonly attempt: number;
  /** Reports a sign of life that the engine cannot see. It sees payloads and download bodies move. */
  alive(): void;
}

/** Bytes to upload, in memory or in a spill file. Every method starts from the first byte, as often as asked. */
export interface Payload {
  readonly size: number;
  /** For the request: one Buffer when small, else a stream whose progress holds off the timeout. */
  body(call: Call, from?: number): Buffer | Readable;
  /** For checksums. The chunks are only valid until the request ends. */
  chunks(): AsyncIterable<Buffer>;
  /** By an algorithm of `node:crypto`. Computed once. */
  digest(algorithm: string): Promise<Buffer>;
}

/** Holds only the properties that `features.properties` names. */
export interface Attributes extends ContentHeaders {
  /**
   * The user's, plus the engine's id of this write. Names are lower case and values printable ASCII,
   * except in a copy with `features.verbatimMetadata`.
   */
  metadata: Record<string, string>;
  /** The store's own word. Default: the bucket's. */
  storageClass?: string;
  /** If this is left out of a `copy`, the source has no tags that we can see, and the store may copy them itself. */
  tags?: Record<string, string>;
  /**
   * Set in a copy within the service, whether the bytes pass through us or not. The driver decides what the new
   * object inherits: the source's key unless encryption is configured, and in a move its blob type too.
   */
  source?: { native: NativeProperties; moving: boolean };
  /** The object is temporary. It has no other properties. */
  staging?: boolean;
  /** Publish only if the key is free. */
  ifAbsent?: boolean;
  /** Publish only over this version. */
  ifVersion?: string;
}

/** `head` and `read` report all that the store has. A listing may leave out whatever is optional. */
export interface ObjectInfo extends ContentHeaders {
  key: string;
  /** Of the stored bytes, whatever their content encoding. */
  size: number;
  modified: Date;
  /** The same text for one version, whichever call reports it. */
  version: string;
  /** What `purge` takes. Left out if the bucket keeps no old versions. */
  versionId?: string;
  metadata?: Record<string, string>;
  /** The metadata as it is stored, if `metadata` differs from that, as by the case of names. For verbatim copies. */
  storedMetadata?: Record<string, string>;
  storageClass?: string;
  checksums?: Checksums;
  /** Left out if the answer does not tell. */
  tagCount?: number;
  native?: NativeProperties;
  /**
   * For an object that can only be appended to: text that stays the same while it grows, and changes when it is
   * replaced. A `growing` read holds on to this instead of the version.
   */
  appendId?: string;
  /** The object stands for a directory, though its key does not end in a slash. */
  directory?: boolean;
}

export interface Stored {
  version: string;
  modified?: Date;
  /** As in `ObjectInfo`. */
  versionId?: string;
}

/** `end` is exclusive. */
export interface Range {
  start: number;
  end: number;
}

/** Never empty. `end` may lie beyond the object's end; a `start` that does must classify with status 416. */
export interface ReadRange extends Range {
  /** Read this version or fail. The engine compares the answer's version as well. */
  version?: string;
  /** A copy needs the object's properties exactly, even if that takes another request. */
  properties?: boolean;
}

export interface Download {
  /** Of the whole object, not of the range. */
  info: ObjectInfo;
  body: AsyncIterable<Uint8Array>;
  /** The server ignored the range, and sends the object from its first byte. */
  whole?: boolean;
  /** Checks the whole object. The engine uses that of a read's first request, when it reads every byte. */
  checksum?(): { update(bytes: Uint8Array): void; matches(): boolean };
}

export interface PageRequest {
  /** If false, keys with a slash after the prefix are folded into `prefixes`. */
  recursive: boolean;
  token?: string;
  /** No more entries than this are needed. */
  limit?: number;
}

export interface Page {
  objects: ObjectInfo[];
  /** Each in full, with its final slash. */
  prefixes: string[];
  next?: string;
}

export interface Upload {
  key: string;
  id: string;
}

export interface Part {
  number: number;
  tag: string;
}

/** A temporary object. */
export interface Piece {
  key: string;
  version: string;
  size: number;
}

export interface CopySource extends Piece {
  bucket: string;
}

/** Calls come one at a time. A failed one is repeated with the same arguments, and may have been stored in part. */
export interface UploadStream {
  /** `payload` is one whole part, so a multiple of whatever `partSize` is a multiple of. */
  append(payload: Payload, offset: number, call: Call): Promise<void>;
  /** Sends the rest, which may be empty, and publishes. */
  finish(payload: Payload, offset: number, call: Call): Promise<Stored>;
  abort(call: Call): Promise<void>;
}

/** The engine has reserved memory for `concurrency + 2` parts. */
export interface Bulk {
  size: number;
  partSize: number;
  concurrency: number;
  /** Sends one request with the engine's retries, timeouts and limits. `cleanup` ones go out even after an abort. */
  request<T>(operation: string, send: (call: Call) => Promise<T>, options?: { cleanup?: boolean }): Promise<T>;
}

/** The store's refusal. Only these fields reach the user, so an SDK's error cannot leak the request it holds. */
export interface Failure {
  /** The store's own words, or better ones that say what to do. Never a secret. */
  message: string;
  /** The HTTP status, from which `code` and `retry` follow unless they are given. */
  status?: number;
  /** The store's name for the error, such as `NoSuchKey`. */
  reason?: string;
  code?: ErrorCode;
  /** `throttled` waits longer. */
  retry?: 'transient' | 'throttled' | false;
  /** How long the store asked us to wait, in milliseconds. */
  retryAfter?: number;
}
