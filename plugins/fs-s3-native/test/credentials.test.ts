import { createHash } from 'node:crypto';
import { mkdir, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { faults } from '@plugfs/fs-testkit';
import { expect, it, onTestFinished, vi } from 'vitest';
import { s3 } from '../dist/index.js';
import { stubSts } from './sts-stub.js';
import {
  BEGIN,
  describeOn,
  direct,
  expectContent,
  failure,
  LARGE,
  listen,
  NO_KEYS,
  refuse,
  scratchFolder,
  setEnv,
  setUp,
  signedWith,
  stubInstanceMetadata,
} from './support.js';

const ROLE = 'arn:aws:iam::123456789012:role/writer';

function fakeClock() {
  vi.useFakeTimers({ toFake: ['Date'], shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());
  return (minutes) => vi.setSystemTime(Date.now() + minutes * 60_000);
}

describeOn('moto', 'credentials', (moto) => {
  async function withoutKeys(config = {}, plugins?) {
    const store = await setUp(moto, { ...NO_KEYS, ...config }, plugins);
    async function keyUsed(fs = store.fs) {
      await fs.writeFile(`${store.root}/a`, 'text');
      return signedWith(store.proxy.requests.at(-1)).key;
    }
    return { ...store, keyUsed };
  }

  it('prefers the option, static keys, the environment, the profile, web identity, a container, the instance', async () => {
    const { reopen, keyUsed } = await withoutKeys();
    const folder = await scratchFolder();
    await stubInstanceMetadata();
    expect(await keyUsed(await reopen())).toBe('instance-key');

    const issued = {
      AccessKeyId: 'container-key',
      SecretAccessKey: 's',
      Token: 't',
      Expiration: '2100-01-01T00:00:00Z',
    };
    const container = await listen(createServer((_request, response) => response.end(JSON.stringify(issued))));
    setEnv({ AWS_CONTAINER_CREDENTIALS_FULL_URI: `http://${container}/role` });
    expect(await keyUsed(await reopen())).toBe('container-key');

    await writeFile(join(folder, 'token'), 'web-token');
    const sts = await stubSts();
    setEnv({
      AWS_WEB_IDENTITY_TOKEN_FILE: join(folder, 'token'),
      AWS_ROLE_ARN: ROLE,
      AWS_ENDPOINT_URL_STS: sts.endpoint,
    });
    expect(await keyUsed(await reopen())).toBe('session-1');
    expect(sts.calls).toMatchObject([{ Action: 'AssumeRoleWithWebIdentity', WebIdentityToken: 'web-token' }]);

    await writeFile(
      join(folder, 'keys'),
      '[default]\naws_access_key_id = profile-key\naws_secret_access_key = secret\n',
    );
    setEnv({ AWS_SHARED_CREDENTIALS_FILE: join(folder, 'keys') });
    expect(await keyUsed(await reopen())).toBe('profile-key');

    setEnv({ AWS_ACCESS_KEY_ID: 'environment-key', AWS_SECRET_ACCESS_KEY: 'secret' });
    expect(await keyUsed(await reopen())).toBe('environment-key');

    const keys = { 's3.access-key': 'static-key', 's3.secret-key': 'secret' };
    expect(await keyUsed(await reopen(keys))).toBe('static-key');

    const credentials = { accessKeyId: 'option-key', secretAccessKey: 'secret' };
    expect(await keyUsed(await reopen(keys, [s3({ credentials })]))).toBe('option-key');
  });

  it('signs in with a cached SSO token', async () => {
    const home = await scratchFolder();
    const start = 'https://portal.test/start';
    const roleCredentials = { accessKeyId: 'sso-key', secretAccessKey: 's', sessionToken: 't', expiration: 4e12 };
    const portal = await listen(
      createServer((_request, response) => response.end(JSON.stringify({ roleCredentials }))),
    );
    const cache = join(home, '.aws', 'sso', 'cache');
    await mkdir(cache, { recursive: true });
    const token = JSON.stringify({ accessToken: 'sso-token', expiresAt: '2100-01-01T00:00:00Z' });
    await writeFile(join(cache, `${createHash('sha1').update(start).digest('hex')}.json`), token);
    const profile = `sso_start_url = ${start}\nsso_region = eu-west-1\nsso_account_id = 1\nsso_role_name = r`;
    await writeFile(join(home, 'config'), `[default]\n${profile}\n`);
    setEnv({ HOME: home, AWS_CONFIG_FILE: join(home, 'config'), AWS_ENDPOINT_URL: `http://${portal}` });
    expect(await (await withoutKeys()).keyUsed()).toBe('sso-key');
  });

  it("asks a container's endpoint again by the engine's policy alone", async () => {
    let asked = 0;
    const container = await listen(createServer((_request, response) => response.writeHead(500).end(`${++asked}`)));
    setEnv({ AWS_CONTAINER_CREDENTIALS_FULL_URI: `http://${container}/role` });
    const { fs, root } = await withoutKeys({ 's3.retry.max-num-retries': 1 });
    await expect(fs.readFile(`${root}/a`)).rejects.toMatchObject(failure('EACCES', /cannot load credentials/));
    // In each attempt, the chain asks through both of its container providers.
    expect(asked).toBe(4);
  });

  it('says what to set when it finds none', async () => {
    const { fs, root, proxy } = await withoutKeys();
    await expect(fs.exists(`${root}/a`)).rejects.toMatchObject(failure('EACCES', /set s3.access-key/));
    expect(proxy.requests).toEqual([]);
  });

  it('sends the session token of static keys', async () => {
    const { fs, root, proxy } = await setUp(moto, { 's3.session-token': 'my-token' });
    await fs.writeFile(`${root}/a`, 'text');
    expect(proxy.requests[0].headers['x-amz-security-token']).toBe('my-token');
  });

  it('assumes a role with every key of its own, on top of the chain', async () => {
    const sts = await stubSts();
    setEnv({ AWS_ACCESS_KEY_ID: 'environment-key', AWS_SECRET_ACCESS_KEY: 'secret' });
    const { fs, root, reopen, keyUsed } = await withoutKeys({
      's3.assume-role.arn': ROLE,
      's3.sts.endpoint': sts.endpoint,
    });
    expect(await Promise.all([keyUsed(), keyUsed()])).toEqual(['session-1', 'session-1']);
    const tuned = await reopen({
      's3.assume-role.external-id': 'ticket',
      's3.assume-role.session-name': 'job',
      's3.assume-role.session-duration': 900,
    });
    await keyUsed(tuned);
    expect(sts.calls).toMatchObject([
      { RoleArn: ROLE, RoleSessionName: 'flink-s3-session', DurationSeconds: '3600', key: 'environment-key' },
      { RoleSessionName: 'job', DurationSeconds: '900', ExternalId: 'ticket' },
    ]);
    expect((await fs.describe(root)).details.credentials).toContain(ROLE);
  });

  it('renews a role before it expires, in the middle of an upload', async () => {
    const advance = fakeClock();
    const sts = await stubSts();
    const { fs, root, sent } = await setUp(moto, { 's3.assume-role.arn': ROLE, 's3.sts.endpoint': sts.endpoint });
    async function* slowSource() {
      yield LARGE;
      await vi.waitFor(() => expect(sent(BEGIN)).toHaveLength(1), 30_000);
      advance(56);
      yield LARGE;
      await vi.waitFor(() => expect(sts.calls).toHaveLength(2), 30_000);
    }
    await fs.writeFile(`${root}/a`, slowSource());
    expect(sent(/^POST/).map((request) => signedWith(request).key)).toEqual(['session-1', 'session-2']);
  });

  it('keeps to valid credentials while renewal fails, and reports the failure once they have expired', async () => {
    const advance = fakeClock();
    const sts = await stubSts();
    const { keyUsed } = await withoutKeys({
      's3.access-key': 'key',
      's3.secret-key': 'secret',
      's3.assume-role.arn': ROLE,
      's3.sts.endpoint': sts.endpoint,
    });
    await keyUsed();
    sts.refusal = 'AccessDenied';
    advance(56);
    expect(await keyUsed()).toBe('session-1');
    advance(5);
    await expect(keyUsed()).rejects.toMatchObject(failure('EACCES', /cannot assume the role .*Not for you/));
  });

  it('does not take a missing STS for a missing file', async () => {
    const { fs, root, proxy } = await setUp(moto, { 's3.assume-role.arn': ROLE });
    proxy.on('POST', faults.answer(404));
    await expect(fs.exists(`${root}/a`)).rejects.toMatchObject(failure('EACCES', /STS answered 404/));
  });

  const expireFromPart3 = (proxy) =>
    proxy.on(
      ({ query, headers }) => Number(query.get('partNumber')) >= 3 && headers['x-amz-security-token'] === 'token-1',
      refuse(400, 'ExpiredToken'),
    );

  function counting() {
    let count = 0;
    return s3({
      credentials: () => ({ accessKeyId: 'key', secretAccessKey: 'secret', sessionToken: `token-${++count}` }),
    });
  }

  it('finishes the same upload on new credentials when the server says that they have expired', async () => {
    const { fs, root, proxy, sent } = await setUp(moto, { 's3.retry.max-num-retries': 0 }, [counting()]);
    expireFromPart3(proxy);
    await fs.writeFile(`${root}/a`, LARGE);
    expect(sent(/^POST/).map(({ headers }) => headers['x-amz-security-token'])).toEqual(['token-1', 'token-2']);
    await expectContent(fs, `${root}/a`, LARGE);
  });

  it('renews for a HEAD too, whose answer gives no reason', async () => {
    const { fs, root, proxy } = await setUp(moto, {}, [counting()]);
    await fs.writeFile(`${root}/a`, 'text');
    proxy.on(({ headers }) => headers['x-amz-security-token'] === 'token-1', faults.answer(400));
    expect(await fs.exists(`${root}/a`)).toBe(true);
  });

  it('says so when static credentials expire', async () => {
    const { fs, root, proxy } = await setUp(moto, { 's3.session-token': 'token-1' });
    const expired = expireFromPart3(proxy);
    await expect(fs.writeFile(`${root}/a`, LARGE)).rejects.toMatchObject(failure('EACCES', /supply fresh ones/));
    expect(expired.hits).toBe(1);
  });

  it('masks the secrets of a provider when a server repeats them', async () => {
    const { fs, root, proxy } = await setUp(moto, {}, [
      s3({ credentials: { accessKeyId: 'key', secretAccessKey: 'secret', sessionToken: 'very-private-token' } }),
    ]);
    proxy.on('GET', faults.answer(400, '<Error><Message>Bad very-private-token</Message></Error>'));
    const shown = inspect(await fs.readFile(`${root}/a`).catch((error) => error), { depth: 9, showHidden: true });
    expect(shown).toContain('Bad');
    expect(shown).not.toContain('very-private-token');
  });

  it.each([
    ['throws', () => Promise.reject(new Error('vault is sealed')), failure('EACCES', /vault is sealed/)],
    ['gives no keys', () => ({}), failure('ERR_CONFIG', /accessKeyId/)],
  ])('reports a provider that %s', async (_what, credentials, error) => {
    const { fs, root } = await setUp(moto, {}, [s3({ credentials })]);
    await expect(fs.stat(`${root}/a`)).rejects.toMatchObject(error);
  });
});

describeOn('ceph', 'credentials', (ceph) => {
  it('works in a role, and only within its rights', async () => {
    const { root, bucket, reopen, proxy } = await setUp(ceph);
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };
    const iam = (form) =>
      direct(ceph, '', { headers, body: String(new URLSearchParams({ RoleName: bucket, ...form })) }, 'iam');
    const allow = (statement) =>
      JSON.stringify({ Version: '2012-10-17', Statement: [{ Effect: 'Allow', ...statement }] });
    const trust = allow({ Principal: { AWS: ['arn:aws:iam:::user/test'] }, Action: ['sts:AssumeRole'] });
    const rights = allow({ Action: ['s3:*'], Resource: [`arn:aws:s3:::${bucket}/allowed/*`] });
    expect((await iam({ Action: 'CreateRole', AssumeRolePolicyDocument: trust })).status).toBe(200);
    expect((await iam({ Action: 'PutRolePolicy', PolicyName: 'p', PolicyDocument: rights })).status).toBe(200);

    const role = { 's3.assume-role.arn': `arn:aws:iam:::role/${bucket}` };
    const stranger = await reopen({ ...role, 's3.secret-key': 'not-the-secret' });
    await expect(stranger.stat(`${root}/a`)).rejects.toMatchObject(
      failure('EACCES', /assume the role .*check the credentials/),
    );
    const fs = await reopen(role);
    await fs.writeFile(`${root}/allowed/a`, LARGE);
    await expectContent(fs, `${root}/allowed/a`, LARGE);
    expect(proxy.requests.at(-1).headers).toHaveProperty('x-amz-security-token');
    expect((await fetch(await fs.presign(`${root}/allowed/a`), { headers: { range: 'bytes=0-0' } })).status).toBe(206);
    await expect(fs.writeFile(`${root}/other`, 'text')).rejects.toMatchObject(failure('EACCES'));
  });

  it('reads and writes a public bucket anonymously, with a checksum in place of a signature', async () => {
    const anonymous = 'software.amazon.awssdk.auth.credentials.AnonymousCredentialsProvider';
    const { fs, root, bucket, proxy } = await setUp(ceph, { 'fs.s3.aws.credentials.provider': anonymous });
    await expect(fs.writeFile(`${root}/a`, 'text')).rejects.toMatchObject(failure('EACCES'));
    const Statement = [{ Effect: 'Allow', Principal: '*', Action: 's3:*', Resource: `arn:aws:s3:::${bucket}/*` }];
    await direct(ceph, `${bucket}?policy`, {
      method: 'PUT',
      body: JSON.stringify({ Version: '2012-10-17', Statement }),
    });
    await fs.writeFile(`${root}/a`, 'text');
    expect(proxy.requests.at(-1).headers).toHaveProperty('content-md5');
    expect(await fs.readFile(`${root}/a`, 'utf8')).toBe('text');
    expect(proxy.requests.filter(({ headers }) => headers.authorization)).toEqual([]);
  });

  it('does not take a wrong secret for a missing file', async () => {
    const { fs, root } = await setUp(ceph, { 's3.secret-key': 'not-the-secret' });
    await expect(fs.readFile(`${root}/a`)).rejects.toMatchObject(failure('EACCES', /check the credentials/));
    await expect(fs.exists(`${root}/a`)).rejects.toMatchObject(failure('EACCES'));
  });

  it("goes by the server's clock when ours is wrong", async () => {
    const { fs, root, proxy } = await setUp(ceph);
    fakeClock()(-120);
    await fs.writeFile(`${root}/a`, 'text');
    await fs.stat(`${root}/a`);
    expect(proxy.requests.map(({ status }) => status)).toEqual([403, 200, 200]);
  });
});
