import { readdirSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { QUIET_SUCCESS, user } from './support/command.js';
import { bucketOn, s3 } from './support/stores.js';

const FILES = { 'a.tmp': 'A', b: 'B', 'd/c.tmp': 'C', 'd/e/f': 'F' };

describe('rm', () => {
  it.each([
    ['a.tmp b', ['d/c.tmp', 'd/e/f']],
    ['**/*.tmp', ['b', 'd/e/f']],
    ['-r d', ['a.tmp', 'b']],
    ['-rf missing *.none d/**', ['a.tmp', 'b']],
  ])('%s', async (line, left) => {
    const { plugfs, tree } = user(FILES);
    expect(await plugfs('rm', ...line.split(' '))).toMatchObject(QUIET_SUCCESS);
    expect(Object.keys(tree()).sort()).toEqual(left);
  });

  it.each([
    [['d'], 1, /EISDIR.*add -r/],
    [['missing'], 1, /ENOENT/],
    [['-r', 'b', ''], 2, /empty/],
    [['-r', 'b', '.'], 2, /name the directory itself/],
    [['-r', 'd/e/..'], 2, /name the directory itself/],
  ])('refuses %j', async (args, code, message) => {
    const { plugfs, tree } = user(FILES);
    expect(await plugfs('rm', ...args)).toMatchObject({ code, stderr: expect.stringMatching(message) });
    expect(tree()).toEqual(FILES);
  });

  it('names every file with --dry-run, and removes none', async () => {
    const { plugfs, tree } = user(FILES);
    const { lines } = await plugfs('rm', '-r', '--dry-run', 'd', 'b');
    expect(lines.sort()).toEqual(['b', 'd/', 'd/c.tmp', 'd/e/f'].map((name) => `would remove ${name}`));
    expect(tree()).toEqual(FILES);
  });

  it('removes a link, whole or broken, and not what it points to', async () => {
    const { plugfs, tree, cwd } = user(FILES);
    for (const [link, target] of [
      ['one', 'd'],
      ['two', 'd'],
      ['broken', 'nowhere'],
    ])
      symlinkSync(target, `${cwd}/${link}`);
    expect(await plugfs('rm', 'one', 'broken')).toMatchObject(QUIET_SUCCESS);
    expect(await plugfs('rm', '-r', 'two/')).toMatchObject(QUIET_SUCCESS);
    expect(readdirSync(cwd).sort()).toEqual(['a.tmp', 'b', 'd']);
    expect(tree()).toEqual(FILES);
  });

  if (s3) {
    it('empties a whole bucket only with --force', async () => {
      const { root, config, tree } = await bucketOn(s3, FILES);
      const { plugfs } = user({}, config);
      for (const args of [
        ['-r', root],
        ['-rf', `${root}/`],
        ['-r', `${root}/*`],
        [`${root}/**`],
        ['-r', `${root}/**/*`],
      ]) {
        expect(await plugfs('rm', ...args)).toMatchObject({ code: 2, stderr: expect.stringContaining('--force') });
      }
      expect((await plugfs('rm', '-r', '--dry-run', '--force', root)).stdout).toContain(`would remove ${root}/d/e/f\n`);
      expect(await tree()).toEqual(FILES);
      expect(await plugfs('rm', '-r', '--force', root)).toMatchObject(QUIET_SUCCESS);
      expect(await tree()).toEqual({});
    });
  }
});
