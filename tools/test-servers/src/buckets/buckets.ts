/** One service's buckets, managed over plain HTTP so that a fault in plugfs cannot break the set-up of its tests. */
export interface Buckets {
  /** The plugfs keys that reach the service at `origin`. */
  config(origin: string): Record<string, string>;
  uri(bucket: string): string;
  create(bucket: string): Promise<unknown>;
  list(): Promise<string[]>;
  /** Removes the bucket with all that is in it. */
  remove(bucket: string): Promise<unknown>;
}

export async function bodyOf(request: Promise<Response>): Promise<string> {
  const response = await request;
  const body = await response.text();
  if (!response.ok) throw new Error(`${response.url.split('?')[0]} answered ${response.status}: ${body}`);
  return body;
}

/** The content of each `tag` element, still escaped. */
export function elements(xml: string, tag: string): string[] {
  return [...xml.matchAll(new RegExp(`<${tag}>(.*?)</${tag}>`, 'gs'))].map(([, content = '']) => content);
}
