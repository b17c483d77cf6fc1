import { createHmac } from 'node:crypto';
import { type Buckets, bodyOf, elements } from './buckets.js';

// Azurite's built-in account, whose key is the same everywhere and is printed in its manual.
const ACCOUNT = 'devstoreaccount1';
const KEY = 'Eby8vdM02xNOcqFlqUwJPLlmEtlCDXJ1OUzFT50uSRZ6IFsuFq2UVErCz4I6tq/K1SZFPTOtr/KBHBeksoGMGw==';
const HOST = `${ACCOUNT}.blob.core.windows.net`;

export function azureBuckets(endpoint: string): Buckets {
  const send = (method: string, path: string) =>
    bodyOf(fetch(`${endpoint}/${ACCOUNT}/${path}&${accountSignature()}`, { method }));

  return {
    config: (origin) => ({ 'fs.azure.endpoint': `${origin}/${ACCOUNT}`, [`fs.azure.account.key.${HOST}`]: KEY }),
    uri: (container) => `wasbs://${container}@${HOST}`,
    create: (container) => send('PUT', `${container}?restype=container`),
    list: async () => elements(await send('GET', '?comp=list'), 'Name'),
    remove: (container) => send('DELETE', `${container}?restype=container`),
  };
}

function accountSignature(): URLSearchParams {
  const grant = { sp: 'rwdlc', ss: 'b', srt: 'sc', se: '2999-01-01T00:00:00Z', sv: '2019-12-12' };
  const signed = [ACCOUNT, grant.sp, grant.ss, grant.srt, '', grant.se, '', '', grant.sv, ''].join('\n');
  const sig = createHmac('sha256', Buffer.from(KEY, 'base64')).update(signed).digest('base64');
  return new URLSearchParams({ ...grant, sig });
}
