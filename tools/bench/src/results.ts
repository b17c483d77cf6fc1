import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { OPENDAL, S5CMD } from './install.js';
import { GiB, type Protocol, type Sample, type Tuning } from './job.js';
import type { ContenderId, ScenarioId } from './scenarios.js';
import { type Summary, summarise } from './statistics.js';

export type Entry = `${ScenarioId}/${ContenderId}`;
type Key = `${Entry}/${Protocol}`;

export interface Results {
  machine: string;
  peers: string;
  scale: number;
  /** What `--tune` found. */
  tunings: Partial<Record<Key, Tuning>>;
  measurements: Partial<Record<Key, { date: string; tuning?: Tuning; samples: Sample[] }>>;
}

export function describeMachine(): string {
  const hardware = `${availableParallelism()} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / GiB)} GiB`;
  return `${hardware}, Node ${process.versions.node}`;
}

export function emptyResults(scale: number): Results {
  const libraries = ['@aws-sdk/client-s3', '@aws-sdk/lib-storage', '@google-cloud/storage', '@azure/storage-blob'];
  const peers = [...libraries.map((name) => `${name} ${versionOf(name)}`), `opendal ${OPENDAL}`, `s5cmd ${S5CMD}`];
  return {
    machine: describeMachine(),
    peers: peers.join(', '),
    scale,
    tunings: {},
    measurements: {},
  };
}

export function readResults(file: string): Results | undefined {
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

/** What a run adds to. Figures from another machine, scale or release of a peer are dropped: ratios would mislead. */
export function carryOver(earlier: Results | undefined, fresh: Results): Results {
  if (!earlier) return fresh;
  const comparable = (['machine', 'peers', 'scale'] as const).every((field) => earlier[field] === fresh[field]);
  return comparable ? earlier : { ...fresh, tunings: earlier.tunings };
}

export function summaryOf(results: Results, key: Key, metric: keyof Sample): Summary | undefined {
  const values = results.measurements[key]?.samples.flatMap((sample) => sample[metric] ?? []);
  return values?.length ? summarise(values) : undefined;
}

/** Some of these packages do not export their manifest. */
function versionOf(name: string): string {
  const folders = createRequire(import.meta.url).resolve.paths(name) ?? [];
  const manifest = folders.map((folder) => join(folder, name, 'package.json')).find(existsSync);
  return JSON.parse(readFileSync(manifest ?? name, 'utf8')).version;
}
