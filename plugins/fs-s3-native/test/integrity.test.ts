import { createHash } from 'node:crypto';
import { crc32 } from 'node:zlib';
import { Transport } from '@plugfs/fs-object-store/driver';
import { faults, readBody } from '@plugfs/fs-testkit';
import { expect, it, onTestFinished, vi } from 'vitest';
import plugin from '../src/index.js';
import { describeOn, expectContent, failure, LARGE, MiB, PART, setUp } from './support.js';

const CHUNKED = { 's3.chunked-encoding.enabled': true };
const CHECKSUMS = { 's3.checksum-validation.enabled': true };

function crcOf(bytes) {
  return Buffer.from(crc32(bytes).toString(16).padStart(8, '0'), 'hex').toString('base64');
}

async function damage(request, next) {
  const body = Buffer.from(await readBody(request));
  body[body.length >> 1] ^= 1;
  return next({ body });
}

describeOn('ceph', 'uploads', (ceph) => {
  it('sends a custom endpoint plain bodies, with their hash in the signature', async () => {
    const { fs, root, proxy } = await setUp(ceph);
    await fs.writeFile(`${root}/a`, 'text');
    const [{ headers }] = proxy.requests;
    expect(headers['x-amz-content-sha256']).toBe(createHash('sha256').update('text').digest('hex'));
    expect(Object.keys(headers).filter((name) => /checksum|trailer|encoding/.test(name))).toEqual([]);
  });

  it('sends again a part that was damaged on its way', async () => {
    const { fs, root, proxy, sent } = await setUp(ceph);
    const bytes = LARGE.subarray(0, 5 * MiB + 1);
    proxy.on(PART, damage, { times: 1 });
    await fs.writeFile(`${root}/a`, bytes);
    await expectContent(fs, `${root}/a`, bytes);
    expect(sent(PART).filter(({ status }) => status !== 200)).toHaveLength(1);
  });

  it('signs each chunk when chunked encoding is on', async () => {
    const { fs, root, sent } = await setUp(ceph, CHUNKED);
    const bytes = LARGE.subarray(0, 6 * MiB + 1);
    await fs.writeFile(`${root}/a`, bytes);
    await expectContent(fs, `${root}/a`, bytes);
    expect(sent(PART)[0].headers['content-encoding']).toBe('aws-chunked');
  });

  it.each([
    ['a signed payload', {}],
    ['signed chunks', CHUNKED],
  ])('stores nothing when every attempt is damaged, under %s', async (_mode, config) => {
    const { fs, root, proxy } = await setUp(ceph, config);
    proxy.on('PUT', damage);
    await expect(fs.writeFile(`${root}/a`, LARGE.subarray(0, 1000))).rejects.toMatchObject(
      failure('EIO', /damaged on their way/),
    );
    expect(await fs.exists(`${root}/a`)).toBe(false);
  });
});

/** The plugin takes the fault proxy, which speaks plain HTTP, for a server with TLS. */
async function setUpAsIfOverTls(server, config) {
  const { send } = Transport.prototype;
  const detour = vi.spyOn(Transport.prototype, 'send').mockImplementation(function (request, watch) {
    return send.call(this, { ...request, origin: request.origin.replace('https:', 'http:') }, watch);
  });
  onTestFinished(() => detour.mockRestore());
  const store = await setUp(server, config, [plugin]);
  return { ...store, fs: await store.reopen({ 's3.endpoint': store.proxy.endpoint.replace('http:', 'https:') }) };
}

