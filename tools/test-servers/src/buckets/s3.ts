import { createHash } from 'node:crypto';
import { AwsClient } from 'aws4fetch';
import { type Buckets, bodyOf, elements } from './buckets.js';

export interface S3Account {
  accessKeyId: string;
  secretAccessKey: string;
  region?: string;
}

export const LOCAL_KEYS: S3Account = { accessKeyId: 'testkey', secretAccessKey: 'testsecret' };

export function s3Buckets(endpoint: string, account = LOCAL_KEYS): Buckets {
  const region = account.region ?? 'us-east-1';
  const client = new AwsClient({ ...account, region, service: 's3', retries: 2 });
  const send = (method: string, path: string, init?: RequestInit) =>
    bodyOf(client.fetch(`${endpoint}/${path}`, { method, ...init }));

  async function abortUploads(bucket: string): Promise<void> {
    for (const upload of elements(await send('GET', `${bucket}?uploads`), 'Upload')) {
      const [key, id] = ['Key', 'UploadId'].map((tag) => encodeURIComponent(unescapeXml(elements(upload, tag).join())));
      await send('DELETE', `${bucket}/${key}?uploadId=${id}`);
    }
  }

  async function deleteObjects(bucket: string): Promise<void> {
    // A key that cannot be deleted comes back on each page.
    for (let previous = ''; ; ) {
      const keys = elements(await send('GET', `${bucket}?list-type=2`), 'Key');
      const body = `<Delete>${keys.map((key) => `<Object><Key>${key}</Key></Object>`).join('')}</Delete>`;
      if (keys.length === 0 || body === previous) return;
      const headers = { 'content-md5': createHash('md5').update(body).digest('base64'), 'content-type': 'text/xml' };
      await send('POST', `${bucket}?delete`, { body, headers });
      previous = body;
    }
  }

  return {
    config: (origin) => ({
      's3.endpoint': origin,
      's3.access-key': account.accessKeyId,
      's3.secret-key': account.secretAccessKey,
      ...(account.region && { 's3.region': region, 's3.path-style-access': 'true' }),
    }),
    uri: (bucket) => `s3://${bucket}`,
    create: (bucket) => send('PUT', bucket),
    list: async () => elements(await send('GET', ''), 'Name'),
    async remove(bucket) {
      await deleteObjects(bucket);
      await abortUploads(bucket);
      await send('DELETE', bucket);
    },
  };
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

function unescapeXml(text: string): string {
  return text.replace(/&(#?)(\w+);/g, (entity, numeric, name) =>
    numeric ? String.fromCodePoint(Number(`0${name}`)) : (ENTITIES[name] ?? entity),
  );
}
