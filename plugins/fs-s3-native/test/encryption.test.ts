import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { describeOn, direct, expectContent, LARGE, MiB, scratchFolder, setUp, storedKeys } from './support.js';

const SSE = 'x-amz-server-side-encryption';
const KMS = { 's3.sse.type': 'sse-kms', 's3.sse.kms.key-id': 'test-key' };

describeOn('ceph', 'encryption', (ceph) => {
  async function unencrypted(bucket) {
    const keys = await storedKeys(ceph, bucket);
    const head = (key) => direct(ceph, `${bucket}/${key.replace(/[^/]+/g, encodeURIComponent)}`, { method: 'HEAD' });
    const heads = await Promise.all(keys.map(head));
    return keys.filter((_key, index) => heads[index].headers.get(`${SSE}-aws-kms-key-id`) !== 'test-key');
  }

  it('encrypts files, directory markers and bulk uploads', async () => {
    const { fs, root, bucket } = await setUp(ceph, KMS);
    const local = join(await scratchFolder(), 'local');
    await writeFile(local, LARGE);
    await fs.writeFile(`${root}/small`, 'text');
    await fs.writeFile(`${root}/large`, LARGE);
    await fs.mkdir(`${root}/directory`);
    await fs.copyFiles([{ from: local, to: `${root}/bulk` }]);
    expect(await storedKeys(ceph, bucket)).toEqual(['bulk', 'directory/', 'large', 'small']);
    expect(await unencrypted(bucket)).toEqual([]);
    await expectContent(fs, `${root}/large`, LARGE);
  });

  it.each(['', 'text'])('encrypts the copy of "%s", whether its source is encrypted or not', async (text) => {
    const { fs, reopen, root, bucket } = await setUp(ceph, KMS);
    await (await reopen({ 's3.sse.type': 'none', 's3.sse.kms.key-id': '' })).writeFile(`${root}/plain`, text);
    await fs.copy(`${root}/plain`, `${root}/copy`);
    await fs.rename(`${root}/copy`, `${root}/renamed`);
    expect(await unencrypted(bucket)).toEqual(['plain']);
    expect(await fs.readFile(`${root}/renamed`, 'utf8')).toBe(text);
  });

  it.each([
    ['a%41', 'aA'],
    ['a?b+c', 'a?b c'],
  ])('copies %s in parts, and not %s', async (name, lookalike) => {
    const { fs, root, bucket } = await setUp(ceph, KMS);
    await fs.writeFile(`${root}/${name}`, 'right');
    await fs.writeFile(`${root}/${lookalike}`, 'wrong');
    await fs.copy(`${root}/${name}`, `${root}/copy`);
    expect(await fs.readFile(`${root}/copy`, 'utf8')).toBe('right');
    expect(await unencrypted(bucket)).toEqual([]);
  });

  it('encrypts staged parts and parked tails', async () => {
    const { fs, root, bucket } = await setUp(ceph, KMS);
    const out = await fs.createRecoverable(`${root}/a`);
    await out.write(LARGE.subarray(0, 6 * MiB));
    const handle = await out.persist();
    expect((await storedKeys(ceph, bucket)).length).toBeGreaterThanOrEqual(2);
    expect(await unencrypted(bucket)).toEqual([]);
    await out.close();
    await fs.commit(handle);
    expect(await unencrypted(bucket)).toEqual([]);
    await expectContent(fs, `${root}/a`, LARGE.subarray(0, 6 * MiB));
  });

  it('presigns an upload that works only with the encryption headers', async () => {
    const { fs, root, bucket } = await setUp(ceph, KMS);
    const url = await fs.presign(`${root}/a`, { method: 'PUT' });
    expect((await fetch(url, { method: 'PUT', body: 'text' })).status).toBe(403);
    const headers = { [SSE]: 'aws:kms', [`${SSE}-aws-kms-key-id`]: 'test-key' };
    expect((await fetch(url, { method: 'PUT', body: 'text', headers })).status).toBe(200);
    expect(await unencrypted(bucket)).toEqual([]);
  });
});

describeOn('moto', 'encryption', (moto) => {
  it.each([
    ['sse-s3', 'AES256'],
    ['AES256', 'AES256'],
    ['aws:kms', 'aws:kms'],
    ['none', undefined],
  ])('asks for %s', async (type, header) => {
    const { fs, root, proxy } = await setUp(moto, { 's3.sse.type': type });
    await fs.writeFile(`${root}/a`, 'text');
    expect(proxy.requests[0].headers[SSE]).toBe(header);
    expect(proxy.requests[0].headers).not.toHaveProperty(`${SSE}-aws-kms-key-id`);
  });

  it.each([
    ['team:data, stage : prod', { team: 'data', stage: 'prod' }],
    [`owner:arn:aws:iam::1:root,'a:b':"c,é"`, { owner: 'arn:aws:iam::1:root', 'a:b': 'c,é' }],
    ['{team: data}', { team: 'data' }],
  ])('sends the context %s', async (written, context) => {
    const { fs, root, proxy } = await setUp(moto, { ...KMS, 's3.sse.kms.encryption-context': written });
    await fs.writeFile(`${root}/a`, 'text');
    expect(JSON.parse(String(Buffer.from(proxy.requests[0].headers[`${SSE}-context`], 'base64')))).toEqual(context);
  });
});
