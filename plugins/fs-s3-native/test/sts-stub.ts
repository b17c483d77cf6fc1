import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { listen, signedWith } from './support.js';

/** Issues `session-1`, `session-2` and so on. Set `refusal` to an error code to turn callers away. */
export async function stubSts({ lifetime = 3_600_000 } = {}) {
  const sts = { endpoint: '', calls: [] as Record<string, string>[], refusal: '' };
  const server = createServer(async (request, response) => {
    const form = Object.fromEntries(new URLSearchParams(await text(request)));
    const number = sts.calls.push({ ...form, ...signedWith(request) });
    if (sts.refusal) {
      const error = `<Error><Code>${sts.refusal}</Code><Message>Not for you.</Message></Error>`;
      return void response.writeHead(403).end(`<ErrorResponse>${error}</ErrorResponse>`);
    }
    const credentials = `<Credentials>
      <AccessKeyId>session-${number}</AccessKeyId>
      <SecretAccessKey>session-secret-${number}</SecretAccessKey>
      <SessionToken>session-token-${number}</SessionToken>
      <Expiration>${new Date(Date.now() + lifetime).toISOString()}</Expiration>
    </Credentials>`;
    const { Action } = form;
    response.end(`<${Action}Response><${Action}Result>${credentials}</${Action}Result></${Action}Response>`);
  });
  sts.endpoint = `http://${await listen(server)}`;
  return sts;
}
