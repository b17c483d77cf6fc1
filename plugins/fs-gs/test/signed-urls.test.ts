import { createHash, verify } from 'node:crypto';
import { expect, it } from 'vitest';
import { gs } from '../dist/index.js';
import { publicKey, saved, startTokenServer } from './support/google.js';
import { describeOnEmulator, failureOf, setUp } from './support/setup.js';

/** Checks a V4 signature by the published algorithm, as the service would. */
function isSigned(link: string, method: string): boolean {
  const { hostname, pathname, search, searchParams } = new URL(link);
  const pairs = search.slice(1).split('&');
  const query = pairs.filter((pair) => !pair.startsWith('X-Goog-Signature=')).sort();
  const request = [method, pathname, query.join('&'), `host:${hostname}\n`, 'host', 'UNSIGNED-PAYLOAD'].join('\n');
  const scope = searchParams.get('X-Goog-Credential').replace(/^[^/]+\//, '');
  const digest = createHash('sha256').update(request).digest('hex');
  const text = ['GOOG4-RSA-SHA256', searchParams.get('X-Goog-Date'), scope, digest].join('\n');
  return verify('sha256', Buffer.from(text), publicKey, Buffer.from(searchParams.get('X-Goog-Signature'), 'hex'));
}

async function setUpSigner() {
  const keyFile = await saved((await startTokenServer()).key());
  return setUp({ 'gs.auth.type': undefined, 'gs.auth.service.account.json.keyfile': keyFile });
}

describeOnEmulator('signed URLs', () => {
  it.each(['a', "dir/a b+c%20é?#&='(1)*"])('let anyone write and read %s', async (name) => {
    const { fs, root } = await setUpSigner();
    const put = await fs.presign(`${root}/${name}`, { method: 'PUT', expiresIn: 60 });
    const get = await fs.presign(`${root}/${name}`, { expiresIn: 604_800 });
    expect([isSigned(put, 'PUT'), isSigned(get, 'GET'), isSigned(get, 'PUT')]).toEqual([true, true, false]);
    expect([put, get].map((link) => new URL(link).searchParams.get('X-Goog-Expires'))).toEqual(['60', '604800']);

    expect((await fetch(put, { method: 'PUT', body: 'text' })).status).toBe(200);
    expect(await fs.readFile(`${root}/${name}`, 'utf8')).toBe('text');
    expect(await (await fetch(get)).text()).toBe('text');
  });

  it('last seven days at most', async () => {
    const { fs, root } = await setUpSigner();
    expect((await failureOf(fs.presign(`${root}/a`, { expiresIn: 604_801 }))).code).toBe('EINVAL');
  });

  it('need a service account', async () => {
    const { fs, root, connect } = await setUp();
    const { url } = await startTokenServer();
    const federation = { audience: 'pool', subject_token_type: 'jwt', token_url: url, credential_source: { url } };
    const federated = await connect(
      {},
      { plugins: [gs({ credentials: { type: 'external_account', ...federation } })] },
    );
    for (const signer of [fs, federated]) {
      await expect(signer.presign(`${root}/a`)).rejects.toThrow(/ENOTSUP.*only a service account/);
    }
  });
});
