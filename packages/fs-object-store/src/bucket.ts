import { FileSystemError, formatUri, ignoring, type PluginContext } from '@plugfs/fs-core/plugin';
import type { Call, Driver, ObjectInfo, Page, PageRequest } from './driver.js';
import type { EngineOptions } from './options.js';
import { paginate } from './paginate.js';
import { rememberAppendId } from './read/append-ids.js';
import type { Caller } from './requests/attempt.js';
import type { Requests } from './requests/requests.js';

/** What the store's answers have shown of a bucket. Each is unknown until a request has told. */
interface Learned {
  conditionalWrites?: boolean;
  /** The trial of conditional writes that is under way. */
  conditionProbe?: Promise<unknown>;
  conditionalDeletes?: boolean;
  keepsVersions?: boolean;
  hasFolders?: boolean;
}

/** A driver with retries: what every part of the engine works on. */
export class Bucket {
  readonly learned: Learned;

  constructor(
    readonly driver: Driver,
    readonly context: PluginContext,
    readonly options: EngineOptions,
    readonly requests: Requests,
    private readonly reportedUri?: string,
    private readonly learnedByName = new Map<string, Learned>(),
  ) {
    this.learned = learnedByName.get(driver.bucket) ?? {};
    learnedByName.set(driver.bucket, this.learned);
  }

  /** False if the store is known to refuse `ifAbsent` and `ifVersion`. */
  get takesConditions(): boolean {
    const mode = this.driver.features?.conditionalWrites;
    return mode !== 'none' && mode !== 'checked' && this.learned.conditionalWrites !== false;
  }

  /** Another bucket of the same service. */
  sibling(name: string | undefined): Bucket {
    if (name === undefined || name === this.driver.bucket) return this;
    const driver = this.requireMethod('forBucket')(name);
    return new Bucket(
      driver,
      { ...this.context, authority: name },
      this.options,
      this.requests,
      undefined,
      this.learnedByName,
    );
  }

  /** For staging data: its errors name the user's file, not a key that the user has never seen. */
  onBehalfOf(uri: string): Bucket {
    return new Bucket(this.driver, this.context, this.options, this.requests, uri, this.learnedByName);
  }

  uriOf(key: string): string {
    return this.reportedUri ?? formatUri(this.context, key && `/${key}`);
  }

  /** The key for a path, if the store would keep it as it is. */
  keyOf(path: string): string {
    const key = path.slice(1);
    const problem = key && this.problemWith(key);
    if (problem) throw new FileSystemError('EINVAL', this.uriOf(key), problem);
    return key;
  }

  problemWith(key: string): string | undefined {
    const { maxKeyBytes } = this.driver.limits;
    const length = Buffer.byteLength(key);
    if (length > maxKeyBytes) return `the name has ${length} bytes, and the store allows ${maxKeyBytes}`;
    return this.driver.checkKey?.(key);
  }

  /** One of the driver's optional methods. */
  requireMethod<Name extends keyof Driver>(name: Name): NonNullable<Driver[Name]> {
    const method = this.driver[name];
    if (typeof method === 'function') return method.bind(this.driver) as NonNullable<Driver[Name]>;
    throw new FileSystemError('ENOTSUP', this.uriOf(''), `this takes a driver with ${name}()`);
  }

  send<T>(operation: string, key: string, caller: Caller, request: (call: Call) => Promise<T>): Promise<T> {
    return this.requests.send(operation, this.uriOf(key), caller, request);
  }

  /** `undefined` if there is no such object. */
  async head(key: string, { signal, cleanup }: Caller): Promise<ObjectInfo | undefined> {
    const asking = this.send('head', key, { signal, cleanup }, (call) => this.driver.head(key, call));
    const info = await asking.catch(ignoring('ENOENT'));
    if (info?.appendId !== undefined) rememberAppendId(this.uriOf(key), info);
    return info;
  }

  async *list(prefix: string, request: Omit<PageRequest, 'token'>, caller: Caller): AsyncIterable<Page> {
    const pages = this.pages('list', prefix, caller, (token, call) =>
      this.driver.list(prefix, { ...request, token }, call),
    );
    for await (const { objects, prefixes } of pages) {
      // Recursive deletes act on this, so a server that lists too much must not be believed.
      yield {
        objects: objects.filter(({ key }) => key.startsWith(prefix)),
        prefixes: prefixes.filter((key) => key.startsWith(prefix)),
      };
    }
  }

  async *objects(prefix: string, caller: Caller, limit?: number): AsyncIterable<ObjectInfo> {
    for await (const page of this.list(prefix, { recursive: true, limit }, caller)) yield* page.objects;
  }

  pages<T extends { next?: string }>(
    operation: string,
    key: string,
    { signal, cleanup }: Caller,
    request: (token: string | undefined, call: Call) => Promise<T>,
  ): AsyncIterable<T> {
    const uri = this.uriOf(key.replace(/\/$/, ''));
    return paginate(uri, signal, (token, signal) =>
      this.requests.send(operation, uri, { signal, cleanup }, (call) => request(token, call)),
    );
  }
}
