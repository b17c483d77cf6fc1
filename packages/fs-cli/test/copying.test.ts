import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { QUIET_SUCCESS, user } from './support/command.js';

const FILES = { a: 'A', b: 'B', 'd/c': 'C', 'd/e/f': 'F' };

describe('cp', () => {
  it.each([
    ['a out/new', { new: 'A' }],
    ['a out', { a: 'A' }],
    ['a out/fresh/', { 'fresh/a': 'A' }],
    ['a b out', { a: 'A', b: 'B' }],
    ['{a,b} out', { a: 'A', b: 'B' }],
    ['-r d out/new', { 'new/c': 'C', 'new/e/f': 'F' }],
    ['-r d out', { 'd/c': 'C', 'd/e/f': 'F' }],
    ['-R d/ a out', { a: 'A', 'd/c': 'C', 'd/e/f': 'F' }],
    ['-r d/. out', { c: 'C', 'e/f': 'F' }],
    ['-r d/* out', { c: 'C', 'e/f': 'F' }],
  ])('%s', async (line, expected) => {
    const { plugfs, tree } = user({ ...FILES, 'out/': '' });
    expect(await plugfs('cp', ...line.split(' '))).toMatchObject(QUIET_SUCCESS);
    expect(tree('out')).toEqual(expected);
  });

  it.each([
    ['d new', /EISDIR.*add -r/],
    ['a b new', /ENOTDIR.*several sources/],
    ['a missing new', /ENOTDIR.*several sources/],
    ['a b/', /ENOTDIR/],
    ['-r d a', /ENOTDIR|EEXIST/],
    ['-r d d/e', /EINVAL/],
    ['a ./a', /EINVAL.*itself/],
    ['d/c other/c out/', /EEXIST.*both/],
  ])('refuses %s, and changes nothing', async (line, message) => {
    const files = { ...FILES, 'other/c': 'other' };
    const { plugfs, tree } = user(files);
    expect(await plugfs('cp', ...line.split(' '))).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
    expect(tree()).toEqual(files);
  });

  it('copies the rest when one source fails', async () => {
    const { plugfs, tree } = user(FILES);
    expect((await plugfs('cp', 'a', 'missing', 'b', 'out/')).code).toBe(1);
    expect(tree('out')).toEqual({ a: 'A', b: 'B' });
  });

  it('replaces a file, but not with -n', async () => {
    const { plugfs, read, cwd } = user(FILES);
    const skipped = await plugfs('cp', '-n', '--json', 'a', 'b');
    expect(skipped.code).toBe(0);
    expect(skipped.records()).toEqual([{ action: 'skipped', from: `file://${cwd}/a`, to: `file://${cwd}/b` }]);
    expect(String(read('b'))).toBe('B');
    expect((await plugfs('cp', '-v', 'a', 'b')).stdout).toBe('copied a -> b\n');
    expect(String(read('b'))).toBe('A');
  });

  it('adds only what is new with -rn, empty directories too', async () => {
    const { plugfs, tree, cwd } = user({ ...FILES, 'd/e/g': 'G', 'd/empty/': '', 'out/d/e/f': 'old' });
    expect(await plugfs('cp', '-rn', 'd', 'out')).toMatchObject(QUIET_SUCCESS);
    expect(tree('out/d')).toEqual({ c: 'C', 'e/f': 'old', 'e/g': 'G' });
    expect(existsSync(`${cwd}/out/d/empty`)).toBe(true);
  });

  it('merges directories in the order given', async () => {
    const { plugfs, tree } = user({ 'one/x': '1', 'one/y': '1', 'two/x': '2', 'out/': '' });
    expect(await plugfs('cp', '-r', 'one/.', 'two/.', 'out')).toMatchObject(QUIET_SUCCESS);
    expect(tree('out')).toEqual({ x: '2', y: '1' });
  });

  it('takes - for standard input and output', async () => {
    const { plugfs, pipeInto, tree } = user(FILES);
    expect(await pipeInto('piped', 'cp', '-', 'out/new')).toMatchObject(QUIET_SUCCESS);
    expect(await pipeInto('', 'cp', '-', 'out/empty')).toMatchObject(QUIET_SUCCESS);
    expect(await pipeInto('later', 'cp', '-n', '-', 'out/new')).toMatchObject(QUIET_SUCCESS);
    expect(tree('out')).toEqual({ new: 'piped', empty: '' });
    expect((await plugfs('cp', 'a', '-')).stdout).toBe('A');
  });

  it("copies from the shell's process substitution", async () => {
    const { shell, tree } = user();
    expect(await shell('plugfs cp <(printf made) new')).toMatchObject(QUIET_SUCCESS);
    expect(tree()).toEqual({ new: 'made' });
  });
});

describe('mv', () => {
  it('renames, and moves into a directory', async () => {
    const { plugfs, tree } = user({ ...FILES, 'out/': '' });
    expect(await plugfs('mv', 'a', 'renamed')).toMatchObject(QUIET_SUCCESS);
    expect(await plugfs('mv', 'b', 'd', 'out')).toMatchObject(QUIET_SUCCESS);
    expect(tree()).toEqual({ renamed: 'A', 'out/b': 'B', 'out/d/c': 'C', 'out/d/e/f': 'F' });
  });

  it.each([
    ['--dry-run a d out/', 0, 'would move a -> out/a\nwould move d -> out/d\n'],
    ['-nv a b', 0, 'skipped a -> b\n'],
    ['a .', 0, ''],
    ['d d/e', 1, ''],
    ['a d/a out/', 1, ''],
  ])('%s loses nothing', async (line, code, stdout) => {
    const files = { ...FILES, 'd/a': 'another' };
    const { plugfs, tree } = user(files);
    expect(await plugfs('mv', ...line.split(' '))).toMatchObject({ code, stdout });
    expect(tree()).toEqual(files);
  });
});

describe('mkdir', () => {
  it('makes parents, and does not mind a directory that is there', async () => {
    const { plugfs, cwd } = user(FILES);
    expect(await plugfs('mkdir', '-p', 'x/y', 'd')).toMatchObject(QUIET_SUCCESS);
    expect(existsSync(`${cwd}/x/y`)).toBe(true);
    expect((await plugfs('mkdir', 'a')).code).toBe(1);
  });
});
