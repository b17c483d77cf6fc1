import type { Attributes, ObjectInfo } from '@plugfs/fs-object-store';
import { oddAnswer } from './refusal.js';

/** How an object is served. A copy that names any metadata loses these, unless it names them too. */
const SERVING_FIELDS = ['contentEncoding', 'cacheControl', 'contentDisposition', 'contentLanguage'] as const;

/** An object as the JSON API describes it. 64-bit numbers come as text. */
export interface Resource extends Partial<Record<(typeof SERVING_FIELDS)[number], string>> {
  name: string;
  generation: string;
  size?: string;
  updated?: string;
  crc32c?: string;
  contentType?: string;
  metadata?: Record<string, string>;
}

export const LISTING_FIELDS = 'nextPageToken,prefixes,items(name,generation,size,updated,contentType,metadata)';
export const DEFAULT_CONTENT_TYPE = 'application/octet-stream';

export function asResource(json: unknown): Resource {
  const { name, generation } = (json ?? {}) as Partial<Resource>;
  if (typeof name !== 'string' || !generation) throw oddAnswer('the answer does not describe an object');
  return json as Resource;
}

export function infoOf({ name, generation, size = '0', updated, contentType, metadata }: Resource): ObjectInfo {
  const modified = new Date(updated ?? 0);
  return { key: name, size: Number(size), modified, version: String(generation), contentType, metadata };
}

export function fieldsFor({ contentType = DEFAULT_CONTENT_TYPE, metadata }: Attributes) {
  return { contentType, metadata };
}

export function servingFieldsOf(resource: Resource): Partial<Resource> {
  return Object.fromEntries(SERVING_FIELDS.flatMap((field) => (resource[field] ? [[field, resource[field]]] : [])));
}
