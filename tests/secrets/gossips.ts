import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { faults, readBody, startFaultProxy } from '@plugfs/fs-testkit';
import { onTestFinished } from 'vitest';

/* Servers that repeat what they were sent in their errors, as S3 does with a token that it refuses. */

export const ECHO = 'you sent';

const asXml = (message) => message.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function echoOf({ url, headers }, body = '') {
  const telling = Object.entries(headers).filter(([name]) => /authorization|token|secret/.test(name));
  const sent = [...telling.map(([, value]) => value), body, url.replace(/^[^?]*/, '')].join(' ');
  return `${ECHO} ${sent} that is ${decodeURIComponent(sent)}`;
}

function refusal(status, code, echo, json) {
  if (json) {
    return {
      status,
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ error: { message: echo } }),
    };
  }
  const body = `<Error><Code>${code}</Code><Message>${asXml(echo)}</Message><Token-0>${asXml(echo)}</Token-0></Error>`;
  return { status, headers: { 'content-type': 'application/xml', 'x-ms-error-code': code }, body };
}

const refuse = (status, code) => async (request) => {
  await readBody(request);
  return refusal(status, code, echoOf(request), request.path.includes('/storage/v1/'));
};

/** What the store does with each request for a name that holds `fault-<key>`. */
export const STORE_FAULTS = {
  invalid: refuse(400, 'InvalidArgument'),
  expired: refuse(400, 'ExpiredToken'),
  unknown: refuse(401, 'InvalidAuthenticationInfo'),
  denied: refuse(403, 'SignatureDoesNotMatch'),
  missing: refuse(404, 'NoSuchBucket'),
  conflict: refuse(409, 'OperationAborted'),
  changed: refuse(412, 'PreconditionFailed'),
  broken: refuse(500, 'InternalError'),
  busy: refuse(503, 'SlowDown'),
  page: (request) => faults.answer(502, `<html>${echoOf(request)}`, { 'content-type': 'text/html' })(request),
  garbled: (request) => faults.answer(200, `${echoOf(request)}<{`, { 'content-type': 'application/xml' })(request),
  moved: (request) => faults.answer(307, '', { location: request.url })(request),
  dropped: faults.dropRequest(),
  silent: faults.stall(),
};

/** Stands in front of `server`, and takes any credentials. */
export async function gossipingStore(server) {
  const proxy = await startFaultProxy(server.endpoint);
  onTestFinished(() => proxy.close());
  if (server.name === 'azurite') proxy.on('*', signedForAzurite(server));
  for (const [name, fault] of Object.entries(STORE_FAULTS)) proxy.on(new RegExp(`fault-${name}`), fault);
  return proxy;
}

/** Azurite checks credentials, so the planted ones are swapped for a signature that it takes. */
function signedForAzurite(server) {
  const [, key] = Object.entries(server.config()).find(([name]) => name.includes('account.key'));
  const grant = { sp: 'rwdlac', ss: 'b', srt: 'sco', se: '2999-01-01T00:00:00Z', sv: '2019-12-12' };
  const signed = `devstoreaccount1\n${grant.sp}\n${grant.ss}\n${grant.srt}\n\n${grant.se}\n\n\n${grant.sv}\n`;
  const sig = createHmac('sha256', Buffer.from(key, 'base64')).update(signed).digest('base64');
  return ({ path, query, headers: { authorization: _planted, ...headers } }, next) => {
    const url = `${path}?${new URLSearchParams({ ...Object.fromEntries(query), ...grant, sig })}`;
    return next({ url, headers });
  };
}

/** STS, a container's credentials endpoint and an OAuth server in one. A path under /refuse or /garble fails. */
export async function gossipingTokenService(planted) {
  const issued = () => ({
    AccessKeyId: planted.word('issued access key'),
    SecretAccessKey: planted.secret('issued secret key'),
    SessionToken: planted.secret('issued token'),
    Expiration: new Date(Date.now() + 3_600_000).toISOString(),
  });

  function answer(request, body) {
    const action = new URLSearchParams(body).get('Action');
    const echo = echoOf(request, body);
    if (request.url.startsWith('/refuse')) {
      const oauth = JSON.stringify({ error: 'invalid_grant', error_description: echo, Code: 'No', Message: echo });
      return [400, action ? `<ErrorResponse>${refusal(400, 'AccessDenied', echo).body}</ErrorResponse>` : oauth];
    }
    const credentials = issued();
    const { SessionToken: token } = credentials;
    const fields = Object.entries(credentials).map(([name, value]) => `<${name}>${value}</${name}>`);
    const whole = action
      ? `<${action}Response><${action}Result><Credentials>${fields.join('')}</Credentials></${action}Result></${action}Response>`
      : JSON.stringify({ access_token: token, token_type: 'Bearer', expires_in: 3600, ...credentials, Token: token });
    // A parser's message quotes the text around the place where it stopped.
    const garbled = whole.replace(action ? `${token}<` : `"${token}`, token);
    return [200, request.url.startsWith('/garble') ? garbled : whole];
  }

  const service = { url: '', requests: 0 };
  const server = createServer(async (request, response) => {
    service.requests++;
    const [status, body] = answer(request, await text(request));
    response.writeHead(status, { 'content-type': body.startsWith('<') ? 'text/xml' : 'application/json' }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  service.url = `http://127.0.0.1:${server.address().port}`;
  return service;
}
