import type { Call, Payload } from '@plugfs/fs-object-store';
import { type HttpHeaders, Refusal, type Reply } from '@plugfs/fs-object-store/driver';
import type { Credentials } from './auth/sources.js';
import { keys } from './config/settings.js';
import { regionName } from './config/value-types.js';
import { type Address, addressOf } from './endpoint.js';
import { demandsMd5, type ErrorFields, errorIn, failureOf, isExpiry } from './errors.js';
import { type Body, CRC_HEADER, uploadBody, xmlBody } from './http/body.js';
import { EMPTY_HASH, encodeKey, encodeQuery, type Query, Signer } from './http/signer.js';
import type { Network } from './network.js';
import type { S3Credentials } from './options.js';

export interface S3Request {
  method: string;
  /** Left out for a request to the bucket itself. */
  key?: string;
  query?: Query;
  headers?: HttpHeaders;
  /** Bytes of an object, or an XML document. */
  body?: Payload | string;
  streamed?: boolean;
  /** Names, in the server's access log, the library on whose behalf the request is made. */
  via?: string;
}

/** What one request took for granted. The server's answer may prove any of it wrong. */
interface Assumptions {
  address: Address;
  identity: S3Credentials | undefined;
  clockOffset: number;
  sendsMd5: boolean;
}

/** S3 refuses a signature that is 15 minutes off. */
const TOLERATED_SKEW = 5 * 60_000;
/** A smaller body has left before the server can hang up on it. */
const SOCKET_BUFFER = 64 * 1024;
const HUNG_UP = /^(EPIPE|ECONNRESET|UND_ERR_SOCKET)$/;
const MAX_CORRECTIONS = 4;

/** Addresses, signs and sends every request to one bucket, the SDK's too. */
export class Connection {
  /** The server is not Amazon's. */
  readonly custom: boolean;
  readonly checksums: boolean;
  readonly #chunked: boolean;
  readonly #pathStyle: boolean;
  readonly #payer: HttpHeaders;
  readonly #signer = new Signer();
  #address?: Address;
  #regionConfirmed = false;
  #clockOffset = 0;
  /** Object Lock wants an MD5 with each upload. It costs CPU, so it is sent only once the server has asked. */
  #sendsMd5 = false;
  /** Another server than Amazon's shows this by answering an upload with its CRC32. */
  #verifiesCrc32: boolean;

  constructor(
    private readonly network: Network,
    private readonly credentials: Credentials,
  ) {
    const { config, server } = network;
    this.custom = server.custom;
    this.#pathStyle = config.get(keys.pathStyle) ?? server.custom;
    this.#chunked = config.get(keys.chunked) ?? !server.custom;
    this.checksums = config.get(keys.checksums) ?? !server.custom;
    this.#verifiesCrc32 = !server.custom;
    this.#payer = config.get(keys.requesterPays) ? { 'x-amz-request-payer': 'requester' } : {};
  }

