import { readdir } from 'node:fs/promises';
import { faults, readBody } from '@plugfs/fs-testkit';
import { expect } from 'vitest';
import { collect, tree } from './support/helpers.js';
import { onEachStore } from './support/scene.js';

// Awkward names, and keys that are both file and prefix, need no fault: the conformance suite has them.
onEachStore((test, { is, otherScheme, server }) => {
  test('keeps a listed key with .. inside the download folder', async ({ fs, direct, proxy, dir, scratch }) => {
    for (const name of ['PLACEHOLDER', 'a..b']) await direct.writeFile(`${dir}/d/${name}`, name);
    proxy.on(is.listing, async (_request, next) => {
      const reply = await next();
      return { ...reply, body: String(await readBody(reply)).replaceAll('PLACEHOLDER', '../../out.txt') };
    });
    const folder = await scratch();
    await expect(fs.copy(`${dir}/d`, `${folder}/x/y/d`, { recursive: true })).rejects.toMatchObject({
      code: 'EINVAL',
      message: expect.stringContaining('../../out.txt'),
    });
    expect((await readdir(folder, { recursive: true })).sort()).toEqual(['x', 'x/y', 'x/y/d', 'x/y/d/a..b']);
  });

  test('deletes a, and spares ab, at the root of a bucket', async ({ fs }) => {
    const bucket = await server.createBucket();
    for (const path of ['a/1', 'ab/1', 'a.txt']) await fs.writeFile(`${bucket}/${path}`, path);
    await fs.delete(`${bucket}/a`, { recursive: true });
    expect(await tree(fs, bucket, { recursive: true })).toEqual(['a.txt', 'ab/1']);
  });

  if (otherScheme) {
    test(`loses nothing in a rename onto itself as ${otherScheme}://`, async ({ fs, dir, uri }) => {
      await fs.writeFile(uri, 'kept');
      for (const from of [uri, dir]) await fs.rename(from, from.replace(/^\w+/, otherScheme));
      expect(await fs.readFile(uri, 'utf8')).toBe('kept');
    });
  }

  test('keeps the sources of a rename whose copy fails', async ({ fs, direct, proxy, dir }) => {
    for (const name of ['good', 'bad']) await direct.writeFile(`${dir}/from/${name}`, name);
    proxy.on(({ method, url }) => ['PUT', 'POST'].includes(method) && url.includes('bad'), faults.answer(500));
    await expect(fs.rename(`${dir}/from/bad`, `${dir}/bad`)).rejects.toMatchObject({ code: 'EIO' });
    await expect(fs.rename(`${dir}/from`, `${dir}/to`)).rejects.toMatchObject({ code: 'EIO' });
    expect(await direct.readFile(`${dir}/from/bad`, 'utf8')).toBe('bad');
    expect((await tree(direct, dir, { recursive: true })).some((path) => path.endsWith('/good'))).toBe(true);
  });

  test('keeps the source of a rename whose copy is answered with an empty 200', async ({
    fs,
    direct,
    proxy,
    dir,
    uri,
  }) => {
    await direct.writeFile(uri, 'kept');
    proxy.on((request) => ['PUT', 'POST'].includes(request.method) && !is.removal(request), faults.answer(200));
    await expect(fs.rename(uri, `${dir}/to`)).rejects.toMatchObject({ code: 'EIO' });
    expect(await direct.readFile(uri, 'utf8')).toBe('kept');
  });

  for (const [what, match] of Object.entries({ everything: '*', listing: is.listing })) {
    test(`never takes a 403 on ${what} for absence`, async ({ fs, direct, proxy, dir, uri }) => {
      await direct.writeFile(uri, 'hidden');
      proxy.on(match, faults.answer(403));
      const calls = [
        () => fs.exists(dir),
        () => fs.stat(dir),
        () => collect(fs.list(dir)),
        () => collect(fs.glob(`${dir}/*`)),
        () => fs.delete(dir, { recursive: true }),
      ];
      for (const call of calls) await expect(call(), String(call)).rejects.toMatchObject({ code: 'EACCES' });
    });
  }

  test('lists markers as folders, and moves and deletes them with their folder', async ({ fs, dir }) => {
    await fs.mkdir(`${dir}/d`);
    await fs.mkdir(`${dir}/d/e`);
    await fs.writeFile(`${dir}/d/f`, 'f');
    expect(await tree(fs, `${dir}/d`)).toEqual(['e/', 'f']);
    await fs.rename(`${dir}/d`, `${dir}/moved`);
    expect([await tree(fs, dir), await tree(fs, `${dir}/moved`)]).toEqual([['moved/'], ['e/', 'f']]);
    await fs.delete(`${dir}/moved`, { recursive: true });
    expect(await fs.exists(dir)).toBe(false);
  });
});
