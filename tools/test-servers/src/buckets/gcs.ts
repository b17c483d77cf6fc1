import { type Buckets, bodyOf } from './buckets.js';

export function gcsBuckets(endpoint: string): Buckets {
  const send = (method: string, path: string, body?: string) =>
    bodyOf(fetch(`${endpoint}/storage/v1/b${path}`, { method, body }));
  const names = async (path: string): Promise<string[]> =>
    JSON.parse(await send('GET', path)).items?.map((item: { name: string }) => item.name) ?? [];

  return {
    config: (origin) => ({ 'gs.storage.root.url': origin, 'gs.auth.type': 'UNAUTHENTICATED' }),
    uri: (bucket) => `gs://${bucket}`,
    create: (name) => send('POST', '', JSON.stringify({ name })),
    list: () => names(''),
    async remove(bucket) {
      for (const name of await names(`/${bucket}/o`)) await send('DELETE', `/${bucket}/o/${encodeURIComponent(name)}`);
      await send('DELETE', `/${bucket}`);
    },
  };
}
