import type { Protocol, Sample } from '../job.js';
import { type Entry, type Results, summaryOf } from '../results.js';
import { SCENARIOS, type ScenarioId, scaled, speaks } from '../scenarios.js';

export interface Verdict {
  measure: string;
  bound: 'at least' | 'more than' | 'at most' | 'exactly';
  limit: number;
  /** NaN if something that it needs was not measured. */
  value: number;
  met: boolean;
}

const READ_BUFFER_KIB = 256;

const HOLDS: Record<Verdict['bound'], (value: number, limit: number) => boolean> = {
  'at least': (value, limit) => value >= limit,
  'more than': (value, limit) => value > limit,
  'at most': (value, limit) => value <= limit,
  exactly: (value, limit) => value === limit,
};

/** Ratios are between medians. A ceiling on memory, requests or bytes must hold in the worst run. */
export function judge(results: Results, protocol: Protocol): (Verdict & { scenario: ScenarioId })[] {
  const summary = (entry: Entry, metric: keyof Sample) => summaryOf(results, `${entry}/${protocol}`, metric);
  const typical = (entry: Entry, metric: keyof Sample) => summary(entry, metric)?.median ?? Number.NaN;
  const worst = (entry: Entry, metric: keyof Sample) => summary(entry, metric)?.max ?? Number.NaN;
  const time = (entry: Entry) => typical(entry, 'seconds');
  const ratio = (a: Entry, b: Entry, metric: keyof Sample = 'seconds') => typical(a, metric) / typical(b, metric);
  const apart = (a: Entry, b: Entry) => Math.max(ratio(a, b, 'peakMiB'), ratio(b, a, 'peakMiB'));
  const bestWriter = Math.min(
    ...(['lib-storage', 'lib-storage-tuned', 'opendal', 's5cmd'] as const)
      .filter((peer) => speaks(peer, protocol))
      .map((peer) => time(`write/${peer}`)),
  );
  const operations = 2 * (scaled(SCENARIOS.small, results.scale).count ?? 0);

  // biome-ignore format: a table
  const rows: [ScenarioId, measure: string, Verdict['bound'], limit: number, value: number][] = [
    ['read', 'speed ÷ AWS SDK', 'at least', 7.5, ratio('read/aws-sdk', 'read/plugfs')],
    ['read', 'CPU ÷ AWS SDK', 'at most', 0.75, ratio('read/plugfs', 'read/aws-sdk', 'cpuSeconds')],
    ['read', 'speed ÷ OpenDAL', 'more than', 1, ratio('read/opendal', 'read/plugfs')],
    ['read-gib', 'requests', 'at most', 300, worst('read-gib/plugfs', 'requests')],
    ['download', 'time ÷ s5cmd', 'at most', 1.25, ratio('download/plugfs', 'download/s5cmd')],
    ['write', 'speed ÷ stock lib-storage', 'at least', 2, ratio('write/lib-storage', 'write/plugfs')],
    ['write', 'time ÷ the best peer', 'at most', 1.1, time('write/plugfs') / bestWriter],
    ['write', 'time when recoverable ÷ plain', 'at most', 1.6, ratio('write/recoverable', 'write/plugfs')],
    ['small', 'requests for each', 'exactly', 1, worst('small/plugfs', 'requests') / operations],
    ['small', 'CPU ÷ AWS SDK', 'at most', 0.3, ratio('small/plugfs', 'small/aws-sdk', 'cpuSeconds')],
    ['ranges', 'speed ÷ one request after another', 'at least', 10, ratio('ranges/aws-sdk', 'ranges/plugfs')],
    ['tree-up', 'time ÷ s5cmd', 'at most', 1.25, ratio('tree-up/plugfs', 'tree-up/s5cmd')],
    ['tree-down', 'time ÷ s5cmd', 'at most', 1.25, ratio('tree-down/plugfs', 'tree-down/s5cmd')],
    ['list', 'time ÷ rclone', 'at most', 1.4, ratio('list/command', 'list/rclone')],
    ['list-direct', 'time ÷ rclone', 'at most', 1.4, ratio('list-direct/command', 'list-direct/rclone')],
    ['first-byte', 'time ÷ AWS SDK', 'at most', 0.7, ratio('first-byte/plugfs', 'first-byte/aws-sdk')],
    ['first-byte', 'read buffers fetched', 'at most', 1.25, worst('first-byte/plugfs', 'fetchedKiB') / READ_BUFFER_KIB],
    ['read', 'peak memory, MiB', 'at most', 220, worst('read/plugfs', 'peakMiB')],
    ['read-huge', 'peak memory, MiB', 'at most', 220, worst('read-huge/plugfs', 'peakMiB')],
    ['read-huge', 'peak here and at 256 MiB, larger ÷ smaller', 'at most', 1.15, apart('read-huge/plugfs', 'read/plugfs')],
    ['write', 'peak memory, MiB', 'at most', 220, worst('write/plugfs', 'peakMiB')],
    ['write-huge', 'peak memory, MiB', 'at most', 220, worst('write-huge/plugfs', 'peakMiB')],
    ['write-huge', 'peak here and at 256 MiB, larger ÷ smaller', 'at most', 1.15, apart('write-huge/plugfs', 'write/plugfs')],
    ['disk-read', 'time ÷ node:fs', 'at most', 1.15, ratio('disk-read/plugfs', 'disk-read/node-fs')],
    ['disk-write', 'time ÷ node:fs', 'at most', 1.15, ratio('disk-write/plugfs', 'disk-write/node-fs')],
    ['gcs-read', 'speed ÷ Google client', 'at least', 3, ratio('gcs-read/gcs-sdk', 'gcs-read/plugfs')],
    ['gcs-write', 'speed ÷ Google client', 'at least', 1, ratio('gcs-write/gcs-sdk', 'gcs-write/plugfs')],
    ['azure-read', 'speed ÷ Azure client', 'at least', 3, ratio('azure-read/azure-sdk', 'azure-read/plugfs')],
    ['azure-write', 'speed ÷ Azure client', 'at least', 1, ratio('azure-write/azure-sdk', 'azure-write/plugfs')],
  ];
  return rows.map(([scenario, ...target]) => ({ scenario, ...verdictOf(...target) }));
}

export function verdictOf(measure: string, bound: Verdict['bound'], limit: number, value: number): Verdict {
  return { measure, bound, limit, value, met: HOLDS[bound](value, limit) };
}
