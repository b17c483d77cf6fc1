import { constants } from 'node:buffer';
import { truncate, writeFile } from 'node:fs/promises';
import { describe, expect, it } from 'vitest';
import { inChild } from '../faults/support/helpers.js';
import { onEachStore, scratchFolder } from '../faults/support/scene.js';

const MiB = 2 ** 20;

/** Makes one call in a process with a small heap. Gives its error, or else a short form of its result. */
function callCapped(input) {
  async function call({ configFile, method, argument, repeat = 1, encoding }, load) {
    const { createFileSystems } = await load('@plugfs/fs-core');
    try {
      const fs = await createFileSystems({ configFile });
      if (!method) return { keys: fs.config.keys().length };
      const result = await fs[method](argument.repeat(repeat), encoding);
      const names = [];
      for await (const { name } of result) names.push(name);
      return { names: names.sort() };
    } catch ({ code, message }) {
      return { code, message, peakMiB: process.resourceUsage().maxRSS / 1024 };
    }
  }
  return inChild(call, input, { nodeOptions: ['--max-old-space-size=96'] });
}

function expectRefusal(outcome, code, cause) {
  expect(outcome).toMatchObject({ code, message: expect.stringMatching(cause) });
  expect(outcome.message.length).toBeLessThan(500);
  // Buffers lie outside the heap that is capped.
  expect(outcome.peakMiB).toBeLessThan(256);
}

async function fileOf(atEnd, name, content, size) {
  const path = `${await scratchFolder(atEnd)}/${name}`;
  await writeFile(path, content);
  if (size) await truncate(path, size);
  return path;
}

const lines = (count, line) => Array.from({ length: count }, (_, index) => `${line(index)}\n`).join('');

describe('a configuration file', () => {
  it('is read up to 1 MiB', async ({ onTestFinished }) => {
    const content = lines(MiB / 64, (index) => `some.key.number.${index}: `.padEnd(63, 'v'));
    expect(await callCapped({ configFile: await fileOf(onTestFinished, 'config.yaml', content) })).toEqual({
      keys: MiB / 64,
    });
  });

  const level = (index) =>
    `l${index + 1}: &l${index + 1} {${[...'abcdefghi'].map((key) => `${key}: *l${index}`).join(', ')}}`;
  const REFUSED = {
    'one byte more': ['#'.repeat(MiB + 1), /larger than 1 MiB/],
    'many gigabytes': ['', /larger than 1 MiB/, 2 ** 33],
    'aliases that multiply': [`l0: &l0 {a: b}\n${lines(30, level)}`, /aliases/],
    'an alias of itself': ['a: &a {b: *a}\n', /aliases|levels/],
    'a long value under many aliases': [
      `a: &a ${'v'.repeat(MiB - 2000)}\n${lines(99, (index) => `k${index}: *a`)}`,
      /aliases/,
    ],
    'endless nesting': [`a: ${'{a: '.repeat(200_000)}`, /config\.yaml/],
  };
  for (const [what, [content, cause, size]] of Object.entries(REFUSED)) {
    it(`is refused with ${what}`, async ({ onTestFinished }) => {
      expectRefusal(
        await callCapped({ configFile: await fileOf(onTestFinished, 'config.yaml', content, size) }),
        'ERR_CONFIG',
        cause,
      );
    });
  }
});

describe('a handle', () => {
  it('is refused beyond 16 MiB', async () => {
    expectRefusal(await callCapped({ method: 'commit', argument: 'A', repeat: 16 * MiB + 1 }), 'EINVAL', /16 MiB/);
  });

  it('is examined up to 16 MiB', async () => {
    expectRefusal(await callCapped({ method: 'recover', argument: 'plugfs1.', repeat: 2 * MiB }), 'EINVAL', /damaged/);
  });
});

describe('readFile', () => {
  // From Node 22 on, the largest Buffer is larger than any file can be.
  if (constants.MAX_LENGTH < 2 ** 40) {
    it('refuses a file beyond the largest Buffer before reading it', async ({ onTestFinished }) => {
      const argument = await fileOf(onTestFinished, 'sparse', '', constants.MAX_LENGTH + 1);
      expectRefusal(await callCapped({ method: 'readFile', argument }), 'EINVAL', /createReadStream/);
    });
  }

  it('refuses text beyond the longest string before reading it', async ({ onTestFinished }) => {
    const argument = await fileOf(onTestFinished, 'sparse', '', constants.MAX_STRING_LENGTH + 1);
    expectRefusal(await callCapped({ method: 'readFile', argument, encoding: 'latin1' }), 'EINVAL', /createReadStream/);
  });
});

describe('a pattern', () => {
  const NAME = 'a'.repeat(250);
  async function glob(atEnd, pattern) {
    const file = await fileOf(atEnd, NAME, '');
    return callCapped({ method: 'glob', argument: file.replace(NAME, pattern) });
  }

  it('is matched with thousands of alternatives', async ({ onTestFinished }) => {
    expect(await glob(onTestFinished, `${'{a,b}'.repeat(13)}*`)).toEqual({ names: [NAME] });
  });

  it('is refused with a range of a billion numbers', async ({ onTestFinished }) => {
    expectRefusal(await glob(onTestFinished, '{1..1000000000}'), 'EINVAL', /range/);
  });

  const COSTLY = {
    '2^200 alternatives': `${'{a,b}'.repeat(200)}b`,
    'many large ranges': '{1..9999}'.repeat(400),
    'alternatives that overlap': `${'{a,aa}'.repeat(100)}b`,
    'stars that backtrack': `${'*a'.repeat(7)}*b`,
    'deep braces': `${'{b,'.repeat(1000)}${'}'.repeat(1000)}`,
  };
  for (const [what, pattern] of Object.entries(COSTLY)) {
    it(`is answered or refused with ${what}`, async ({ onTestFinished }) => {
      const outcome = await glob(onTestFinished, pattern);
      if (outcome.names) expect(outcome.names).toEqual([]);
      else expectRefusal(outcome, 'EINVAL', /pattern/);
    });
  }
});

onEachStore((test) => {
  test('takes a key of 1,024 bytes, and refuses a longer one without a request', async ({ fs, proxy, bucket, dir }) => {
    const uri = `${dir}/`.padEnd(bucket.length + 1 + 1024, 'k');
    await expect(fs.writeFile(`${uri}k`, 'text')).rejects.toMatchObject({
      code: 'EINVAL',
      message: expect.stringMatching(/1,?024/),
    });
    expect(proxy.requests).toEqual([]);
    await fs.writeFile(uri, 'text');
    await fs.rename(uri, `${uri.slice(0, -1)}2`);
    expect(await fs.readFile(`${uri.slice(0, -1)}2`, 'utf8')).toBe('text');
    expect([await fs.exists(uri), await fs.delete(uri)]).toEqual([false, false]);
  });
});
