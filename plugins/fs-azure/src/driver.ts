import { createHash, randomBytes } from 'node:crypto';
import type { Readable } from 'node:stream';
import type { PipelineResponse } from '@azure/core-rest-pipeline';
import type { ContainerListBlobHierarchySegmentResponse } from '@azure/storage-blob';
import { newId } from '@plugfs/fs-core/plugin';
import type {
  Attributes,
  Call,
  CopySource,
  Download,
  Driver,
  Failure,
  Limits,
  ObjectInfo,
  Page,
  PageRequest,
  Part,
  Payload,
  Range,
  ReadRange,
  Stored,
  Upload,
} from '@plugfs/fs-object-store';
import type { Account } from './account.js';
import { etagOf, infoOf, publishOptions, storedOf } from './blob-info.js';
import type { Connection } from './connection.js';
import { Deleter } from './deleter.js';
import { failureOf, orCopyByHand, Refusal } from './failures.js';
import { checkKey, checkMetadata, DIRECTORY_MARK, MAX_NAME_LENGTH } from './names.js';
import { transferSettings } from './settings.js';
import { Signer } from './signer.js';

const MiB = 2 ** 20;

const NOTHING: Payload = {
  size: 0,
  body: () => Buffer.alloc(0),
  async *chunks() {},
  digest: async (algorithm) => createHash(algorithm).digest(),
};

/** One container, through the blob endpoint. A part is a staged block, and its tag is the block's id. */
export class AzureDriver implements Driver {
  readonly service: string;
  readonly bucket: string;
  readonly limits: Limits = {
    minPartSize: 1,
    maxPartSize: 4000 * MiB,
    maxParts: 50_000,
    // Azure counts characters, which `checkKey` does.
    maxKeyBytes: 3 * MAX_NAME_LENGTH,
    deleteBatch: 256,
    maxCopySize: 256 * MiB,
  };
  readonly checkKey = checkKey;
  readonly checkMetadata = checkMetadata;
  readonly classify = failureOf;

  readonly #connection: Connection;
  readonly #deleter: Deleter;
  readonly #signer: Signer;
  readonly #checksReads: boolean;

  constructor(account: Account, connection: Connection) {
    this.service = connection.endpoint.replace(/^https?/, 'azure').replace('.privatelink.blob.', '.blob.');
    this.bucket = account.container;
    this.#connection = connection;
    this.#deleter = new Deleter(connection);
    this.#signer = new Signer(account, connection);
    this.#checksReads = account.config.get(transferSettings.checkMd5);
  }

