import { randomUUID } from 'node:crypto';
import type { Call, Failure } from '@plugfs/fs-object-store';
import { mapParallel, Refusal } from '@plugfs/fs-object-store/driver';
import { etagOf } from './blob-info.js';
import type { BlobRequest } from './connection.js';
import type { Context } from './context.js';
import { failureOf, ignoreMissing, refusal } from './failures.js';
import { checkKey } from './names.js';

const SINGLE_DELETES_AT_ONCE = 16;

type Kept = { key: string; failure: Failure };

/** Deletes in batches where the account and the credentials allow them, else one by one. */
export class Deleter {
  #batchesWork = true;

  constructor(private readonly context: Context) {}

  async delete(keys: readonly string[], call: Call): Promise<Kept[]> {
    const ordinary = keys.filter((key) => !checkKey(key));
    const answers = this.#batchesWork && ordinary.length > 1 ? await this.#batch(ordinary, call) : undefined;
    const rest = keys.filter((key) => !answers?.has(key));
    const kept = [...(answers ?? [])].flatMap(([key, failure]) => (failure ? [{ key, failure }] : []));
    kept.push(...(await mapParallel(rest, SINGLE_DELETES_AT_ONCE, (key) => this.#single(key, call))).flat());
    return kept.filter(({ failure }) => failure.status !== 404);
  }

  async deleteIf(key: string, version: string, call: Call): Promise<void> {
    await this.#send(key, call, { headers: { 'if-match': etagOf(version) } });
  }

  /** Azure refuses to delete a version while it is the current one, so the blob goes first. */
  async purge(key: string, versionid: string, call: Call): Promise<void> {
    await this.#send(key, call).catch(ignoreMissing);
    await this.#send(key, call, { query: { versionid } }).catch(ignoreMissing);
  }

  #send(key: string, call: Call, more?: Partial<BlobRequest>) {
    const { connection } = this.context;
    return connection.send({ method: 'DELETE', path: connection.pathOf(key), ...more }, call);
  }

  /** What became of each key. One that the batch did not deal with is left out. */
  async #batch(keys: string[], call: Call): Promise<Map<string, Failure | undefined>> {
    const answers = new Map<string, Failure | undefined>();
    for (const part of (await this.#submit(keys, call)).split(/^--/m)) {
      const key = keys[Number(/^content-id: *(\d+)/im.exec(part)?.[1])];
      const [, status, words] = /^HTTP\/1\.1 (\d+) ?(.*)/m.exec(part) ?? [];
      // A 400 or 401 may be about the batch and not the blob, and a request of its own renews a token.
      if (key === undefined || !status || status === '400' || status === '401') continue;
      const reason = /^x-ms-error-code: *(\w+)/im.exec(part)?.[1];
      answers.set(key, Number(status) < 300 ? undefined : refusal(Number(status), reason, words));
    }
    return answers;
  }

  /** Returns the multipart answer, or nothing if the batch as a whole was refused. */
  async #submit(keys: string[], call: Call): Promise<string> {
    const { connection } = this.context;
    const token = await connection.tokens?.get(call);
    const boundary = `batch_${randomUUID()}`;
    const lines = keys.flatMap((key, index) => {
      const { path, headers } = connection.sign({ method: 'DELETE', path: connection.pathOf(key) }, token);
      const part = ['Content-Type: application/http', 'Content-Transfer-Encoding: binary', `Content-ID: ${index}`];
      const fields = Object.entries(headers).map(([name, value]) => `${name}: ${value}`);
      return [`--${boundary}`, ...part, '', `DELETE ${path} HTTP/1.1`, ...fields, ''];
    });
    const request = {
      path: connection.pathOf(),
      query: { restype: 'container', comp: 'batch' },
      headers: { 'content-type': `multipart/mixed; boundary=${boundary}` },
      body: [...lines, `--${boundary}--`, ''].join('\r\n'),
    };
    try {
      return (await connection.send({ method: 'POST', ...request, status: 202 }, call)).text;
    } catch (error) {
      const status = failureOf(error)?.status ?? 0;
      if ([400, 403, 405, 409, 501].includes(status)) this.#batchesWork = false;
      // A 500 may be transient, but it is also Azurite's answer to every batch with an account SAS.
      else if (status !== 500) throw error;
      return '';
    }
  }

  async #single(key: string, call: Call): Promise<Kept[]> {
    try {
      await (checkKey(key) ? this.#oddlyNamed(key, call) : this.#send(key, call));
      return [];
    } catch (error) {
      const failure = failureOf(error);
      if (!failure) throw error;
      return [{ key, failure }];
    }
  }

  /** The service may take such a name for another, so the request names the version that a listing shows. */
  async #oddlyNamed(key: string, call: Call): Promise<void> {
    if (/^\.\.?$/.test(key)) throw new Refusal({ message: 'no URL can name this blob', code: 'EINVAL', retry: false });
    const { objects } = await this.context.reader.list(key, { recursive: true }, call);
    const found = objects.find((blob) => blob.key === key);
    if (found) await this.deleteIf(key, found.version, call);
  }
}
