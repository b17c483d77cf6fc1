import { HttpResponse } from '@smithy/core/protocols';
import type { HttpRequest } from '@smithy/types';
import type { Settings } from '../config/bucket-config.js';
import { keys } from '../config/settings.js';
import { encodeQuery, type Query } from '../http/signer.js';
import type { Headers, Reply, Transport } from '../http/transport.js';

/** Takes the requests of the SDK's token clients over our connections, and so through the same proxy. */
export function requestHandler(transport: Transport, config: Settings, cancel?: AbortSignal) {
  return {
    async handle({ protocol, hostname, port, method, path, query, headers, body }: HttpRequest) {
      // Many requests may wait for this one, so it belongs to none of them and needs a limit of its own.
      const timeout = AbortSignal.timeout(config.get(keys.socketTimeout));
      const signal = cancel ? AbortSignal.any([cancel, timeout]) : timeout;
      const origin = `${protocol}//${hostname}${port ? `:${port}` : ''}`;
      const search = encodeQuery(query as Query);
      const request = { origin, method, path: search ? `${path}?${search}` : path, headers, body };
      const reply = await transport.send(request, { signal, alive() {} });
      // Ceph's STS words its refusals as S3 does, and the SDK would report them as "UnknownError".
      const text = reply.text.replace(/^(<\?xml[^>]*>\s*)?(<Error>.*)/s, '<ErrorResponse>$2</ErrorResponse>');
      return asResponse({ ...reply, text });
    },
  };
}

export function asResponse({ status, headers, text }: Reply): { response: HttpResponse } {
  return { response: new HttpResponse({ statusCode: status, headers: headers as Headers, body: Buffer.from(text) }) };
}
