import { randomBytes } from 'node:crypto';
import { utimesSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { MIB, user } from './support/command.js';

const FILES = { 'a.txt': 'one\n', 'b.log': 'two\n', 'd/c.txt': 'three\n', 'd/e/f.txt': 'four\n' };

describe('ls', () => {
  it.each([
    [[], ['a.txt', 'b.log', 'd/']],
    [['d'], ['c.txt', 'e/']],
    [['d/'], ['c.txt', 'e/']],
    [['d/c.txt'], ['d/c.txt']],
    [
      ['-r', 'd'],
      ['c.txt', 'e/f.txt'],
    ],
    [
      ['a.txt', 'd'],
      ['a.txt', 'd/c.txt', 'd/e/'],
    ],
    [['**/*.txt'], ['a.txt', 'd/c.txt', 'd/e/f.txt']],
    [['d/*'], ['d/c.txt', 'd/e/']],
    [['-r', '**'], Object.keys(FILES)],
  ])('%j lists %j', async (args, expected) => {
    const { code, lines } = await user(FILES).plugfs('ls', ...args);
    expect({ code, lines }).toEqual({ code: 0, lines: expected });
  });

  it('shows size and time with -l, and the whole status with --json', async () => {
    const { plugfs, cwd } = user(FILES);
    const time = new Date('2024-02-29T12:30:00Z');
    utimesSync(`${cwd}/d/c.txt`, time, time);
    expect((await plugfs('ls', '-l', 'd')).stdout).toMatch(/^ +6 {2}2024-02-29T12:30:00Z {2}c\.txt$/m);
    expect((await plugfs('ls', '--json', 'd/c.txt')).records()).toMatchObject([
      { uri: `file://${cwd}/d/c.txt`, name: 'c.txt', type: 'file', size: 6, modified: time.toISOString() },
    ]);
  });

  it('takes a name that exists for that file, not for a glob', async () => {
    const { lines } = await user({ 'report[1].pdf': '', 'report1.pdf': '' }).plugfs('ls', 'report[1].pdf');
    expect(lines).toEqual(['report[1].pdf']);
  });

  it('reports what is missing, and lists the rest', async () => {
    const { code, lines, stderr } = await user(FILES).plugfs('ls', 'nothing', '*.none', 'a.txt');
    expect({ code, lines }).toEqual({ code: 1, lines: ['a.txt'] });
    expect(stderr).toMatch(/^plugfs: ENOENT: .*nothing: .*\nplugfs: ENOENT: .*\*\.none: .*\n$/);
  });
});

describe('stat', () => {
  it('describes a file and a directory', async () => {
    const { plugfs, cwd } = user({ 'd/big': 'x'.repeat(2048) });
    const { stdout } = await plugfs('stat', 'd/big', 'd');
    expect(stdout).toContain(`file://${cwd}/d/big\n`);
    expect(stdout).toMatch(/type +file\n +size +2048 \(2\.0 KiB\)\n[\s\S]*type +directory\n/);
    expect((await plugfs('stat', '--json', 'd/*')).records()).toMatchObject([{ name: 'big', size: 2048 }]);
  });
});

describe('cat', () => {
  it('prints files, matches and standard input in the order given', async () => {
    const result = await user(FILES).pipeInto('piped\n', 'cat', 'b.log', '-', 'd/*');
    expect(result).toMatchObject({ code: 0, stdout: 'two\npiped\nthree\n', stderr: '' });
  });

  it('prints the matches of a glob in the order of their names', async () => {
    const names = Array.from({ length: 30 }, (_, index) => `part-${100 + index}`);
    const { lines } = await user(Object.fromEntries(names.toReversed().map((name) => [name, `${name}\n`]))).plugfs(
      'cat',
      'part-*',
    );
    expect(lines).toEqual(names);
  });

  it('leaves bytes as they are', async () => {
    const data = randomBytes(3 * MIB);
    expect((await user({ data }).plugfs('cat', 'data')).bytes.equals(data)).toBe(true);
  });

  it('refuses a directory', async () => {
    expect(await user(FILES).plugfs('cat', 'd')).toMatchObject({ code: 1, stderr: expect.stringContaining('EISDIR') });
  });
});

describe('in a pipe', () => {
  const many = Object.fromEntries(Array.from({ length: 1000 }, (_, index) => [`${'n'.repeat(200)}${index}`, '']));

  it.each([
    ['cat big', { big: 'line\n'.repeat(MIB) }],
    ['cp big -', { big: 'line\n'.repeat(MIB) }],
    ['ls', many],
  ])('%s | head ends quietly', async (command, files) => {
    const { code, lines, stderr } = await user(files).shell(`set -o pipefail; plugfs ${command} | head -1`);
    expect({ code, lines: lines.length, stderr }).toEqual({ code: 0, lines: 1, stderr: '' });
  });

  if (process.platform === 'linux') {
    it('fails when the output cannot be written', async () => {
      const { code, stderr } = await user(FILES).shell('plugfs cat a.txt > /dev/full');
      expect(code).toBe(1);
      expect(stderr).toMatch(/^plugfs: cannot write the output: ENOSPC.*\n$/);
    });
  }
});
