import {
  BlobSASPermissions,
  type BlobSASSignatureValues,
  generateBlobSASQueryParameters,
  SASProtocol,
  type UserDelegationKey,
} from '@azure/storage-blob';
import type { Call, CopySource } from '@plugfs/fs-object-store';
import type { Account } from './account.js';
import type { Connection } from './connection.js';
import { chooseCredentials } from './credentials/choose.js';
import { Refusal } from './failures.js';
import { withQuery } from './urls.js';

const HOUR = 3_600_000;
const MAX_DELEGATION = 7 * 24 * HOUR;
/** How far Azure's clock may be behind ours. */
const CLOCK_SKEW = HOUR / 4;

/** Makes URLs that work for others: for users, and for the service when it fetches the source of a copy. */
export class Signer {
  readonly #account: Account;
  readonly #connection: Connection;
  #delegationKey: UserDelegationKey | undefined;

  constructor(account: Account, connection: Connection) {
    this.#account = account;
    this.#connection = connection;
  }

  async presign(key: string, options: { method: 'GET' | 'PUT'; expiresIn: number }, call: Call): Promise<string> {
    const { credentials, containerName } = this.#connection;
    if (credentials.sas) {
      const message = 'a SAS cannot sign another; to presign, sign in with the account key or with OAuth';
      throw new Refusal({ message, code: 'ENOTSUP', retry: false });
    }
    const grant = this.#grant(containerName, key, options.method === 'PUT' ? 'cw' : 'r', options.expiresIn * 1000);
    const sas = credentials.key
      ? generateBlobSASQueryParameters(grant, credentials.key)
      : generateBlobSASQueryParameters(grant, await this.#delegate(grant.expiresOn, call), this.#account.name);
    return withQuery(this.#connection.urlOf(key), sas.toString());
  }

  /** The URL by which the service can read the source, and the header that it needs, if any. */
  async copySource({ bucket, key }: CopySource, call: Call): Promise<{ url: string; authorization?: string }> {
    const url = this.#connection.urlOf(key, bucket);
    const own = this.#connection.credentials;
    // A SAS is often for one container only.
    const credentials = own.sas ? chooseCredentials(this.#account.withContainer(bucket), undefined) : own;
    if (credentials.tokens)
      return { url, authorization: `Bearer ${(await credentials.tokens.get(call.signal)).token}` };
    const signed =
      credentials.key && generateBlobSASQueryParameters(this.#grant(bucket, key, 'r', HOUR), credentials.key);
    return { url: withQuery(url, signed?.toString() ?? credentials.sas) };
  }

  #grant(containerName: string, blobName: string, permissions: string, lifetime: number) {
    return {
      containerName,
      blobName,
      permissions: BlobSASPermissions.parse(permissions),
      // A SAS counts in whole seconds, and must not end early.
      expiresOn: new Date(Math.ceil((Date.now() + lifetime) / 1000) * 1000),
      protocol: this.#connection.endpoint.startsWith('https:') ? SASProtocol.Https : undefined,
    } satisfies BlobSASSignatureValues;
  }

  /** Asks for a key that outlasts the URL, so that one request serves many URLs. */
  async #delegate(until: Date, call: Call): Promise<UserDelegationKey> {
    if (this.#delegationKey && this.#delegationKey.signedExpiresOn >= until) return this.#delegationKey;
    const now = Date.now();
    if (until.getTime() > now + MAX_DELEGATION + 1000) {
      const message = 'a URL signed with OAuth credentials lasts seven days at most; lower expiresIn';
      throw new Refusal({ message, code: 'EINVAL', retry: false });
    }
    const end = new Date(Math.min(until.getTime() + HOUR, now + MAX_DELEGATION));
    this.#delegationKey = await this.#connection
      .service()
      .getUserDelegationKey(new Date(now - CLOCK_SKEW), end, { abortSignal: call.signal });
    this.#account.config.conceal(this.#delegationKey.value);
    return this.#delegationKey;
  }
}
