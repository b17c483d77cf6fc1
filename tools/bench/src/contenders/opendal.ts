import { createRequire } from 'node:module';
import { MiB } from '../job.js';
import { type Connect, s3Access } from '../worker/client.js';

export const tuned: Connect = (job) => {
  const { Operator } = createRequire(`${job.home}/`)('opendal');
  const { bucket, endpoint, region, credentials } = s3Access(job);
  const operator = new Operator('s3', {
    bucket,
    endpoint,
    region,
    access_key_id: credentials.accessKeyId,
    secret_access_key: credentials.secretAccessKey,
    disable_config_load: 'true',
    disable_ec2_metadata: 'true',
  });
  const { concurrency: concurrent, partMiB } = job.tuning;
  const chunk = partMiB * MiB;
  return {
    // Its Node stream would cross into native code for every 16 KiB, into a new buffer each time.
    async *read(key) {
      const reader = await operator.reader(key, { concurrent, chunk, prefetch: concurrent });
      const buffer = Buffer.allocUnsafe(chunk);
      for (let length = await reader.read(buffer); length > 0n; length = await reader.read(buffer)) {
        yield buffer.subarray(0, Number(length));
      }
    },
    async write(key, source) {
      const writer = await operator.writer(key, { concurrent, chunk: BigInt(chunk) });
      for await (const bytes of source) await writer.write(bytes);
      await writer.close();
    },
    get: (key) => operator.read(key),
    put: (key, bytes) => operator.write(key, bytes),
  };
};
