import { installOpendal, installPlugins, installRclone, installS5cmd } from './install.js';
import { GiB, type Job, KiB, MiB, PROTOCOLS, type Protocol, type Task } from './job.js';

export interface Contender {
  label: string;
  client: Job['client'];
  /** Returns the folder that it is in. */
  install?(scratch: string): string | Promise<string>;
  /** It takes a part size and a concurrency for large transfers. */
  tunable?: boolean;
  /** It shows what Node can do at best, and is no peer. */
  isFloor?: boolean;
  /** It reads no trust store but the one that is built into it, so it refuses the benchmark's certificate. */
  plainOnly?: boolean;
}

const contenders = {
  plugfs: { label: 'plugfs', client: ['plugfs', 'plain'], install: installPlugins },
  recoverable: { label: 'plugfs, recoverable', client: ['plugfs', 'recoverable'], install: installPlugins },
  composite: { label: 'plugfs, composite', client: ['plugfs', 'composite'], install: installPlugins },
  command: { label: 'plugfs ls -r', client: ['commands', 'plugfs'], install: installPlugins },
  'aws-sdk': { label: 'AWS SDK', client: ['aws-sdk', 'stock'] },
  'lib-storage': { label: 'lib-storage', client: ['lib-storage', 'stock'] },
  'lib-storage-tuned': { label: 'lib-storage, tuned', client: ['lib-storage', 'tuned'], tunable: true },
  opendal: { label: 'OpenDAL', client: ['opendal', 'tuned'], install: installOpendal, tunable: true, plainOnly: true },
  s5cmd: { label: 's5cmd', client: ['s5cmd', 'tuned'], install: installS5cmd, tunable: true },
  floor: { label: 'bare HTTP', client: ['bare-http', 'floor'], tunable: true, isFloor: true },
  undici: { label: 'bare undici', client: ['bare-undici', 'floor'], isFloor: true },
  rclone: { label: 'rclone', client: ['commands', 'rclone'], install: installRclone },
  'node-fs': { label: 'node:fs', client: ['node-fs', 'synced'] },
  'gcs-sdk': { label: 'Google client', client: ['gcs-sdk', 'stock'] },
  'azure-sdk': { label: 'Azure client', client: ['azure-sdk', 'stock'] },
} satisfies Record<string, Contender>;

export type ContenderId = keyof typeof contenders;
export const CONTENDERS: Record<ContenderId, Contender> = contenders;

export type StoreName = 'ceph' | 'gcs' | 'azurite' | 'disk';

export interface Scenario extends Task {
  title: string;
  store: StoreName;
  /** The server is reached without the link. */
  direct?: boolean;
  /** The first is plugfs. */
  contenders: ContenderId[];
}

const large = { store: 'ceph', size: 256 * MiB } as const;
const huge = { store: 'ceph', size: 2.5 * GiB } as const;
const tree = { store: 'ceph', size: 4 * KiB, count: 2000 } as const;
const listing = { store: 'ceph', work: 'list', size: KiB, count: 5000 } as const;
const disk = { store: 'disk', size: GiB } as const;
const gcs = { store: 'gcs', size: 128 * MiB } as const;
const azure = { store: 'azurite', size: 128 * MiB } as const;

const scenarios = {
  read: {
    ...large,
    title: 'Read 256 MiB as a stream',
    work: 'read',
    contenders: ['plugfs', 'aws-sdk', 'opendal', 's5cmd', 'floor'],
  },
  download: {
    ...large,
    title: 'Download 256 MiB to a file',
    work: 'download',
    contenders: ['plugfs', 's5cmd', 'floor'],
  },
  ranges: {
    ...large,
    title: 'Read 200 scattered ranges of 16 KiB',
    work: 'ranges',
    count: 200,
    contenders: ['plugfs', 'aws-sdk', 'floor'],
  },
  'first-byte': {
    ...large,
    title: 'From start to the first byte of 256 MiB',
    work: 'firstByte',
    contenders: ['plugfs', 'aws-sdk'],
  },
  small: {
    title: '3,000 writes and reads of 4 KiB, no link',
    work: 'putAndGetFiles',
    store: 'ceph',
    direct: true,
    size: 4 * KiB,
    count: 3000,
    contenders: ['plugfs', 'aws-sdk', 'opendal', 'undici'],
  },
  'tree-up': { ...tree, title: 'Copy 2,000 files of 4 KiB up', work: 'treeUp', contenders: ['plugfs', 's5cmd'] },
  'tree-down': { ...tree, title: 'Copy 2,000 files of 4 KiB down', work: 'treeDown', contenders: ['plugfs', 's5cmd'] },
  list: { ...listing, title: 'List 5,000 files', contenders: ['command', 'rclone'] },
  'list-direct': { ...listing, title: 'List 5,000 files, no link', direct: true, contenders: ['command', 'rclone'] },
  write: {
    ...large,
    title: 'Write 256 MiB from a stream',
    work: 'write',
    contenders: ['plugfs', 'recoverable', 'lib-storage', 'lib-storage-tuned', 'opendal', 's5cmd', 'floor'],
  },
  'read-gib': { store: 'ceph', size: GiB, title: 'Read 1 GiB as a stream', work: 'read', contenders: ['plugfs'] },
  'read-huge': { ...huge, title: 'Read 2.5 GiB as a stream', work: 'read', contenders: ['plugfs'] },
  'write-huge': { ...huge, title: 'Write 2.5 GiB from a stream', work: 'write', contenders: ['plugfs'] },
  'disk-read': { ...disk, title: 'Local disk: read 1 GiB', work: 'read', contenders: ['plugfs', 'node-fs'] },
  'disk-write': { ...disk, title: 'Local disk: write 1 GiB', work: 'write', contenders: ['plugfs', 'node-fs'] },
  'gcs-read': { ...gcs, title: 'GCS: read 128 MiB', work: 'read', contenders: ['plugfs', 'gcs-sdk'] },
  'gcs-write': { ...gcs, title: 'GCS: write 128 MiB', work: 'write', contenders: ['plugfs', 'composite', 'gcs-sdk'] },
  'azure-read': { ...azure, title: 'Azure: read 128 MiB', work: 'read', contenders: ['plugfs', 'azure-sdk'] },
  'azure-write': { ...azure, title: 'Azure: write 128 MiB', work: 'write', contenders: ['plugfs', 'azure-sdk'] },
} satisfies Record<string, Scenario>;

export type ScenarioId = keyof typeof scenarios;
export const SCENARIOS: Record<ScenarioId, Scenario> = scenarios;
export const SCENARIO_IDS = Object.keys(scenarios) as ScenarioId[];

export function protocolsOf({ store }: Scenario): readonly Protocol[] {
  return store === 'disk' ? ['plain'] : PROTOCOLS;
}

export function speaks(contender: ContenderId, protocol: Protocol): boolean {
  return protocol === 'plain' || !CONTENDERS[contender].plainOnly;
}

/** Fewer or smaller files, for trying things out. */
export function scaled(scenario: Scenario, scale: number): Scenario {
  const { size, count } = scenario;
  return {
    ...scenario,
    size: size < MiB ? size : Math.ceil((size * scale) / MiB) * MiB,
    count: count && Math.ceil(count * scale),
  };
}
