import type { Call, Failure } from '@plugfs/fs-object-store';
import type { Connection } from './connection.js';
import { classify } from './errors.js';
import { commands } from './sdk/load.js';

/** XML cannot hold most control characters, and parsers alter the rest and trim blanks at the edges. */
const UNSAFE_IN_XML = /[\p{Cc}\ufffe\uffff]|^\s|\s$/u;
/** Whatever lies between us and the store may resolve these in a path, and so name another key. */
const UNSAFE_IN_PATH = /(^|\/)\.\.?(\/|$)/;

/** Returns the keys that the store kept. */
export async function deleteKeys(
  connection: Connection,
  keys: readonly string[],
  call: Call,
): Promise<{ key: string; failure: Failure }[]> {
  const goesAlone = (key: string) => UNSAFE_IN_XML.test(key) || (keys.length === 1 && !UNSAFE_IN_PATH.test(key));
  const batch = keys.filter((key) => !goesAlone(key));
  const kept = batch.length > 0 ? await (await commands()).deleteMany(batch, { connection, call }) : [];
  for (const key of keys.filter(goesAlone)) {
    await connection.send({ method: 'DELETE', key }, call).catch((error: unknown) => {
      const failure = classify(error);
      if (failure?.status === 403) kept.push({ key, failure });
      else if (failure?.status !== 404 || failure.reason === 'NoSuchBucket') throw error;
    });
  }
  return kept;
}
