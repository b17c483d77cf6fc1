import type { Reply } from '@plugfs/fs-testkit';
import { blockIdsOf, escapeXml, parseRequest, refuse, type StubRequest, startStub, xml } from './stub.js';

interface StoredBlob {
  bytes: Buffer;
  etag: string;
  metadata: Record<string, string>;
  directory?: boolean;
}

const MODIFIED = 'Thu, 01 Jan 2026 00:00:00 GMT';

/**
 * The Blob service of an account with a hierarchical namespace, which no emulator has, after the REST reference.
 * It also has Put Block From URL and user delegation keys. It takes any credentials, and all containers are one.
 */
export async function startBlobService() {
  const account = new HierarchicalAccount();
  return Object.assign(account, await startStub((request) => account.intercept(request) ?? account.answer(request)));
}

class HierarchicalAccount {
  readonly blobs = new Map<string, StoredBlob>();
  pageSize = 5000;
  /** Answers in the account's place, if it returns a reply. */
  intercept: (request: StubRequest) => Reply | Promise<Reply> | undefined = () => undefined;
  readonly #staged = new Map<string, Map<string, Buffer>>();
  #writes = 0;

  /** Every path, a directory's with a final slash. */
  tree(): string[] {
    return [...this.blobs].map(([name, { directory }]) => (directory ? `${name}/` : name)).sort();
  }

  seed(...paths: string[]): void {
    for (const path of paths) {
      if (path.endsWith('/')) this.#store(path.slice(0, -1), Buffer.alloc(0), { hdi_isfolder: 'true' });
      else this.#store(path, Buffer.from(path), {});
    }
  }

  answer(request: StubRequest): Reply {
    const { method, path, query, headers, body } = request;
    const name = nameOf(path);
    switch (`${method} ${query.get('comp') ?? ''}`.trim()) {
      case 'GET list':
        return this.#list(query);
      case 'POST batch':
        return this.#batch(body);
      case 'POST userdelegationkey':
        return delegationKey(body);
      case 'GET blocklist':
        return this.#blockList(name);
      case 'PUT block':
        return this.#withContent(request, (bytes) => this.#stage(name, query.get('blockid'), bytes));
      case 'PUT blocklist': {
        const blocks = blockIdsOf(body).map((id) => this.#staged.get(name)?.get(id));
        if (blocks.includes(undefined)) return refuse(400, 'InvalidBlockList');
        return this.#publish(name, Buffer.concat(blocks), headers);
      }
      case 'PUT':
        return this.#withContent(request, (bytes) => this.#publish(name, bytes, headers));
      case 'HEAD':
      case 'GET':
        return this.#read(name, headers);
      case 'DELETE':
        return this.#delete(name, headers);
      default:
        return refuse(400, 'UnsupportedHttpVerb');
    }
  }

  #withContent({ headers, body }: StubRequest, use: (bytes: Buffer) => Reply): Reply {
    if (!headers['x-ms-copy-source']) return use(body);
    const source = this.#read(nameOf(decodeURIComponent(new URL(headers['x-ms-copy-source']).pathname)), {
      'x-ms-range': headers['x-ms-source-range'],
      'if-match': headers['x-ms-source-if-match'],
    });
    if (source.status >= 300) return refuse(source.status, 'CannotVerifyCopySource');
    const reply = use(source.body);
    if (reply.status >= 300 || !headers['x-ms-requires-sync']) return reply;
    return { status: 202, headers: { ...reply.headers, 'x-ms-copy-status': 'success' } };
  }

  #stage(name: string, id: string, bytes: Buffer): Reply {
    this.#staged.set(name, (this.#staged.get(name) ?? new Map()).set(id, bytes));
    return { status: 201 };
  }

  #blockList(name: string): Reply {
    if (!this.#staged.has(name) && !this.blobs.has(name)) return refuse(404, 'BlobNotFound');
    const blocks = [...(this.#staged.get(name) ?? [])].map(
      ([id, bytes]) => `<Block><Name>${id}</Name><Size>${bytes.length}</Size></Block>`,
    );
    return xml(200, `<BlockList><UncommittedBlocks>${blocks.join('')}</UncommittedBlocks></BlockList>`);
  }

  #publish(name: string, bytes: Buffer, headers: Record<string, string>): Reply {
    const old = this.blobs.get(name);
    if (name.endsWith('/')) return refuse(400, 'InvalidUri');
    if (old && headers['if-none-match']) return refuse(409, 'BlobAlreadyExists');
    if (headers['if-match'] && headers['if-match'] !== `"${old?.etag}"`) return refuse(412, 'ConditionNotMet');
    if (old?.directory || this.#isUnderFile(name)) return refuse(409, 'PathConflict');
    const metadata = Object.entries(headers)
      .filter(([header]) => header.startsWith('x-ms-meta-'))
      .map(([header, value]) => [header.slice('x-ms-meta-'.length), value]);
    this.#staged.delete(name);
    const { etag } = this.#store(name, bytes, Object.fromEntries(metadata));
    return { status: 201, headers: { etag: `"${etag}"`, 'last-modified': MODIFIED } };
  }

  #store(name: string, bytes: Buffer, metadata: Record<string, string>): StoredBlob {
    for (const parent of parentsOf(name)) if (!this.blobs.has(parent)) this.seed(`${parent}/`);
    const blob = { bytes, metadata, etag: `0x${++this.#writes}`, directory: metadata.hdi_isfolder === 'true' };
    this.blobs.set(name, blob);
    return blob;
  }

  #read(name: string, request: Record<string, string>): Reply {
    const blob = this.blobs.get(name);
    if (!blob) return refuse(404, 'BlobNotFound');
    if (request['if-match'] && request['if-match'] !== `"${blob.etag}"`) return refuse(412, 'ConditionNotMet');
    const metadata = Object.entries(blob.metadata).map(([key, value]) => [`x-ms-meta-${key}`, value]);
    const headers = { ...Object.fromEntries(metadata), etag: `"${blob.etag}"`, 'last-modified': MODIFIED };
    const size = blob.bytes.length;
    const [, first, last] = /(\d+)-(\d*)/.exec(request['x-ms-range'] ?? '') ?? [];
    if (!first) return { status: 200, headers: { ...headers, 'content-length': size }, body: blob.bytes };
    if (Number(first) >= size) return refuse(416, 'InvalidRange');
    const body = blob.bytes.subarray(Number(first), last ? Number(last) + 1 : size);
    const range = `bytes ${first}-${Number(first) + body.length - 1}/${size}`;
    return { status: 206, headers: { ...headers, 'content-length': body.length, 'content-range': range }, body };
  }

  #delete(name: string, headers: Record<string, string>): Reply {
    const blob = this.blobs.get(name);
    if (!blob) return refuse(404, 'BlobNotFound');
    if (blob.directory && headers['x-ms-delete-snapshots']) return refuse(400, 'OperationNotSupportedOnDirectory');
    if ([...this.blobs.keys()].some((key) => key.startsWith(`${name}/`))) return refuse(409, 'DirectoryIsNotEmpty');
    this.blobs.delete(name);
    return { status: 202 };
  }

  /** The service promises no order within a batch. Parents first is the least convenient. */
  #batch(body: Buffer): Reply {
    const deletes = [...String(body).matchAll(/Content-ID: (\d+)\r\n\r\nDELETE (\S+)/g)];
    const answers = deletes
      .sort((a, b) => a[2].length - b[2].length)
      .map(([, id, url]) => {
        const request = parseRequest('DELETE', url, {});
        const { status, headers } = this.intercept(request) ?? this.answer(request);
        const code = headers ? `x-ms-error-code: ${headers['x-ms-error-code']}\r\n` : '';
        return `--part\r\nContent-Type: application/http\r\nContent-ID: ${id}\r\n\r\nHTTP/1.1 ${status} Done\r\n${code}\r\n`;
      });
    const headers = { 'content-type': 'multipart/mixed; boundary=part' };
    return { status: 202, headers, body: `${answers.join('')}--part--` };
  }

  #list(query: URLSearchParams): Reply {
    const prefix = query.get('prefix') ?? '';
    if (this.#isUnderFile(prefix)) return refuse(409, 'PathConflict');
    const shallow = query.has('delimiter');
    const names = [...this.blobs.keys()]
      .filter((name) => name.startsWith(prefix) && !(shallow && name.includes('/', prefix.length)))
      .filter((name) => orderOf(name) >= orderOf(query.get('marker') ?? ''))
      .sort((a, b) => (orderOf(a) < orderOf(b) ? -1 : 1));
    const page = names.splice(0, Math.min(this.pageSize, Number(query.get('maxresults') ?? 5000)));
    const entries = page.map((name) => entryOf(name, this.blobs.get(name), shallow)).join('');
    const results = `<Blobs>${entries}</Blobs><NextMarker>${escapeXml(names[0] ?? '')}</NextMarker>`;
    return xml(200, `<EnumerationResults ServiceEndpoint="stub" ContainerName="data">${results}</EnumerationResults>`);
  }

  #isUnderFile(name: string): boolean {
    return parentsOf(name).some((parent) => this.blobs.get(parent)?.directory === false);
  }
}

