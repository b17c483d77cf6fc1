import { CRC32C } from '@google-cloud/storage';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Crc32c, combine } from '../src/crc32c.js';

const pieces = fc.array(fc.uint8Array({ maxLength: 600, size: 'max' }), { maxLength: 33 });

function googles(...parts: Uint8Array[]): string {
  const checksum = new CRC32C();
  checksum.update(Buffer.concat(parts));
  return checksum.toString();
}

it("gives the checksum of Google's client, however two running sums take turns", async () => {
  const create = await Crc32c.factory();
  const property = fc.property(pieces, (parts) => {
    const [forward, backward] = [create(), create()];
    parts.forEach((part, index) => {
      forward.update(part);
      backward.update(parts.at(-1 - index));
    });
    expect([forward.digest(), backward.digest()]).toEqual([googles(...parts), googles(...parts.toReversed())]);
  });
  fc.assert(property, { seed: 32, numRuns: 50 });
});

it("derives a composed object's checksum from its pieces'", () => {
  const property = fc.property(pieces, (parts) => {
    expect(combine(parts.map((part) => ({ crc32c: googles(part), size: part.length })))).toBe(googles(...parts));
  });
  fc.assert(property, { seed: 32, numRuns: 50 });
});

it('gives one checksum for any grouping of pieces beyond 4 GiB', () => {
  const [a, b, c] = ['a', 'b', 'c'].map((text) => ({ crc32c: googles(Buffer.from(text)), size: 3 * 2 ** 30 + 1 }));
  expect(combine([a, { crc32c: combine([b, c]), size: b.size + c.size }])).toBe(combine([a, b, c]));
});
