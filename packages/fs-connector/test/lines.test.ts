import { gzipSync } from 'node:zlib';
import { FileSource } from '@plugfs/fs-connector';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { failure, setUp } from './support.js';

const utf16le = (text) => Buffer.from(text, 'utf16le');
const utf16be = (text) => utf16le(text).swap16();
const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

async function batchesOf(fs, source, position?) {
  const all = [];
  for await (const batch of source.read(position, { fs })) all.push(batch);
  return all;
}
const recordsOf = (all) => all.flatMap(({ records }) => records);

async function linesOf(content, options = {}, name = 'text') {
  const { fs, dir } = await setUp();
  await fs.writeFile(`${dir}/${name}`, content);
  return recordsOf(await batchesOf(fs, new FileSource(`${dir}/${name}`, options)));
}

describe('lines', () => {
  it('end in LF or CRLF, or with the file', async () => {
    expect(await linesOf('a\r\n\nb\rc\n\r\nd')).toEqual(['a', '', 'b\rc', '', 'd']);
  });

  it('are the same however a file is split, encoded or resumed', async () => {
    const { fs, dir } = await setUp();
    // In UTF-16, neighbours among these hold the bytes of a line feed without being one.
    const line = fc.array(fc.constantFrom('a', 'é', '😀', '\u0a00', '\u0100', '\u010a'), { maxLength: 6 });
    const encodings = [
      (text) => Buffer.from(text),
      ...[Buffer.from, utf16le, utf16be].map((encode) => (text) => encode(`\ufeff${text}`)),
    ];
    const property = fc.asyncProperty(
      fc.array(
        line.map((it) => it.join('')),
        { minLength: 1, maxLength: 10 },
      ),
      fc.record({ ending: fc.constantFrom('\n', '\r\n'), closed: fc.boolean(), gzip: fc.boolean() }),
      fc.constantFrom(...encodings),
      fc.integer({ min: 1, max: 40 }),
      async (lines, { ending, closed, gzip }, encode, size) => {
        const content = encode(lines.join(ending) + (closed || lines.at(-1) === '' ? ending : ''));
        const uri = `${dir}/text${gzip ? '.gz' : ''}`;
        await fs.writeFile(uri, gzip ? gzipSync(content) : content);
        // A low limit also makes batches small, so that lines span them.
        const source = new FileSource(await new FileSource(uri).splits(fs, { size }), { maxLineSize: 24 });
        const all = await batchesOf(fs, source);
        expect(recordsOf(all)).toEqual(lines);
        const cut = size % all.length;
        expect(recordsOf(await batchesOf(fs, source, all[cut].position))).toEqual(recordsOf(all.slice(cut + 1)));
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it('may be 16 MiB long, and no longer', async () => {
    const longest = 'x'.repeat(16 * 2 ** 20);
    expect((await linesOf(`a\n${longest}\r\nb`)).map((line) => line.length)).toEqual([1, longest.length, 1]);
    await expect(linesOf(`a\n${longest}x\nb`)).rejects.toMatchObject(failure('EINVAL', /at byte 2 .*maxLineSize/));
  });

  it.each(['ab\nabcde\n', 'ab\nabcde', 'ab\nabcdefghijklmnop'])('follow a limit of your own: %j', async (text) => {
    await expect(linesOf(text, { maxLineSize: 4 })).rejects.toMatchObject(failure('EINVAL', 'at byte 3 '));
  });
});

describe('encodings', () => {
  it.each([
    ['windows-1252', bytes([0x80, 0xe9, 10, 0x93]), ['€é', '“']],
    ['shift_jis', bytes([0x93, 0xfa, 13, 10, 0x96, 0x7b]), ['日', '本']],
    ['utf-16be', utf16be('é\nb'), ['é', 'b']],
    ['windows-1252', bytes('\ufeffé'), ['é']],
  ])('come from the option %s, unless the file has a mark', async (encoding, content, expected) => {
    expect(await linesOf(content, { encoding })).toEqual(expected);
  });

  it.each([
    ['0xe9 at byte 70003 ', bytes('a\n'.repeat(35_000), 'caf', [0xe9], ' x\n')],
    ['0xf0 at byte 2 ', bytes('é', [0xf0, 0x9f, 0x98])],
    ['at byte 4 is not valid utf-16le', utf16le('\ufeffa\ud800b')],
    ['at byte 4 is not valid utf-16le', bytes(utf16le('\ufeffa'), [0x62])],
  ])('make invalid bytes an error: %s', async (text, content) => {
    await expect(linesOf(content)).rejects.toMatchObject({
      ...failure('EINVAL', text),
      uri: expect.stringMatching(/text$/),
    });
    expect((await linesOf(content, { replaceInvalid: true })).at(-1)).toContain('\ufffd');
  });

  it('are not guessed', async () => {
    await expect(linesOf(utf16le('plain words\n'))).rejects.toThrow('UTF-16 without a byte-order mark');
    await expect(linesOf(bytes([0xff, 0xfe, 0, 0, 97, 0, 0, 0]))).rejects.toThrow('UTF-32');
    expect(() => new FileSource('text', { encoding: 'klingon' })).toThrow('encoding must be');
  });
});
