import { hasCode } from '@plugfs/fs-core/plugin';
import fc from 'fast-check';

const junk = fc.oneof(
  fc.constantFrom('', '', '//', '..', '\0', '\ud800', '\n', '  ', ...'/.:@%?#*&!-[]{}"\'\t09eA'),
  fc.string({ unit: 'binary', maxLength: 3 }),
);
const edit = fc.record({
  at: fc.noBias(fc.nat(100_000)),
  remove: fc.constantFrom(0, 0, 1, 1, 3, Infinity),
  insert: junk,
});

/** Texts with up to three insertions, removals or cuts. */
export function mangled(texts) {
  return fc
    .tuple(texts, fc.array(edit, { minLength: 1, maxLength: 3 }))
    .map(([text, edits]) => edits.reduce(applyEdit, text));
}

function applyEdit(text, { at, remove, insert }) {
  const start = at % (text.length + 1);
  return text.slice(0, start) + insert + text.slice(start + remove);
}

/** The result of `call`, or nothing if it fails with our error and one of `codes`. */
export async function ourErrorOnly(call, ...codes) {
  try {
    return await call();
  } catch (error) {
    if (!hasCode(error, ...codes)) throw error;
  }
}
