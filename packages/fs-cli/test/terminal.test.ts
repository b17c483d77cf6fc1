import { randomBytes } from 'node:crypto';
import { constants } from 'node:os';
import { stripVTControlCharacters } from 'node:util';
import { describe, expect, it, vi } from 'vitest';
import { MIB, QUIET_SUCCESS, user } from './support/command.js';
import { bucketOn, holdAfter, s3 } from './support/stores.js';

const ESCAPE = '\x1b';
const NAME = `evil${ESCAPE}]0;title\x07\n\x9b\u202e.txt`;
const SHOWN = 'evil\\x1b]0;title\\x07\\x0a\\x9b\\u202e.txt';
const PATIENCE = { timeout: 30_000 };

/** Each line or redraw, as text. */
const framesOf = (screen) =>
  screen
    .split(new RegExp(`[\r\n]|${ESCAPE}\\[1G`))
    .map(stripVTControlCharacters)
    .filter(Boolean);

describe('control characters in names', () => {
  it.each([['ls'], ['stat', NAME], ['rm', '--dry-run', '*'], ['cat', `${NAME}/missing`], ['ls', `--${NAME}`]])(
    'are spelled out on a terminal by %s',
    async (...args) => {
      const { screen } = await user({ [NAME]: '' }).onTerminal(args).exit;
      expect(screen).toContain(SHOWN);
      expect(screen.replaceAll('\r\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
    },
  );

  it('stay as they are in a pipe', async () => {
    expect((await user({ [NAME]: '' }).plugfs('ls')).stdout).toBe(`${NAME}\n`);
  });

  it('are escaped in JSON, which still gives the name', async () => {
    const { screen } = await user({ [NAME]: '' }).onTerminal(['ls', '--json']).exit;
    expect(screen.trim()).not.toMatch(/[\p{Cc}\u202e]/u);
    expect(JSON.parse(screen).name).toBe(NAME);
  });
});

describe('the progress bar', () => {
  it('is left out in a pipe, with --json and on a dumb terminal', async () => {
    const { plugfs, onTerminal, env } = user({ a: randomBytes(MIB) });
    expect(await plugfs('cp', 'a', 'b')).toMatchObject(QUIET_SUCCESS);
    expect(JSON.parse((await onTerminal(['cp', 'a', 'b', '--json']).exit).screen).action).toBe('copied');
    env.TERM = 'dumb';
    expect(await onTerminal(['cp', 'a', 'b']).exit).toMatchObject({ code: 0, screen: '' });
  });

  it('makes way for other lines, and ends with a summary', async () => {
    const { screen } = await user({ a: randomBytes(MIB), b: randomBytes(MIB) }).onTerminal([
      'cp',
      '-v',
      'a',
      'b',
      'out/',
    ]).exit;
    expect(framesOf(screen)).toEqual(expect.arrayContaining(['copied a -> out/a', 'copied b -> out/b']));
    expect(framesOf(screen).at(-1)).toMatch(/^2\.0 MiB in \S+s, .*B\/s$/);
  });

  if (s3) {
    it.each([
      ['a file', ['d/big'], '20.0'],
      ['a directory', ['-r', 'd'], '21.0'],
      ['a resumable copy', ['--resume', 'd/big'], '20.0'],
    ])('shows the rate and the time left for %s', async (_what, args, total) => {
      const { root, config, proxy } = await bucketOn(s3);
      const gate = holdAfter(proxy, 5 * MIB);
      const files = { 'd/big': randomBytes(20 * MIB), 'd/small': randomBytes(MIB) };
      const terminal = user(files, { ...config, 's3.upload.max.concurrent.uploads': 1 }).onTerminal([
        'cp',
        ...args,
        `${root}/`,
      ]);
      const frame = new RegExp(`^█+░+ +\\d+%  [\\d.]+ MiB of ${total} MiB  [\\d.]+ [KMG]iB/s  \\d+s left$`);
      await vi.waitFor(() => expect(framesOf(terminal.screen)).toContainEqual(expect.stringMatching(frame)), PATIENCE);
      gate.release();
      expect((await terminal.exit).code).toBe(0);
    });

    it('fits a narrow terminal, and goes on Ctrl-C', async () => {
      const { root, config, proxy, staged } = await bucketOn(s3);
      const gate = holdAfter(proxy, 5 * MIB);
      const terminal = user({ big: randomBytes(12 * MIB) }, config).onTerminal(['cp', 'big', root], { cols: 30 });
      await gate.reached;
      terminal.type('\x03');
      const { signal, screen } = await terminal.exit;
      expect(signal).toBe(constants.signals.SIGINT);
      expect(screen).toContain('%');
      expect(screen.endsWith(`${ESCAPE}[0J`)).toBe(true);
      for (const frame of framesOf(screen.replace('^C', ''))) expect(frame.length).toBeLessThanOrEqual(30);
      expect(await staged()).toEqual([]);
    });
  }
});
