import { createFileSystems } from '@plugfs/fs-core';
import { conformanceSuite, readBody, startFaultProxy } from '@plugfs/fs-testkit';
import { testServer } from '@plugfs/test-servers';
import { afterAll, describe, it } from 'vitest';
import plugin from '../dist/index.js';
import { errorXml, refuse } from './support.js';

/** Each key is on and off, and each strategy runs. Ceph cannot go back in a multipart upload: `auto` picks `staged`. */
const RUNS = [
  ['moto', { async: true, bulkCopy: false, strategy: 'multipart' }],
  ['moto', { async: false, bulkCopy: true, strategy: 'staged' }],
  ['ceph', { async: true, bulkCopy: true, strategy: 'auto' }],
  ['s3-external', { async: true, bulkCopy: true, strategy: 'auto' }],
] as const;

/** The external server may be MinIO, which has no empty segments. */
const REFUSED_NAMES = { moto: /\n/, 's3-external': /\/\// };

/** Turns two of moto's own failures into answers of S3. */
async function mendedMoto(endpoint) {
  const proxy = await startFaultProxy(endpoint);
  afterAll(() => proxy.close());
  // Its router knows no path with a line feed.
  proxy.on(/^\w+ [^?]*%0A/, refuse(400, 'InvalidURI'));
  // It crashes on a part for an upload that is over.
  proxy.on(/^PUT .*uploadId=/, async (_request, next) => {
    const reply = await next();
    return reply.status === 500 && (await readBody(reply)) ? { status: 404, body: errorXml('NoSuchUpload') } : reply;
  });
  return proxy.endpoint;
}

for (const [name, { async, bulkCopy, strategy }] of RUNS) {
  const server = testServer(name);
  if (!server) continue;
  const reach = server.config(name === 'moto' ? await mendedMoto(server.endpoint) : server.endpoint);
  const keys = { 's3.async.enabled': async, 's3.bulk-copy.enabled': bulkCopy, 's3.recoverable.strategy': strategy };
  conformanceSuite({
    describe,
    it,
    name: `S3 on ${name}, async ${async}, bulk copy ${bulkCopy}, ${strategy}`,
    createRoot: () => server.createBucket(),
    createFileSystems: (config) => createFileSystems({ plugins: [plugin], config: { ...reach, ...keys, ...config } }),
    refusesName: (candidate) => REFUSED_NAMES[name]?.test(candidate) ?? false,
  });
}
