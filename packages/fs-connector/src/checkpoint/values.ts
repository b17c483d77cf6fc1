import { invalid } from '../options.js';

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

const MAX_DEPTH = 500;

/**
 * Copies a user's value into JSON. What JSON lacks becomes `{ "$": kind, "value": ... }`, and what would not come back
 * as it was is refused. Checkpoints store this form, so kinds may be added but never changed.
 */
export function pack(root: unknown, what: string): Json {
  function visit(value: unknown, depth: number): Json {
    if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value;
    if (typeof value === 'number') return Number.isFinite(value) ? value : { $: 'Number', value: String(value) };
    if (typeof value === 'bigint') return { $: 'BigInt', value: String(value) };
    if (value === undefined) return { $: 'undefined' };
    if (depth > MAX_DEPTH) throw invalid(`${what} contains itself, or is nested more than ${MAX_DEPTH} deep`);

    const child = (item: unknown) => visit(item, depth + 1);
    const pair = ([key, item]: [unknown, unknown]): [Json, Json] => [child(key), child(item)];
    switch (Object.getPrototypeOf(value)) {
      case Array.prototype:
        return Array.from(value as unknown[], child);
      case Object.prototype: {
        const entries = Object.entries(value).map(pair);
        return Object.hasOwn(value, '$') ? { $: 'Object', value: entries } : Object.fromEntries(entries);
      }
      case null:
        return { $: 'Dictionary', value: Object.entries(value).map(pair) };
      case Map.prototype:
        return { $: 'Map', value: Array.from(value as Map<unknown, unknown>, pair) };
      case Set.prototype:
        return { $: 'Set', value: Array.from(value as Set<unknown>, child) };
      case Date.prototype:
        return { $: 'Date', value: child((value as Date).getTime()) };
      case Buffer.prototype:
        return { $: 'Buffer', value: (value as Buffer).toString('base64') };
      case Uint8Array.prototype:
        return { $: 'Uint8Array', value: Buffer.from(value as Uint8Array).toString('base64') };
      default:
        throw invalid(
          `${what} holds a value of type ${value.constructor?.name}, which a checkpoint cannot restore; ` +
            'use primitives, plain objects, arrays, Map, Set, Date, Buffer and Uint8Array',
        );
    }
  }
  return visit(root, 0);
}

export function unpack(json: Json): unknown {
  if (typeof json !== 'object' || json === null) return json;
  if (Array.isArray(json)) return json.map(unpack);
  if (!Object.hasOwn(json, '$')) return Object.fromEntries(Object.entries(json).map(([k, v]) => [k, unpack(v)]));
  const revive = REVIVERS.get(json.$);
  if (!revive) throw invalid(`the checkpoint holds a value of kind ${json.$}; upgrade @plugfs/fs-connector to read it`);
  return revive(unpack(json.value ?? null) as never);
}

const REVIVERS = new Map<unknown, (value: never) => unknown>([
  ['undefined', () => undefined],
  ['Number', Number],
  ['BigInt', BigInt],
  ['Object', Object.fromEntries],
  ['Dictionary', (entries) => Object.setPrototypeOf(Object.fromEntries(entries), null)],
  ['Map', (entries) => new Map(entries)],
  ['Set', (items) => new Set(items)],
  ['Date', (time) => new Date(time)],
  ['Buffer', (text) => Buffer.from(text, 'base64')],
  ['Uint8Array', (text) => new Uint8Array(Buffer.from(text, 'base64'))],
]);

const constants = new WeakSet<object>();

/** Promises that `value` never changes, which spares `capture` its copy. */
export function constant<T extends object>(value: T): T {
  constants.add(value);
  return value;
}

/** The value as it is now, for packing later, whatever its owner does to it in between. */
export function capture(value: unknown, what: string): () => Json {
  if (constants.has(value as object)) return () => pack(value, what);
  const packed = pack(value, what);
  return () => packed;
}
