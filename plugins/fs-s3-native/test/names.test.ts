import { faults, readBody } from '@plugfs/fs-testkit';
import { expect, it } from 'vitest';
import { all, describeOn, failure, refuse, setUp, storedKeys } from './support.js';

const NAMES = [
  '0x2f',
  '007',
  '1e5',
  '1'.repeat(30),
  'x',
  ' x',
  'x ',
  'a+b c',
  '&<>"\'',
  'c\rd',
  'c\nd',
  'c\x01d',
  '(*!)~',
];

function listing(keys, more = '') {
  const contents = keys.map((key) => `<Contents><Key>${key}</Key><Size>1</Size><ETag>"1"</ETag></Contents>`);
  return `<ListBucketResult><IsTruncated>false</IsTruncated>${more}${contents.join('')}</ListBucketResult>`;
}

describeOn('ceph', 'names', (ceph) => {
  it('lists, reads and deletes names that XML would alter', async () => {
    const { fs, root, bucket } = await setUp(ceph);
    await Promise.all(NAMES.map((name) => fs.writeFile(`${root}/d/${name}`, name)));
    const listed = await all(fs.list(`${root}/d`));
    expect(listed.map(({ name }) => name).sort()).toEqual(NAMES.toSorted());
    for (const { uri, name } of listed) expect(await fs.readFile(uri, 'utf8')).toBe(name);
    await fs.delete(`${root}/d`, { recursive: true });
    expect(await storedKeys(ceph, bucket)).toEqual([]);
  });

  it.each(['*', 'a", "b'])('matches no object with the version %j', async (ifVersion) => {
    const { fs, root } = await setUp(ceph);
    await fs.writeFile(`${root}/a`, 'old');
    await expect(fs.writeFile(`${root}/a`, 'new', { ifVersion })).rejects.toMatchObject(failure('ESTALE'));
  });

  it('presigns URLs that plain fetch can use, for one method and one key', async () => {
    const { fs, root } = await setUp(ceph);
    const uri = `${root}/a+b c?50%#é`;
    const [put, get] = [await fs.presign(uri, { method: 'PUT' }), await fs.presign(uri, { expiresIn: 600 })];
    expect((await fetch(put, { method: 'PUT', body: 'text' })).status).toBe(200);
    expect(await (await fetch(get)).text()).toBe('text');
    expect(await fs.readFile(uri, 'utf8')).toBe('text');
    expect(new URL(get).searchParams.get('X-Amz-Expires')).toBe('600');
    expect((await fetch(get, { method: 'PUT', body: 'other' })).status).toBe(403);
    await expect(fs.presign(uri, { expiresIn: 604_801 })).rejects.toMatchObject(failure('EINVAL', /seven days/));
  });
});

describeOn('moto', 'names', (moto) => {
  it.each([
    ['encodes as Amazon does', '<EncodingType>url</EncodingType>', 'a b+c'],
    ['ignores the wish for encoding', '', 'a+b%2Bc'],
  ])('reads the listing of a server that %s', async (_how, marker, name) => {
    const { fs, root, proxy } = await setUp(moto);
    proxy.on('GET', faults.answer(200, listing(['a+b%2Bc'], marker)));
    expect(await all(fs.list(root))).toMatchObject([{ name }]);
  });

  it('deletes 1,000 keys a request, and names each that the server kept', async () => {
    const { fs, root, proxy } = await setUp(moto);
    const keys = Array.from({ length: 1500 }, (_, index) => `d/${index}`);
    const batches: number[] = [];
    proxy.on('GET', faults.answer(200, listing(keys)));
    proxy.on(/^POST .*delete/, async (request) => {
      const xml = String(await readBody(request));
      batches.push(xml.match(/<Key>/g).length);
      const kept = ['d/7', 'd/1234'].filter((key) => xml.includes(`>${key}<`));
      const errors = kept.map((key) => `<Error><Key>${key}</Key><Code>AccessDenied</Code></Error>`);
      return { status: 200, body: `<DeleteResult>${errors.join('')}</DeleteResult>` };
    });
    const error = await fs.delete(`${root}/d`, { recursive: true }).catch((caught) => caught);
    expect(error.code).toBe('EACCES');
    expect(error.errors.map(({ uri }) => uri).sort()).toEqual([`${root}/d/1234`, `${root}/d/7`]);
    expect(batches.sort()).toEqual([1000, 500]);
  });

  it('does not take a web page for a bulk delete that worked', async () => {
    const { fs, root, proxy } = await setUp(moto);
    await Promise.all(['a', 'b'].map((name) => fs.writeFile(`${root}/d/${name}`, name)));
    proxy.on('POST', faults.answer(200, '<html></html>'));
    await expect(fs.delete(`${root}/d`, { recursive: true })).rejects.toMatchObject(failure('EIO'));
  });

  it('deletes one by one when batches are off, and carries on past a refusal', async () => {
    const { fs, root, bucket, proxy, sent } = await setUp(moto, { 's3.delete.batch.enabled': false });
    await Promise.all(['a', 'b', 'c'].map((name) => fs.writeFile(`${root}/d/${name}`, name)));
    proxy.on(/^DELETE .*d\/a/, refuse(403, 'AccessDenied'));
    await expect(fs.delete(`${root}/d`, { recursive: true })).rejects.toMatchObject(failure('EACCES', /d\/a/));
    expect([await storedKeys(moto, bucket), sent(/^POST/)]).toEqual([['d/a'], []]);
  });

  it('injects entropy of the given length', async () => {
    const { fs, reopen, root, bucket } = await setUp(moto, { 's3.entropy.key': '_entropy_' });
    const uri = `${root}/_entropy_/a`;
    await fs.writeFile(await fs.injectEntropy(uri), 'text');
    expect(await storedKeys(moto, bucket)).toEqual([expect.stringMatching(/^[\dA-Za-z]{4}\/a$/)]);
    expect(await (await reopen({ 's3.entropy.length': 9 })).injectEntropy(uri)).toMatch(/\/[\dA-Za-z]{9}\/a$/);
    expect(await fs.removeEntropy(uri)).toBe(`${root}/a`);
  });

  it('says that a bucket is missing', async () => {
    const { fs, root } = await setUp(moto);
    await expect(fs.writeFile(`${root}-not/a`, 'text')).rejects.toMatchObject(failure('ENOENT', /create the bucket/));
  });
});
