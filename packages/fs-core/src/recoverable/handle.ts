import { createHash } from 'node:crypto';
import { FileSystemError } from '../errors.js';

const FORMAT = 'plugfs1';
const MAX_LENGTH = 16 * 2 ** 20;

export interface Handle {
  uri: string;
  /** The file system's own. */
  state: unknown;
  /** The declared size, if any. */
  size?: number;
  position: number;
}

/** `plugfs1.<JSON as base64url>.<checksum>`. Users store these, so the form is fixed. */
export function sealHandle(handle: Handle): string {
  const body = Buffer.from(JSON.stringify(handle)).toString('base64url');
  const sealed = `${FORMAT}.${body}.${checksum(body)}`;
  if (sealed.length <= MAX_LENGTH) return sealed;
  throw new FileSystemError(
    'EINVAL',
    handle.uri,
    'its handle would pass 16 MiB; commit the last one, and start a new file',
  );
}

export function openHandle(sealed: unknown): Handle {
  const refusal = (problem: string) => new FileSystemError('EINVAL', '', `the handle ${problem}`);
  if (typeof sealed !== 'string') throw refusal('must be the string that persist() or closeForCommit() returned');
  if (sealed.length > MAX_LENGTH) throw refusal('is longer than 16 MiB, which no handle is');
  const [format = '', body = '', sum, extra] = sealed.trim().split('.', 4);
  if (format !== FORMAT && /^plugfs\d{1,4}$/.test(format)) throw refusal(`has the format ${format}; upgrade plugfs`);
  try {
    const handle = JSON.parse(Buffer.from(body, 'base64url').toString());
    const intact = format === FORMAT && sum === checksum(body) && extra === undefined;
    if (intact && typeof handle.uri === 'string') return handle;
  } catch {}
  throw refusal('is damaged or cut short; pass it exactly as persist() or closeForCommit() returned it');
}

function checksum(body: string): string {
  return createHash('sha256').update(body).digest('hex').slice(0, 16);
}
