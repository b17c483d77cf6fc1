import { isUtf8 } from 'node:buffer';
import { parseStagingName } from '@plugfs/fs-core/plugin';
import type { Attributes, Checksums, ObjectInfo } from '@plugfs/fs-object-store';
import type { HttpHeaders, Reply } from '@plugfs/fs-object-store/driver';
import { keys } from './config/settings.js';
import { configuredEncryption, KMS_KEY, SSE } from './encryption.js';
import { expected } from './errors.js';
import { encodeQuery } from './http/signer.js';
import type { Network } from './network.js';
import { versionIdOf, versionOf } from './versions.js';

const METADATA = 'x-amz-meta-';
const CLASS = 'x-amz-storage-class';

const CONTENT_HEADERS = [
  ['contentType', 'content-type'],
  ['cacheControl', 'cache-control'],
  ['contentEncoding', 'content-encoding'],
  ['contentDisposition', 'content-disposition'],
  ['contentLanguage', 'content-language'],
] as const;

/** What a copy inherits though plugfs has no option for it. */
const INHERITED = ['expires', 'x-amz-website-redirect-location'];
const ENCRYPTION = [SSE, KMS_KEY, `${SSE}-bucket-key-enabled`];

const NOT_ASCII = /[^\0-\x7f]/;

/** Turns a file's properties and the bucket's configuration into the headers that make an object. */
export class ObjectHeaders {
  readonly #custom: boolean;
  readonly #encryption: HttpHeaders;
  readonly #acl: HttpHeaders;
  readonly #defaults?: HttpHeaders;

