import { FileSystemError } from '@plugfs/fs-core/plugin';
import type { Bucket } from '../bucket.js';

const DEFAULT_PART_SIZE = 5 * 2 ** 20;
const EQUAL_PARTS = 2000;

/** How a file is cut into parts. A recoverable write keeps this in its handles. */
export interface PartPlan {
  size: number;
  grows: boolean;
}

export function planParts(bucket: Bucket, uri: string, total?: number, wanted = bucket.options.partSize): PartPlan {
  const { minPartSize, maxPartSize, maxParts } = bucket.driver.limits;
  const needed = Math.ceil((total ?? 0) / maxParts);
  if (needed > maxPartSize) throw new FileSystemError('EINVAL', uri, `${total} bytes are more than the store allows`);
  const size = Math.min(Math.max(wanted ?? DEFAULT_PART_SIZE, minPartSize, needed), maxPartSize);
  return { size, grows: total === undefined && bucket.options.partGrowth !== false };
}

/** Growing parts double with each further tenth of the store's count: from 5 MiB, S3's 10,000 then hold 2.4 TiB. */
export function sizeOfPart({ driver: { limits } }: Bucket, { size, grows }: PartPlan, number: number): number {
  const equal = Math.min(EQUAL_PARTS, limits.maxParts / 5);
  const doublings = grows && number > equal ? Math.ceil((number - equal) / (limits.maxParts / 10)) : 0;
  return Math.min(size * 2 ** doublings, limits.maxPartSize);
}
