import { isRestError, type RestError } from '@azure/core-rest-pipeline';
import type { ErrorCode } from '@plugfs/fs-core/plugin';
import type { Failure } from '@plugfs/fs-object-store';

/** A failure whose meaning is already known. */
export class Refusal extends Error {
  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}

const WRONG_TYPE = 'a file stands where a directory is needed, or the reverse';
const FOREIGN_BLOCKS =
  'they expire a week after the last was staged; if no other writer is at work, writing a small file there drops them now';

/** Errors whose status alone would mislead, or whose words do not say what to do. */
const MEANINGS: Record<string, [code: ErrorCode, advice?: string]> = {
  BlobAlreadyExists: ['EEXIST'],
  PathAlreadyExists: ['EEXIST'],
  ConditionNotMet: ['ESTALE'],
  SourceConditionNotMet: ['ESTALE'],
  TargetConditionNotMet: ['ESTALE'],
  ContainerNotFound: ['ENOENT', 'the container does not exist; check its name, or create it'],
  DirectoryIsNotEmpty: ['ENOTEMPTY'],
  DirectoryNotEmpty: ['ENOTEMPTY'],
  OperationNotSupportedOnDirectory: ['EISDIR'],
  PathConflict: ['ENOTDIR', WRONG_TYPE],
  ResourceTypeMismatch: ['ENOTDIR', WRONG_TYPE],
  InvalidBlockList: ['EINVAL', 'Azure discarded staged blocks: another writer wrote this name, or a week has passed'],
  InvalidBlobOrBlock: ['EIO', `another program left blocks with ids of another length on this name; ${FOREIGN_BLOCKS}`],
  BlockCountExceedsLimit: ['EIO', `this name has too many uncommitted blocks; ${FOREIGN_BLOCKS}`],
  InvalidBlobType: ['ENOTSUP', 'an append or page blob has this name; delete it first'],
  BlobArchived: ['EIO', 'the blob is in the archive tier; rehydrate it first'],
  SnapshotsPresent: ['EACCES', 'the blob has snapshots; delete them first'],
  LeaseIdMissing: ['EACCES', 'another client holds a lease on the blob; wait for it, or break the lease'],
  BlobImmutableDueToPolicy: ['EACCES'],
  BlobImmutableDueToLegalHold: ['EACCES'],
  AuthenticationFailed: ['EACCES', "Azure rejected the credentials; check the key, the SAS's expiry and this clock"],
  AuthorizationPermissionMismatch: [
    'EACCES',
    'the credentials do not allow this; grant a Storage Blob Data role, or widen the SAS',
  ],
};

/** The meaning of the service's answer. `undefined` if there was none. */
export function failureOf(error: unknown): Failure | undefined {
  if (error instanceof Refusal) return error.failure;
  if (!isRestError(error) || !error.statusCode || error.statusCode < 300) return undefined;
  const failure = refusal(error.statusCode, reasonOf(error), wordsOf(error));
  // The token has been dropped, so a retry brings a new one.
  const usedToken = error.request?.headers.get('authorization')?.startsWith('Bearer ');
  return usedToken && error.statusCode === 401 ? { ...failure, retry: 'transient' } : failure;
}

export function refusal(status: number, reason: string | undefined, words?: string): Failure {
  const failure = { status, reason, message: words || `Azure answered ${status}` };
  const name = reason?.replace(/^RequestEntityTooLarge(?=.)/, '') ?? '';
  const [code, advice = failure.message] = (Object.hasOwn(MEANINGS, name) && MEANINGS[name]) || [];
  if (code) return { ...failure, message: advice, code, retry: false };
  if (status === 400 && /md5/i.test(`${reason} ${words}`)) return { ...failure, code: 'EIO', retry: 'transient' };
  if (reason === 'ServerBusy') return { ...failure, retry: 'throttled' };
  if (status === 501 || reason === 'APINotImplemented') return { ...failure, code: 'ENOTSUP', retry: false };
  // Azure has many conflicts that say nothing about the blob's existence.
  return status === 409 ? { ...failure, code: 'EIO', retry: false } : failure;
}

/**
 * For `.catch` on a server-side copy. Azure fetches the source as a client of its own, which a firewall, a gateway or
 * the source's type can prevent. Moving the bytes ourselves then works, or gives the real reason.
 */
export function orCopyByHand(error: unknown): never {
  const failure = failureOf(error);
  const unsupported =
    /^(CannotVerifyCopySource|InvalidSourceBlob|CopyAcrossAccounts|Feature|Unsupported|InvalidHeaderValue)/;
  if (failure && unsupported.test(failure.reason ?? '')) {
    throw new Refusal({ message: failure.message, reason: failure.reason, code: 'ENOTSUP', retry: false });
  }
  throw error;
}

function reasonOf(error: RestError): string | undefined {
  // An answer to HEAD has no body, and one that a gateway wrote may have no XML.
  return error.response?.headers.get('x-ms-error-code') ?? (error.code === 'PARSE_ERROR' ? undefined : error.code);
}

/** The first line, without the request id and time, and without a signature that the service may have echoed. */
function wordsOf(error: RestError): string | undefined {
  if (!error.code || error.code === 'PARSE_ERROR') return undefined;
  return error.message.split('\n')[0]?.replace(/(sig(=|%3D))[^&\s]+/gi, '$1***');
}
