import { GiB } from '../job.js';

/** Dollars for a million requests to S3 Standard in us-east-1. */
export const PRICES = { date: '2026-12', dear: 5, cheap: 0.4 };

/** What the requests would cost for 1 TiB of the same work. */
export function pricePerTiB(requests: number, dearRequests: number, bytes: number): number {
  const dollars = (dearRequests * PRICES.dear + (requests - dearRequests) * PRICES.cheap) / 1e6;
  return (dollars * 1024 * GiB) / bytes;
}
