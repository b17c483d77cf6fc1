import { type FileProperties, FileSystemError, type WriteRequest } from '@plugfs/fs-core/plugin';
import type { Bucket } from '../bucket.js';
import type { Attributes } from '../driver.js';
import { WRITE_ID } from '../entries.js';
import type { PropertyName } from '../features.js';

export const PROPERTY_NAMES: readonly PropertyName[] = [
  'cacheControl',
  'contentEncoding',
  'contentDisposition',
  'contentLanguage',
  'storageClass',
  'tags',
];

export const METADATA_NAME = /^[\w.-]+$/;
/** Metadata travels in headers, which carry only ASCII and lose the spaces at a value's ends. */
export const UNFIT_FOR_HEADER = /[^ -~]|^ | $/;

/** What the user asked of a write. A recoverable write keeps this in its handles. */
export type WriteSettings = Pick<WriteRequest, 'overwrite' | 'ifVersion'> & FileProperties;

/** A copy that the caller cannot change afterwards, and that holds nothing but JSON. */
export function settingsOf(request: WriteSettings): WriteSettings {
  const names = ['overwrite', 'ifVersion', 'contentType', 'metadata', ...PROPERTY_NAMES] as const;
  return JSON.parse(JSON.stringify(Object.fromEntries(names.map((name) => [name, request[name]]))));
}

/** The user's properties as the driver takes them. What the store would refuse or alter fails here, before any byte. */
export function attributesOf({ driver }: Bucket, uri: string, settings: WriteSettings, id: string): Attributes {
  const metadata = settings.metadata ? normalized(settings.metadata, uri) : {};
  metadata[WRITE_ID] = id;
  const attributes: Attributes = { contentType: settings.contentType, metadata };
  for (const name of PROPERTY_NAMES) {
    const value = settings[name];
    if (value === undefined) continue;
    if (driver.features?.properties?.includes(name)) Object.assign(attributes, { [name]: value });
    else if (Object.keys(value).length > 0) throw new FileSystemError('ENOTSUP', uri, `this store keeps no ${name}`);
  }
  const problem =
    driver.checkMetadata?.(metadata) ||
    ((attributes.storageClass !== undefined || attributes.tags) && driver.checkProperties?.(attributes));
  if (problem) throw new FileSystemError('EINVAL', uri, problem);
  return attributes;
}

function normalized(metadata: Record<string, string>, uri: string): Record<string, string> {
  const result = new Map<string, string>();
  for (const [written, value] of Object.entries(metadata)) {
    const name = written.toLowerCase();
    const refuse = (problem: string) => new FileSystemError('EINVAL', uri, `the metadata "${written}" ${problem}`);
    if (!METADATA_NAME.test(written)) throw refuse('needs a name of ASCII letters, digits, "_", "." and "-"');
    if (name === WRITE_ID) throw refuse('has a name that plugfs uses itself');
    if (result.has(name)) throw refuse('is given twice; the case of names does not count');
    if (typeof value !== 'string' || UNFIT_FOR_HEADER.test(value)) {
      throw refuse('needs a value of printable ASCII with no space at its ends; encode it with encodeURIComponent');
    }
    result.set(name, value);
  }
  return Object.fromEntries(result);
}
