import type { Configuration } from '@plugfs/fs-core/plugin';
import { HttpResponse } from '@smithy/core/protocols';
import type { HttpRequest } from '@smithy/types';
import { encodeQuery, type Query } from '../http/signer.js';
import type { Headers, Reply, Transport } from '../http/transport.js';

/** Takes the requests of the SDK's token clients over our connections, and so through the same proxy. */
export function requestHandler(transport: Transport, config: Configuration, cancel?: AbortSignal) {
  return {
    async handle({ protocol, hostname, port, method, path, query, headers, body }: HttpRequest) {
      // A refusal may repeat the request.
      const webToken = typeof body === 'string' && new URLSearchParams(body).get('WebIdentityToken');
      for (const secret of [webToken, headers['x-amz-sso_bearer_token']]) if (secret) config.conceal(secret.trim());
      // Many requests may wait for this one, so it belongs to none of them and needs a limit of its own.
      const timeout = AbortSignal.timeout(transport.timeout);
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
