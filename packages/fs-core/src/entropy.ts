import { randomInt } from 'node:crypto';
import type { Place } from './router.js';
import { formatUri } from './uri.js';

const ALPHABET = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

export function withEntropy(place: Place): string {
  const length = place.fs.entropy?.length ?? 0;
  return replaceMarker(place, Array.from({ length }, () => ALPHABET[randomInt(ALPHABET.length)]).join(''));
}

export function replaceMarker(place: Place, replacement: string): string {
  const { path, fs } = place;
  const at = fs.entropy ? path.indexOf(fs.entropy.key) : -1;
  if (!fs.entropy || at < 0) return place.uri;
  const [before, after] = [path.slice(0, at) + replacement, path.slice(at + fs.entropy.key.length)];
  // A marker that was a whole segment takes its slash with it.
  return formatUri(place, (/^(\/|$)/.test(after) ? before.replace(/\/$/, '') : before) + after);
}
