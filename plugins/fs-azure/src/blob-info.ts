import type { Attributes, ObjectInfo, Stored } from '@plugfs/fs-object-store';
import { DIRECTORY_MARK } from './names.js';

/** What the SDK reports of a blob, in a listing or in headers. */
interface Properties {
  etag?: string;
  lastModified?: Date;
  contentLength?: number;
  contentType?: string;
  metadata?: Record<string, string>;
  /** Only in listings of a hierarchical account. */
  ResourceType?: string;
}

export function infoOf(key: string, properties: Properties): ObjectInfo {
  const { contentLength: size = 0, contentType, ResourceType } = properties;
  const { [DIRECTORY_MARK]: mark, ...metadata } = Object.fromEntries(
    Object.entries(properties.metadata ?? {}).map(([name, value]) => [name.toLowerCase(), value]),
  );
  // A blob with content is a file whatever its metadata claims: its bytes must not be hidden.
  const directory = ResourceType === 'directory' || (size === 0 && mark?.toLowerCase() === 'true');
  const { version, modified = new Date(0) } = storedOf(properties);
  return { key, size, modified, version, contentType, metadata, directory };
}

export function storedOf({ etag, lastModified }: Properties): Stored {
  // Headers quote the ETag, and listings do not.
  return { version: etag?.replaceAll('"', '') ?? '', modified: lastModified };
}

/** A version can come from the caller, so what no ETag could hold is replaced, and then matches nothing. */
export function etagOf(version: string | undefined): string | undefined {
  return version === undefined ? undefined : `"${version.replace(/[^!#-+\--~]/g, '?')}"`;
}

/** The options that every way of publishing a blob takes. */
export function publishOptions({ contentType, metadata, ifAbsent, ifVersion }: Attributes) {
  return {
    metadata,
    blobHttpHeaders: { blobContentType: contentType },
    modifiedAccessConditions: { ifNoneMatch: ifAbsent ? '*' : undefined, ifMatch: etagOf(ifVersion) },
  };
}