  constructor({ config, server }: Network) {
    const [acl, storageClass, encoding] = [keys.acl, keys.storageClass, keys.contentEncoding].map((it) =>
      config.get(it),
    );
    this.#custom = server.custom;
    this.#encryption = configuredEncryption(config);
    this.#acl = acl ? { 'x-amz-acl': acl } : {};
    if (storageClass || encoding) {
      this.#defaults = {
        ...(storageClass && { [CLASS]: storageClass }),
        ...(encoding && { 'content-encoding': encoding }),
      };
    }
  }

  for(key: string, attributes: Attributes): HttpHeaders {
    const { metadata, storageClass, tags, source } = attributes;
    const headers = Object.assign({}, this.#defaultsFor(key, attributes), this.#acl, this.encryptionFor(attributes));
    if (source) Object.assign(headers, pick(source.native, INHERITED));
    for (const [property, name] of CONTENT_HEADERS) {
      const value = attributes[property];
      if (value) headers[name] = toWire(value, source?.native[name]);
    }
    for (const name in metadata) headers[METADATA + name] = metadata[name] ?? '';
    if (storageClass) headers[CLASS] = storageClass;
    // A server without classes reports none, which `stat` calls STANDARD, and may refuse the header.
    if (source?.moving && storageClass === 'STANDARD') delete headers[CLASS];
    if (tags && Object.keys(tags).length > 0) headers['x-amz-tagging'] = encodeQuery(tags);
    return headers;
  }

  /** What is configured, else the source's. */
  encryptionFor({ source }: Pick<Attributes, 'source'>): HttpHeaders {
    if (!source || this.#encryption[SSE]) return this.#encryption;
    // AWS reports AES256 for an object that asked for nothing. Asking for it would bypass a bucket's default KMS key.
    return this.#custom || source.native[SSE] !== 'AES256' ? pick(source.native, ENCRYPTION) : {};
  }

  /** Temporary objects and directory markers must not go to a cold class, and a copy's encoding is its source's. */
  #defaultsFor(key: string, { source }: Attributes): HttpHeaders | undefined {
    if (!this.#defaults || key.endsWith('/') || key.split('/').some(parseStagingName)) return undefined;
    return source ? pick(this.#defaults, [CLASS]) : this.#defaults;
  }
}

/** From the answer to a HEAD or a GET. */
export function infoOf(
  key: string,
  { headers }: Reply,
  size: string | number | undefined,
  custom: boolean,
): ObjectInfo {
  const version = versionOf(headers.etag);
  const native = pick(headers, [...INHERITED, ...ENCRYPTION]);
  const stored = Object.keys(headers)
    .filter((name) => name.startsWith(METADATA))
    .map((name) => [name.slice(METADATA.length), headers[name] ?? ''] as const);
  const info: ObjectInfo = {
    key,
    size: Number(expected(size, 'size')),
    modified: new Date(headers['last-modified'] ?? 0),
    version,
    versionId: versionIdOf(headers),
    metadata: Object.fromEntries(stored.map(([name, value]) => [name, fromWire(value)])),
    storedMetadata: Object.fromEntries(stored),
    storageClass: headers[CLASS] ?? 'STANDARD',
    checksums: checksumsOf(headers, version, Number(headers['content-length']) === Number(size), custom),
    tagCount: Number(headers['x-amz-tagging-count'] ?? 0),
    native,
  };
  for (const [property, name] of CONTENT_HEADERS) {
    const value = name === 'content-encoding' ? withoutFraming(headers[name]) : headers[name];
    if (!value) continue;
    info[property] = fromWire(value);
    if (NOT_ASCII.test(value)) native[name] = value;
  }
  return info;
}

/** Some servers store `aws-chunked`, which told how the upload was sent and not how the file is encoded. */
function withoutFraming(encodings: string | undefined): string | undefined {
  return encodings?.replace(/aws-chunked\s*,\s*|(^|\s*,\s*)aws-chunked$/, '');
}

function checksumsOf(headers: Reply['headers'], etag: string, whole: boolean, custom: boolean): Checksums | undefined {
  const checksums: Checksums = {};
  // An ETag is the MD5 of an object that came in one piece, unless it is encrypted; AWS keeps it under its own keys.
  const plain = custom ? !headers[SSE] : !headers[SSE]?.startsWith('aws:');
  if (plain && /^[\da-f]{32}$/.test(etag) && !headers.etag?.startsWith('W/')) checksums.md5 = etag;
  for (const name of ['crc32', 'crc32c'] as const) {
    // The checksum of a range may be that of a part, and one made from those of the parts ends in `-<count>`.
    const value = whole && headers['x-amz-checksum-type'] !== 'COMPOSITE' && headers[`x-amz-checksum-${name}`];
    if (value && /^[\w+/]{6}==$/.test(value)) checksums[name] = Buffer.from(value, 'base64').toString('hex');
  }
  return Object.keys(checksums).length > 0 ? checksums : undefined;
}

/** Why S3 would refuse the storage class or the tags. Other servers have classes and alphabets of their own. */
export function checkProperties({ storageClass, tags = {} }: Attributes, custom: boolean): string | undefined {
  if (storageClass !== undefined && !(custom ? /^[\w-]+$/ : /^[A-Z_]+$/).test(storageClass)) {
    return `"${storageClass}" is no storage class; S3's are written like STANDARD_IA`;
  }
  const entries = Object.entries(tags);
  if (entries.length > 10) return `an object has at most 10 tags, not ${entries.length}`;
  for (const [name, value] of entries) {
    if (!name || name.length > 128 || value.length > 256) {
      return `the tag "${name}" needs a name of 1 to 128 characters, and a value of at most 256`;
    }
    if (/\p{Cs}/u.test(name + value) || (!custom && /[^\p{L}\p{Z}\p{N}_.:/=+@-]/u.test(name + value))) {
      return `the tag "${name}" may hold only letters, digits, spaces and _ . : / = + - @`;
    }
  }
  return undefined;
}

/** A header has one character for each byte. Most tools write UTF-8, and some Latin-1. */
function fromWire(value: string): string {
  if (!NOT_ASCII.test(value)) return value;
  const bytes = Buffer.from(value, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : value;
}

/** A value that a copy leaves unchanged keeps its source's very bytes. */
function toWire(value: string, stored?: string): string {
  if (!NOT_ASCII.test(value)) return value;
  return stored !== undefined && fromWire(stored) === value ? stored : Buffer.from(value).toString('latin1');
}

function pick(headers: Reply['headers'], names: string[]): HttpHeaders {
  const found: HttpHeaders = {};
  for (const name of names) if (headers[name]) found[name] = headers[name];
  return found;
}
