import { ignoring, newId } from '@plugfs/fs-core/plugin';
import { removeKey } from '../delete.js';
import type { Caller } from '../requests/attempt.js';
import { Multipart } from '../write/multipart.js';
import { PartBuffer } from '../write/part-buffer.js';
import { Target } from '../write/target.js';
import { Staging } from './staging.js';

/**
 * Whether the server completes an upload with only some of its parts, as going back to an earlier handle needs.
 * It is tried beside `near`, where we may write.
 */
export async function completesSubset(near: Target, caller: Caller): Promise<boolean> {
  const bucket = near.bucket.onBehalfOf(near.uri);
  const id = newId();
  const target = new Target(bucket, `/${Staging.of(near, id, undefined).prefix}probe`, { overwrite: true }, id);
  const part = new PartBuffer(bucket.context, near.uri, 1);
  part.append(Uint8Array.of(0));
  const upload = await Multipart.begin(bucket, target.key, target.attributes, caller);
  let completed = false;
  try {
    const [first = ''] = await Promise.all([1, 2].map((number) => upload.put(part, number, caller)));
    completed = (await upload.complete(target, [first], 1, caller).catch(ignoring('ESTALE')))?.size === 1;
    return completed;
  } finally {
    const cleanup = { signal: caller.signal, cleanup: true };
    await near.tidy(Promise.all([!completed && upload.abort(cleanup), removeKey(bucket, target.key, cleanup)]));
  }
}
