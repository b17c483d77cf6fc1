import { Readable } from 'node:stream';
import { ContainerClient, StorageSharedKeyCredential } from '@azure/storage-blob';
import type { Connect } from '../worker/client.js';

export const stock: Connect = ({ bucket: { uri, config } }) => {
  const { username: name, host } = new URL(uri);
  const credential = new StorageSharedKeyCredential(
    host.slice(0, host.indexOf('.')),
    config[`fs.azure.account.key.${host}`] ?? '',
  );
  const container = new ContainerClient(`${config['fs.azure.endpoint']}/${name}`, credential);
  return {
    async *read(key) {
      yield* (await container.getBlobClient(key).download()).readableStreamBody as Readable;
    },
    write: (key, source) => container.getBlockBlobClient(key).uploadStream(Readable.from(source)),
  };
};