function nameOf(path: string): string {
  return path.split('/').slice(2).join('/');
}

function parentsOf(name: string): string[] {
  return [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index));
}

/** A hierarchical account lists depth first: the slash sorts below every other character. */
function orderOf(name: string): string {
  return name.replaceAll('/', '\0');
}

function entryOf(name: string, { bytes, etag, metadata, directory }: StoredBlob, shallow: boolean): string {
  const properties =
    `<Properties><Last-Modified>${MODIFIED}</Last-Modified><Etag>${etag}</Etag>` +
    `<ResourceType>${directory ? 'directory' : 'file'}</ResourceType>` +
    `<Content-Length>${bytes.length}</Content-Length></Properties>`;
  if (directory && shallow) return `<BlobPrefix><Name>${escapeXml(name)}/</Name>${properties}</BlobPrefix>`;
  const pairs = Object.entries(metadata).map(([key, value]) => `<${key}>${escapeXml(value)}</${key}>`);
  return `<Blob><Name>${escapeXml(name)}</Name>${properties}<Metadata>${pairs.join('')}</Metadata></Blob>`;
}

export const DELEGATION_KEY = Buffer.from('a delegation key').toString('base64');

function delegationKey(request: Buffer): Reply {
  const [, start, expiry] = /<Start>(.*?)<\/Start>\s*<Expiry>(.*?)</.exec(String(request));
  const fields = { Oid: 'object', Tid: 'tenant', Start: start, Expiry: expiry, Service: 'b', Version: '2025-01-05' };
  const signed = Object.entries(fields).map(([name, value]) => `<Signed${name}>${value}</Signed${name}>`);
  return xml(200, `<UserDelegationKey>${signed.join('')}<Value>${DELEGATION_KEY}</Value></UserDelegationKey>`);
}
