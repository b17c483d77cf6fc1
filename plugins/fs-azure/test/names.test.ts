import { describe, expect, it } from 'vitest';
import { failsWith, listed } from './support/setup.js';
import { azurite, onStrictAzurite } from './support/strict-azurite.js';

if (azurite) {
  describe('a name that Azure would alter or refuse', () => {
    it.each([
      ['f.', 'dot'],
      ['d./f', 'dot'],
      ['d\\f', 'backslash'],
      ['f\x01', 'control'],
      ['n'.repeat(1025), '1024 characters'],
      [`${'d/'.repeat(254)}f`, '254 segments'],
    ])('is refused before it can touch another blob (%#)', async (name, words) => {
      const { fs, root, proxy, blobNames } = await onStrictAzurite();
      await Promise.all([fs.writeFile(`${root}/f`, 'mine'), fs.writeFile(`${root}/d/f`, 'mine')]);
      const uri = `${root}/${name}`;
      const attempts = [() => fs.writeFile(uri, 'x'), () => fs.copy(`${root}/f`, uri), () => fs.delete(uri)];
      proxy.requests.length = 0;
      for (const attempt of attempts) await expect(attempt()).rejects.toMatchObject(failsWith('EINVAL', words));
      expect(proxy.requests.filter(({ method }) => /PUT|DELETE|POST/.test(method))).toEqual([]);
      expect(await blobNames()).toEqual(['d/f', 'f']);
    });

    it('goes with its directory, and takes no other blob along', async () => {
      const { fs, root, raw, blobNames } = await onStrictAzurite();
      await fs.writeFile(`${root}/outside`, 'mine');
      await Promise.all(['d%2F..%2Foutside', 'd/plain'].map((path) => raw('PUT', path)));
      expect(await listed(fs, `${root}/d`, { recursive: true })).toEqual(['../outside', 'plain']);
      await fs.delete(`${root}/d`, { recursive: true });
      expect(await blobNames()).toEqual(['outside']);
    });
  });

  it('counts the length of a name in characters', async () => {
    const { fs, root } = await onStrictAzurite();
    await fs.writeFile(`${root}/${'é'.repeat(1024)}`, 'long');
    expect(await listed(fs, root)).toEqual(['é'.repeat(1024)]);
  });

  describe('metadata', () => {
    it.each([{ 'a-b': 'x' }, { '1x': 'x' }, { 'a.b': 'x' }, { hdi_isfolder: 'true' }, { a: '' }, { a: 'x ' }])(
      '%j is refused before the upload',
      async (metadata) => {
        const { fs, root, proxy } = await onStrictAzurite();
        const refused = failsWith('EINVAL', Object.keys(metadata)[0]);
        await expect(fs.writeFile(`${root}/f`, 'x', { metadata })).rejects.toMatchObject(refused);
        await expect(fs.createRecoverable(`${root}/f`, { metadata })).rejects.toMatchObject(refused);
        expect(proxy.requests.filter(({ method }) => method === 'PUT')).toEqual([]);
      },
    );

    it('with underscores, digits and inner spaces is signed, kept and listed', async () => {
      const { fs, root } = await onStrictAzurite();
      const metadata = { _a: 'a  b', a1: '007', a_1: '<&>', a_b: 'true' };
      await fs.writeFile(`${root}/f`, 'x', { metadata });
      expect((await fs.stat(`${root}/f`)).metadata).toEqual(metadata);
      for await (const status of fs.list(root)) expect(status.metadata).toEqual(metadata);
      expect.assertions(2);
    });
  });

  describe("another tool's directory marker in a flat account", () => {
    const marker = { headers: { 'x-ms-meta-Hdi_isfolder': 'True' } };

    it('lists once, as a directory, and goes with a recursive delete', async () => {
      const { fs, root, raw, blobNames } = await onStrictAzurite();
      await Promise.all(['d', 'd/e', 'd/empty'].map((path) => raw('PUT', path, marker)));
      await Promise.all(['d/e/f', 'd/e.txt'].map((path) => raw('PUT', path, { body: 'x' })));
      expect(await listed(fs, `${root}/d`)).toEqual(['e.txt', 'e/', 'empty/']);
      expect(await listed(fs, root, { recursive: true })).toEqual(['d/e.txt', 'd/e/f']);
      await expect(fs.delete(`${root}/d/e`)).rejects.toMatchObject({ code: 'ENOTEMPTY' });
      await fs.delete(`${root}/d`, { recursive: true });
      expect(await blobNames()).toEqual([]);
    });

    it('is a file if it has content', async () => {
      const { fs, root, raw } = await onStrictAzurite();
      await raw('PUT', 'f', { ...marker, body: 'content' });
      expect(await fs.readFile(`${root}/f`, 'utf8')).toBe('content');
    });
  });
}
