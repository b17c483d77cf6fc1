import type { UserDelegationKey } from '@azure/storage-blob';
import type { Call, CopySource, PresignRequest, SignedRequest } from '@plugfs/fs-object-store';
import { Refusal } from '@plugfs/fs-object-store/driver';
import { etagOf } from './blob-info.js';
import type { Connection, Fields } from './connection.js';
import { chooseCredentials } from './credentials/choose.js';
import { unsupported } from './failures.js';
import type { Grant } from './sdk/sas.js';
import { withQuery } from './urls.js';
import { parseXml } from './xml.js';

const HOUR = 3_600_000;
/** How far Azure's clock may be behind ours. */
const CLOCK_SKEW = HOUR / 4;
/** How long from now a delegation key may last. OneLake allows an hour, counted from the key's start. */
const DELEGATION = {
  azure: { max: 7 * 24 * HOUR, inWords: 'seven days' },
  oneLake: { max: HOUR - CLOCK_SKEW, inWords: '45 minutes' },
};

type DelegationXml = Record<`Signed${'Oid' | 'Tid' | 'Start' | 'Expiry' | 'Service' | 'Version'}` | 'Value', string>;

/** Makes URLs that work for others: for users, and for the service when it fetches the source of a copy. */
export class Signer {
  readonly #connection: Connection;
  #delegationKey: UserDelegationKey | undefined;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  async presign(key: string, request: PresignRequest, call: Call): Promise<SignedRequest> {
    const { account, credentials, encryption } = this.#connection;
    const { method, expiresIn, contentType, contentDisposition } = request;
    const uploads = method === 'PUT';
    if (!credentials.key && !credentials.tokenSource) {
      throw unsupported('to presign, sign in with the account key or with OAuth; a SAS cannot sign another');
    }
    if (uploads && (contentType !== undefined || request.size !== undefined)) {
      throw unsupported(
        'Azure cannot limit the size or the type of a presigned upload; check them with stat afterwards',
      );
    }
    if (encryption.keyHeaders) throw unsupported('whoever uses the URL would need the client-provided encryption key');

    const grant = {
      ...this.#grant(account.container, key, uploads ? 'cw' : 'r', expiresIn * 1000),
      ...(uploads ? { encryptionScope: encryption.scope } : { contentType, contentDisposition }),
    };
    const signingKey = credentials.key?.key ?? (await this.#delegate(grant.expiresOn, call));
    const sas = await sign(grant, credentials.key?.account ?? account.name, signingKey);
    return { url: this.urlOf(account.container, key, sas), headers: uploads ? { 'x-ms-blob-type': 'BlockBlob' } : {} };
  }

  /** The headers with which the service fetches exactly that version of the source. */
  async sourceHeaders(source: CopySource, call: Call): Promise<Fields> {
    const { encryption, tokens } = this.#connection;
    if (encryption.keyHeaders) throw unsupported('the service cannot read a source under a client-provided key');
    const token = await tokens?.get(call);
    return {
      'x-ms-copy-source': this.urlOf(source.bucket, source.key, await this.sasFor(source)),
      'x-ms-copy-source-authorization': token && `Bearer ${token.token}`,
      'x-ms-source-if-match': etagOf(source.version),
    };
  }

  /** One that can read the source, unless we sign in with OAuth. */
  async sasFor({ bucket, key }: CopySource): Promise<string | undefined> {
    const { account, credentials: own } = this.#connection;
    // A SAS is often for one container only.
    const { key: signing, sas } = own.sas ? await chooseCredentials(account.withContainer(bucket), undefined) : own;
    return signing ? sign(this.#grant(bucket, key, 'r', HOUR), signing.account, signing.key) : sas;
  }

  urlOf(container: string, key: string, sas: string | undefined): string {
    return withQuery(this.#connection.endpoint.url + this.#connection.pathOf(key, container), sas);
  }

  #grant(containerName: string, blobName: string, permissions: string, lifetime: number): Grant {
    // A SAS counts in whole seconds, and must not end early.
    const expiresOn = new Date(Math.ceil((Date.now() + lifetime) / 1000) * 1000);
    return { containerName, blobName, permissions, expiresOn, httpsOnly: this.#connection.endpoint.secure };
  }

  /** Asks for a key that outlasts the URL, so that one request serves many URLs. */
  async #delegate(until: Date, call: Call): Promise<UserDelegationKey> {
    if (this.#delegationKey && this.#delegationKey.signedExpiresOn >= until) return this.#delegationKey;
    const { account } = this.#connection;
    const { max, inWords } = account.isOneLake ? DELEGATION.oneLake : DELEGATION.azure;
    const now = Date.now();
    if (until.getTime() > now + max + 1000) {
      const message = `a URL signed with OAuth credentials lasts ${inWords} at most; lower expiresIn`;
      throw new Refusal({ message, code: 'EINVAL', retry: false });
    }
    const [start, end] = [now - CLOCK_SKEW, Math.min(until.getTime() + HOUR, now + max)].map(inSeconds);
    const body = `<?xml version="1.0" encoding="utf-8"?><KeyInfo><Start>${start}</Start><Expiry>${end}</Expiry></KeyInfo>`;
    const request = {
      path: '/',
      query: { restype: 'service', comp: 'userdelegationkey' },
      headers: { 'content-type': 'application/xml' },
      body,
    };
    const { text } = await this.#connection.send({ method: 'POST', ...request }, call);
    const given = await parseXml<DelegationXml>(text, 'UserDelegationKey');
    account.config.conceal(given.Value);
    this.#delegationKey = {
      signedObjectId: given.SignedOid,
      signedTenantId: given.SignedTid,
      signedStartsOn: new Date(given.SignedStart),
      signedExpiresOn: new Date(given.SignedExpiry),
      signedService: given.SignedService,
      signedVersion: given.SignedVersion,
      value: given.Value,
    };
    return this.#delegationKey;
  }
}

async function sign(grant: Grant, account: string, key: string | UserDelegationKey): Promise<string> {
  return (await import('./sdk/sas.js')).signSas(grant, account, key);
}

function inSeconds(time: number): string {
  return new Date(time).toISOString().replace(/\.\d+/, '');
}