for (const [name, verifiesCrc32] of [
  ['minio', true],
  ['ceph', false],
]) {
  describeOn(name, 'a CRC32 header', (server) => {
    const signedHashes = (sent) => sent(/^PUT/).map(({ headers }) => headers['x-amz-content-sha256']);
    const sha256 = createHash('sha256').update('text').digest('hex');

    it('replaces the SHA-256 over TLS only once the server has shown that it verifies it', async () => {
      const { fs, root, proxy, sent } = await setUpAsIfOverTls(server, CHECKSUMS);
      for (const key of ['a', 'b']) await fs.writeFile(`${root}/${key}`, 'text');
      expect(signedHashes(sent)).toEqual([sha256, verifiesCrc32 ? 'UNSIGNED-PAYLOAD' : sha256]);

      proxy.on('PUT', damage);
      for (const size of [1000, 6 * MiB]) {
        await expect(fs.writeFile(`${root}/c`, LARGE.subarray(0, size))).rejects.toMatchObject(
          failure('EIO', /damaged on their way/),
        );
      }
      expect(await fs.exists(`${root}/c`)).toBe(false);
    });

    it('never replaces it over plain HTTP', async () => {
      const { fs, root, sent } = await setUp(server, CHECKSUMS);
      for (const key of ['a', 'b']) await fs.writeFile(`${root}/${key}`, 'text');
      expect(signedHashes(sent)).toEqual([sha256, sha256]);
    });
  });
}

describeOn('ceph', 'an MD5 that Object Lock demands', (ceph) => {
  it('is the only checksum over TLS, and catches damage', async () => {
    const { fs, root, proxy, sent } = await setUpAsIfOverTls(ceph);
    const demand = '<Error><Code>InvalidRequest</Code><Message>Content-MD5 HTTP header is required</Message></Error>';
    proxy.on(({ method, headers }) => method === 'PUT' && !headers['content-md5'], faults.answer(400, demand));
    await fs.writeFile(`${root}/a`, 'text');
    expect(sent(/^PUT/).at(-1).headers['x-amz-content-sha256']).toBe('UNSIGNED-PAYLOAD');
    proxy.on('PUT', damage);
    await expect(fs.writeFile(`${root}/b`, 'text')).rejects.toMatchObject(failure('EIO', /damaged on their way/));
  });
});

describeOn('moto', 'checksums', (moto) => {
  it('goes in a header', async () => {
    const { fs, root, proxy } = await setUp(moto, CHECKSUMS);
    await fs.writeFile(`${root}/a`, 'text');
    expect(proxy.requests[0].headers['x-amz-checksum-crc32']).toBe(crcOf('text'));
  });

  it.each([1, MiB, 2 * MiB + 1])('trails a chunked body of %i bytes', async (size) => {
    const { fs, root, proxy } = await setUp(moto, { ...CHECKSUMS, ...CHUNKED });
    const bytes = LARGE.subarray(0, size);
    let ending;
    proxy.on('PUT', async (request, next) => {
      ending = (await readBody(request)).subarray(-38).toString();
      return next();
    });
    await fs.writeFile(`${root}/a`, bytes);
    expect(ending).toBe(`\r\n0\r\nx-amz-checksum-crc32:${crcOf(bytes)}\r\n\r\n`);
    await expectContent(fs, `${root}/a`, bytes);
  });

  it('is checked on a download, when it is that of the whole object', async () => {
    const { fs, reopen, root, proxy } = await setUp(moto, CHECKSUMS);
    await fs.writeFile(`${root}/a`, 'text');
    let checksum;
    proxy.on('GET', async (_request, next) => {
      const reply = await next();
      return { ...reply, headers: { ...reply.headers, 'x-amz-checksum-crc32': checksum } };
    });
    for (checksum of [crcOf('text'), `${crcOf('parts')}-2`])
      expect(await fs.readFile(`${root}/a`, 'utf8')).toBe('text');
    expect(proxy.requests.at(-1).headers['x-amz-checksum-mode']).toBe('ENABLED');

    checksum = crcOf('other');
    await expect(fs.readFile(`${root}/a`)).rejects.toMatchObject(failure('EIO', /checksum/));
    expect(await (await reopen({ 's3.checksum-validation.enabled': false })).readFile(`${root}/a`, 'utf8')).toBe(
      'text',
    );
  });
});
