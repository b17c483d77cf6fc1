import { expect, it } from 'vitest';
import { stubSts } from './sts-stub.js';
import { all, describeOn, failure, NO_KEYS, open, setEnv, setUp, signedWith } from './support.js';

const PREFIX = 'security.delegation.token.provider.s3-native';

function coordinatorKeys(key = 'long-term-key', secret = 'long-term-secret') {
  return { [`${PREFIX}.access-key`]: key, [`${PREFIX}.secret-key`]: secret, [`${PREFIX}.region`]: 'eu-west-1' };
}

async function firstOf(fs) {
  for await (const tokens of fs.delegationTokens()) return JSON.parse(JSON.stringify(tokens));
}

describeOn('moto', 'delegation tokens', (moto) => {
  it('moves an open worker to each token that the coordinator renews', async () => {
    const sts = await stubSts({ lifetime: 2000 });
    setEnv({ AWS_ACCESS_KEY_ID: 'environment-key', AWS_SECRET_ACCESS_KEY: 'secret' });
    const coordinator = await open({ ...coordinatorKeys(), 's3.sts.endpoint': sts.endpoint });
    const { fs: worker, root, proxy } = await setUp(moto, NO_KEYS);
    await worker.writeFile(`${root}/a`, 'text');
    for await (const tokens of coordinator.delegationTokens()) {
      await worker.acceptDelegationTokens(JSON.parse(JSON.stringify(tokens)));
      await worker.stat(`${root}/a`);
      if (proxy.requests.length === 3) break;
    }
    expect(proxy.requests.map((sent) => signedWith(sent).key)).toEqual(['environment-key', 'session-1', 'session-2']);
    expect(sts.calls[0]).toMatchObject({ Action: 'GetSessionToken', key: 'long-term-key', region: 'eu-west-1' });
    expect((await worker.describe(root)).details.credentials).toBe('a delegation token');
  });

  it('ranks a token below static keys, and assumes a role on top of it', async () => {
    const sts = await stubSts();
    const { fs, reopen, root, proxy } = await setUp(moto, { ...coordinatorKeys(), 's3.sts.endpoint': sts.endpoint });
    const tokens = await firstOf(fs);
    for (const worker of [fs, await reopen({ ...NO_KEYS, 's3.assume-role.arn': 'arn:aws:iam::1:role/r' })]) {
      await worker.acceptDelegationTokens(tokens);
      await worker.writeFile(`${root}/a`, 'text');
    }
    expect(proxy.requests.map((sent) => signedWith(sent).key)).toEqual(['testkey', 'session-2']);
    expect(sts.calls[1]).toMatchObject({ Action: 'AssumeRole', key: 'session-1' });
  });

  it('refuses a damaged token', async () => {
    const { fs, root } = await setUp(moto, NO_KEYS);
    await fs.acceptDelegationTokens({ 's3-native': 'rubbish' });
    await expect(fs.stat(`${root}/a`)).rejects.toMatchObject(failure('EINVAL', /token is damaged/));
  });

  it('obtains a token from the custom endpoint', async () => {
    const { fs, root, proxy } = await setUp(moto, { ...NO_KEYS, ...coordinatorKeys() });
    await fs.acceptDelegationTokens(await firstOf(fs));
    await fs.writeFile(`${root}/a`, 'text');
    expect(proxy.requests).toMatchObject([{ path: '/' }, { headers: { 'x-amz-security-token': expect.any(String) } }]);
  });
});

it('obtains no token when the provider is off', async () => {
  const sts = await stubSts();
  const fs = await open({ ...coordinatorKeys(), [`${PREFIX}.enabled`]: false, 's3.sts.endpoint': sts.endpoint });
  expect(await all(fs.delegationTokens())).toEqual([]);
  expect(sts.calls).toEqual([]);
});

it('reports why it got no token', async () => {
  const sts = Object.assign(await stubSts(), { refusal: 'InvalidClientTokenId' });
  const config = { ...coordinatorKeys(), 's3.sts.endpoint': sts.endpoint };
  await expect(firstOf(await open(config))).rejects.toMatchObject(failure('EACCES', /check the access key/));
  const half = await open({ ...config, [`${PREFIX}.secret-key`]: '' });
  await expect(firstOf(half)).rejects.toMatchObject(failure('ERR_CONFIG', /secret-key must be set too/));
});
