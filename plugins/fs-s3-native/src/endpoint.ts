import { isIP } from 'node:net';
import { flag } from '@plugfs/fs-core/plugin';
import { fromEnvironment, type Settings } from './config/bucket-config.js';
import { keys } from './config/settings.js';
import { endpointUrl } from './config/value-types.js';

export interface Endpoint {
  /** Left out when the host follows from the bucket's region. */
  url?: URL;
  /** The server is not Amazon's. */
  custom: boolean;
  /** The region that an Amazon host name spells out. */
  region?: string;
}

/** Where a bucket's requests go. */
export interface Address {
  origin: string;
  host: string;
  /** What comes before a key's slash: empty, or `/bucket`, after any path of the endpoint. */
  root: string;
}

const AMAZON = /(^|\.)s3([.-][\w-]+)*\.amazonaws\.com(\.cn)?$/;
const REGION = /[.-]([a-z]{2}(?:-gov)?-[a-z]+-\d+)\./;
const STANDARD = /^https:\/\/s3([.-][a-z]{2}(-gov)?-[a-z]+-\d+)?\.amazonaws\.com(\.cn)?\/$/;

export function findEndpoint(config: Settings): Endpoint {
  const url = config.get(keys.endpoint) ?? endpointFromEnvironment('AWS_ENDPOINT_URL_S3', 'AWS_ENDPOINT_URL');
  if (!url) return { custom: false };
  if (!AMAZON.test(url.hostname)) return { url, custom: true };
  // Flink's examples set https://s3.amazonaws.com. That must not tie a bucket to one region's host.
  return { url: STANDARD.test(url.href) ? undefined : url, custom: false, region: REGION.exec(url.hostname)?.[1] };
}

export function findStsEndpoint(config: Settings): URL | undefined {
  const { url, custom } = findEndpoint(config);
  return config.get(keys.stsEndpoint) ?? endpointFromEnvironment('AWS_ENDPOINT_URL_STS') ?? (custom ? url : undefined);
}

export function addressOf(bucket: string, region: string, endpoint: Endpoint, pathStyle: boolean): Address {
  const { protocol, host, hostname, pathname } = endpoint.url ?? amazonUrl(region);
  const base = pathname.replace(/\/+$/, '');
  // A wildcard certificate covers one label, so a name with dots cannot go into the host.
  const fitsHost = (protocol === 'https:' ? /^[a-z\d][a-z\d-]+[a-z\d]$/ : /^[a-z\d][a-z\d.-]+[a-z\d]$/).test(bucket);
  if (pathStyle || !fitsHost || isIP(hostname.replace(/[[\]]/g, ''))) {
    return { origin: `${protocol}//${host}`, host, root: `${base}/${bucket}` };
  }
  return { origin: `${protocol}//${bucket}.${host}`, host: `${bucket}.${host}`, root: base };
}

function amazonUrl(region: string): URL {
  const fips = fromEnvironment(flag, 'AWS_USE_FIPS_ENDPOINT') ? '-fips' : '';
  const dualStack = fromEnvironment(flag, 'AWS_USE_DUALSTACK_ENDPOINT') ? '.dualstack' : '';
  const domain = region.startsWith('cn-') ? 'com.cn' : region.startsWith('eusc-') ? 'eu' : 'com';
  return new URL(`https://s3${fips}${dualStack}.${region}.amazonaws.${domain}`);
}

function endpointFromEnvironment(...variables: string[]): URL | undefined {
  if (fromEnvironment(flag, 'AWS_IGNORE_CONFIGURED_ENDPOINT_URLS')) return undefined;
  return fromEnvironment(endpointUrl, ...variables);
}