  /**
   * Throws a `Refusal` unless the server agrees. A request that was turned away for its region, its clock, its
   * credentials or a missing MD5 is corrected and sent again at once: it had no effect, and waiting would not help.
   */
  async send(request: S3Request, call: Call): Promise<Reply> {
    for (let corrections = 0; ; corrections++) {
      const assumed = {
        address: this.#address ?? (await this.address()),
        identity: await this.credentials.current(call),
        clockOffset: this.#clockOffset,
        sendsMd5: this.#sendsMd5,
      };
      let reply: Reply;
      try {
        reply = await this.#sendOnce(request, assumed, call);
      } catch (error) {
        if (corrections < MAX_CORRECTIONS && (await this.#missedRedirect(request, error, assumed, call))) continue;
        throw error;
      }
      const error = errorIn(reply);
      if (!error) {
        this.#regionConfirmed = true;
        if (typeof request.body === 'object' && reply.headers[CRC_HEADER]) this.#verifiesCrc32 = true;
        return reply;
      }
      if (corrections < MAX_CORRECTIONS && (await this.#correct(request, reply, error, assumed, call))) continue;
      throw new Refusal({ ...failureOf(error, reply.status < 300 ? 500 : reply.status), retryAfter: reply.retryAfter });
    }
  }

  /** `signed` is false for anonymous access, where the URL binds its holder to nothing. */
  async presign(request: S3Request, expiresIn: number, call: Call): Promise<{ url: string; signed: boolean }> {
    // Whoever holds a URL cannot correct its region.
    if (!this.#regionConfirmed && !(this.custom && this.network.config.get(keys.region))) {
      await this.#askForRegion(call);
      this.#regionConfirmed = true;
    }
    const address = await this.address();
    const identity = await this.credentials.current(call);
    const path = pathOf(address, request.key);
    if (!identity) return { url: address.origin + path, signed: false };
    const headers = { ...request.headers, host: address.host };
    const signable = { method: request.method, path, query: { ...request.query, ...this.#payer }, headers };
    const query = this.#signer.presign(signable, expiresIn, identity, address.region, Date.now() + this.#clockOffset);
    return { url: `${address.origin}${path}?${encodeQuery(query)}`, signed: true };
  }

  async address(): Promise<Address> {
    const region = await this.network.firstRegion();
    this.#address ??= this.#addressIn(region);
    return this.#address;
  }

  async #sendOnce(request: S3Request, assumed: Assumptions, call: Call): Promise<Reply> {
    const { method, query, streamed } = request;
    const { address, identity, clockOffset } = assumed;
    const body = request.body === undefined ? undefined : await this.#encode(request.body, assumed, call);
    const path = pathOf(address, request.key);
    const headers: HttpHeaders = Object.assign({}, request.headers, body?.headers, this.#payer);
    headers.host = address.host;
    // S3 takes `aws-chunked` off the list, and stores the rest.
    const [framing, encoding] = [body?.headers['content-encoding'], request.headers?.['content-encoding']];
    if (framing && encoding) headers['content-encoding'] = `${framing},${encoding}`;
    const signable = { method, path, query, headers };
    const signChunk = identity
      ? this.#signer.sign(signable, body?.hash ?? EMPTY_HASH, identity, address.region, Date.now() + clockOffset)
      : String;
    headers['user-agent'] = request.via ? `plugfs ${request.via}` : 'plugfs';
    const search = encodeQuery(query);
    const target = search ? `${path}?${search}` : path;
    return this.network.transport.send(
      { origin: address.origin, method, path: target, headers, body: body?.open(signChunk), streamed },
      call,
    );
  }

  #encode(body: Payload | string, { address, identity, sendsMd5 }: Assumptions, call: Call): Body | Promise<Body> {
    if (typeof body === 'string') return xmlBody(body);
    const signed = identity !== undefined;
    return uploadBody(body, call, {
      signed,
      chunked: this.#chunked,
      crc32: this.checksums,
      md5: sendsMd5 || !signed,
      crc32IsVerified: this.#verifiesCrc32,
      tls: address.origin.startsWith('https:'),
    });
  }

  /** Learns from a refusal. True if the request would now be sent differently. */
  async #correct(request: S3Request, reply: Reply, error: ErrorFields, assumed: Assumptions, call: Call) {
    const { status, headers } = reply;
    const region = regionName.parse(headers['x-amz-bucket-region'] ?? error.Region ?? '');
    if (region && region !== assumed.address.region && [301, 307, 400, 403].includes(status)) {
      if (!this.network.config.get(keys.crossRegion)) {
        const message = `the bucket lies in ${region}, and ${keys.crossRegion.key} is false`;
        throw new Refusal({ message, status, code: 'ERR_CONFIG', retry: false });
      }
      this.#address = this.#addressIn(region);
      return true;
    }
    if (!assumed.identity) return false;

    if (typeof request.body === 'object' && !assumed.sendsMd5 && status === 400 && demandsMd5(error)) {
      this.#sendsMd5 = true;
      return true;
    }
    const offset = Date.parse(headers.date ?? '') - Date.now();
    if (status === 403 && Math.abs(offset - assumed.clockOffset) > TOLERATED_SKEW) {
      this.#clockOffset = offset;
      return true;
    }
    // The answer to a HEAD does not say why.
    const expired = isExpiry(error) || (status === 400 && !error.Code && assumed.identity.sessionToken);
    return Boolean(expired) && this.credentials.replace(assumed.identity, call.signal);
  }

  /** S3 redirects a large upload and hangs up before it has taken the body, and the answer may get lost in that. */
  async #missedRedirect({ body }: S3Request, error: unknown, assumed: Assumptions, call: Call): Promise<boolean> {
    if (typeof body !== 'object' || body.size <= SOCKET_BUFFER || !HUNG_UP.test(Object(error).code)) return false;
    if (!this.#regionConfirmed && this.#address === assumed.address) await this.#askForRegion(call);
    return this.#address?.region !== assumed.address.region;
  }

  /** Needs no permission, since a 403 also names the region. A failure leaves the first guess in place. */
  async #askForRegion(call: Call): Promise<void> {
    await this.send({ method: 'HEAD' }, call).catch(() => call.signal.throwIfAborted());
  }

  #addressIn(region: string): Address {
    return addressOf(this.network.config.bucket, region, this.network.server, this.#pathStyle);
  }
}

function pathOf({ root }: Address, key: string | undefined): string {
  return key === undefined ? root || '/' : `${root}/${encodeKey(key)}`;
}
