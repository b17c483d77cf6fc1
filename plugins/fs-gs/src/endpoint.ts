import { FileSystemError, type ValueType } from '@plugfs/fs-core/plugin';

const GOOGLE = 'https://storage.googleapis.com';
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])(:|\/|$)/i;

export interface Endpoint {
  /** Without a final slash, and the same for every spelling. */
  url: string;
  /** It came from `STORAGE_EMULATOR_HOST`. */
  emulator: boolean;
  /** It is sure to serve objects at `/<bucket>/<name>` too, as emulators do only when told their address. */
  xmlApi: boolean;
}

export const webAddress: ValueType<string> = {
  allowed: 'an http or https URL without a password or query',
  parse: (value) => normalise(value, LOOPBACK.test(value) ? 'http' : 'https'),
};

export function findEndpoint(configured: string | undefined): Endpoint {
  const emulator = process.env.STORAGE_EMULATOR_HOST?.trim();
  if (configured || !emulator) return endpointAt(configured ?? GOOGLE, false);
  const url = normalise(emulator, 'http');
  if (!url) throw new FileSystemError('ERR_CONFIG', '', `STORAGE_EMULATOR_HOST must be ${webAddress.allowed}`);
  return endpointAt(url, true);
}

function endpointAt(address: string, emulator: boolean): Endpoint {
  // Google's own client wants the API's path in `STORAGE_EMULATOR_HOST`, so many people have it there.
  const url = address.replace(/\/storage\/v1$/, '');
  return { url, emulator, xmlApi: /^https:\/\/storage[^/]*\.googleapis\.com$/.test(url) };
}

function normalise(address: string, defaultScheme: string): string | undefined {
  const full = address.includes('://') ? address : `${defaultScheme}://${address}`;
  if (!URL.canParse(full)) return undefined;
  const { protocol, username, password, origin, pathname, search, hash } = new URL(full);
  if (!/^https?:$/.test(protocol) || username || password || search || hash) return undefined;
  return origin + pathname.replace(/\/+$/, '');
}