  async head(key: string, call: Call): Promise<ObjectInfo> {
    return infoOf(key, await this.#rest(key).blob.getProperties({ abortSignal: call.signal }));
  }

  async read(key: string, range: ReadRange, call: Call): Promise<Download> {
    const response = await this.#rest(key).blob.download({
      range: rangeHeader(range),
      modifiedAccessConditions: { ifMatch: etagOf(range.version) },
      abortSignal: call.signal,
    });
    const total = response.contentRange?.split('/')[1];
    const md5 = total ? response.blobContentMD5 : response.contentMD5;
    return {
      info: infoOf(key, total ? { ...response, contentLength: Number(total) } : response),
      body: response.readableStreamBody as Readable,
      whole: !total,
      checksum: md5?.length === 16 && this.#checksReads ? () => md5Check(md5) : undefined,
    };
  }

  async list(prefix: string, { recursive, token, limit }: PageRequest, call: Call): Promise<Page> {
    // Only its metadata shows that a blob of a flat account is a directory.
    const options = { prefix: prefix || undefined, includeMetadata: true, abortSignal: call.signal };
    const paging = { continuationToken: token, maxPageSize: limit };
    const { container } = this.#connection;
    const listing = recursive ? container.listBlobsFlat(options) : container.listBlobsByHierarchy('/', options);
    const first = await listing
      .byPage(paging)
      .next()
      .catch((error: unknown) => {
        // A hierarchical account refuses to look under a file, where a flat one finds nothing.
        if (failureOf(error)?.code !== 'ENOTDIR') throw error;
      });
    if (!first) return { objects: [], prefixes: [] };
    const page: ContainerListBlobHierarchySegmentResponse = first.value;
    const { blobItems, blobPrefixes = [] } = page.segment;
    return {
      objects: blobItems.map(({ name, properties, metadata }) => infoOf(name, { ...properties, metadata })),
      prefixes: blobPrefixes.map(({ name }) => name),
      next: page.continuationToken || undefined,
    };
  }

  async put(key: string, payload: Payload, attributes: Attributes, call: Call): Promise<Stored> {
    const transactionalContentMD5 = await payload.digest('md5');
    const options = { ...publishOptions(attributes), transactionalContentMD5, abortSignal: call.signal };
    try {
      return storedOf(await this.#rest(key).blockBlob.upload(payload.size, payload.body(call), options));
    } catch (error) {
      if (!(await this.#onlyBlocksExist(key, error, call))) throw error;
      const upload = { key, id: '' };
      const parts = payload.size > 0 ? [{ number: 1, tag: await this.putPart(upload, 1, payload, call) }] : [];
      return this.complete(upload, parts, attributes, call);
    }
  }

  async mkdir(key: string, call: Call): Promise<void> {
    await this.put(key, NOTHING, { metadata: { [DIRECTORY_MARK]: 'true' }, ifAbsent: true }, call);
  }

  delete(keys: readonly string[], call: Call): Promise<{ key: string; failure: Failure }[]> {
    return this.#deleter.delete(keys, call);
  }

  /** Azure has no uploads, only blocks that belong to a name. */
  async begin(): Promise<string> {
    return newId();
  }

  async putPart({ key }: Upload, _number: number, payload: Payload, call: Call): Promise<string> {
    const id = newBlockId();
    const options = { transactionalContentMD5: await payload.digest('md5'), abortSignal: call.signal };
    await this.#rest(key).blockBlob.stageBlock(id, payload.size, payload.body(call), options);
    return id;
  }

  async listParts({ key }: Upload, _token: string | undefined, call: Call): Promise<{ tags: string[] }> {
    try {
      const { uncommittedBlocks } = await this.#rest(key).blockBlob.getBlockList('uncommitted', {
        abortSignal: call.signal,
      });
      return { tags: uncommittedBlocks?.map(({ name }) => name) ?? [] };
    } catch (error) {
      if (failureOf(error)?.reason === 'BlobNotFound') return { tags: [] };
      throw error;
    }
  }

  async complete({ key }: Upload, parts: readonly Part[], attributes: Attributes, call: Call): Promise<Stored> {
    const options = { ...publishOptions(attributes), abortSignal: call.signal };
    return storedOf(await this.#rest(key).blockBlob.commitBlockList({ latest: parts.map(({ tag }) => tag) }, options));
  }

  /** Every request that drops our blocks would drop another writer's too, or change the blob. So they expire. */
  async abort(): Promise<void> {}

  /** Copy Blob From URL, which keeps the content type. The asynchronous Copy Blob would empty the target first. */
  async copy(source: CopySource, key: string, attributes: Attributes, call: Call): Promise<Stored> {
    const { url, options } = await this.#fetching(source, call);
    // The SDK's own `copyStatus` is a constant.
    let status: string | undefined;
    const onResponse = ({ headers }: PipelineResponse) => {
      status = headers.get('x-ms-copy-status');
    };
    const copied = await this.#rest(key)
      .blob.copyFromURL(url, { ...publishOptions(attributes), ...options, onResponse })
      .catch(async (error: unknown) => {
        if (!(await this.#onlyBlocksExist(key, error, call))) return orCopyByHand(error);
        throw new Refusal({ message: 'staged blocks are in the way of a copy', code: 'ENOTSUP', retry: false });
      });
    if (status === 'success') return storedOf(copied);
    throw new Refusal({ message: 'the server did not confirm the copy', code: 'EIO', retry: false });
  }

  async copyPart(
    { key }: Upload,
    _number: number,
    source: CopySource & { range?: Range },
    call: Call,
  ): Promise<string> {
    const id = newBlockId();
    const { url, options } = await this.#fetching(source, call);
    await this.#rest(key)
      .blockBlob.stageBlockFromURL(id, 0, url, { ...options, sourceRange: source.range && rangeHeader(source.range) })
      .catch(orCopyByHand);
    return id;
  }

  presign(key: string, options: { method: 'GET' | 'PUT'; expiresIn: number }, call: Call): Promise<string> {
    return this.#signer.presign(key, options, call);
  }

  async describe(): Promise<Record<string, string>> {
    return { endpoint: this.#connection.endpoint, credentials: this.#connection.credentials.origin };
  }

  close(): void {
    this.#connection.close();
  }

  #rest(key: string) {
    return this.#connection.blob(key).rest;
  }

  /**
   * Azurite says that a blob exists when its name has only staged blocks, as after an aborted write.
   * A block list with the same condition is not misled.
   */
  async #onlyBlocksExist(key: string, error: unknown, call: Call): Promise<boolean> {
    if (failureOf(error)?.reason !== 'BlobAlreadyExists') return false;
    return this.head(key, call).then(
      () => false,
      (reason: unknown) => {
        const status = failureOf(reason)?.status;
        // Whoever may not look has only the server's word. Any other failure is no proof, and is tried again.
        if (status !== 404 && status !== 403) throw reason;
        return status === 404;
      },
    );
  }

  /** How the service gets at exactly that version of the source. */
  async #fetching(source: CopySource, call: Call) {
    const { url, authorization } = await this.#signer.copySource(source, call);
    const sourceModifiedAccessConditions = { sourceIfMatch: etagOf(source.version) };
    return {
      url,
      options: { sourceModifiedAccessConditions, copySourceAuthorization: authorization, abortSignal: call.signal },
    };
  }
}

/**
 * All writers of a name share its block ids, and the last upload of an id wins, so no id is ever sent twice.
 * The length must never change: Azure refuses to mix lengths, and stored handles hold blocks of this one.
 */
function newBlockId(): string {
  return randomBytes(12).toString('base64');
}

function rangeHeader({ start, end }: Range): string {
  return `bytes=${start}-${Number.isSafeInteger(end) ? end - 1 : ''}`;
}

function md5Check(expected: Uint8Array) {
  const hash = createHash('md5');
  return { update: (bytes: Uint8Array) => void hash.update(bytes), matches: () => hash.digest().equals(expected) };
}
