import { type ErrorCode, FileSystemError, messageOf } from '@plugfs/fs-core/plugin';
import type { Failure } from '../driver.js';

const CODES: Record<number, ErrorCode> = {
  304: 'ESTALE',
  400: 'EINVAL',
  401: 'EACCES',
  403: 'EACCES',
  404: 'ENOENT',
  405: 'ENOTSUP',
  408: 'ETIMEDOUT',
  412: 'ESTALE',
  416: 'EINVAL',
  501: 'ENOTSUP',
};

const NETWORK_HINTS: [reason: RegExp, hint: string, retry: Failure['retry']][] = [
  [/^ECONNREFUSED$/, 'check the endpoint, and that the server is running', 'transient'],
  [/^(ENOTFOUND|EAI_AGAIN)$/, 'check the host name in the endpoint or the URI', 'transient'],
  [/CERT|SELF_SIGNED|UNABLE_TO_VERIFY/, 'to trust a private authority, set NODE_EXTRA_CA_CERTS', false],
  [/WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG/, 'if the server speaks plain HTTP, give an http:// endpoint', false],
];

/** What a driver's error boils down to. It stands in for that error as `cause`, since an SDK's may hold secrets. */
export class RequestFailure extends Error {
  override readonly name = 'RequestFailure';
  readonly code: ErrorCode;
  readonly status: number | undefined;
  readonly reason: string | undefined;
  readonly retry: NonNullable<Failure['retry']>;

  constructor({ message, status, reason, code, retry }: Failure) {
    super(message);
    this.code = code ?? CODES[status ?? 0] ?? 'EIO';
    this.status = status;
    this.reason = reason;
    this.retry = retry ?? retryFor(status ?? 0);
  }

  toError(uri: string, attempts = 1): FileSystemError {
    const facts = [this.status, this.reason].filter((fact) => fact && !this.message.includes(String(fact)));
    if (attempts > 1) facts.push(`after ${attempts} attempts`);
    const problem = facts.length > 0 ? `${this.message} (${facts.join(', ')})` : this.message;
    const unexplained = this.code === 'EACCES' && !/credential/i.test(problem);
    const advice = unexplained ? '; check the credentials and what they permit' : '';
    return new FileSystemError(this.code, uri, problem + advice, { cause: this });
  }
}

function retryFor(status: number): NonNullable<Failure['retry']> {
  if (status === 429 || status === 503) return 'throttled';
  return status === 408 || (status >= 500 && status !== 501) ? 'transient' : false;
}

/** For whatever is not the store's answer. */
export function networkFailure(error: unknown): Failure {
  const chain = [error, (error as Error | undefined)?.cause] as ({ code?: unknown } | undefined)[];
  const reason = chain.map((link) => link?.code).find((code) => typeof code === 'string');
  const [, hint, retry = 'transient'] = NETWORK_HINTS.find(([pattern]) => pattern.test(reason ?? '')) ?? [];
  const message = `${messageOf(error).trim() || 'the connection failed'}${hint ? `; ${hint}` : ''}`;
  return { message, reason, retry, code: /TIMEOUT|TIMEDOUT/.test(reason ?? '') ? 'ETIMEDOUT' : 'EIO' };
}

export function failureOf(error: unknown): RequestFailure | undefined {
  return error instanceof FileSystemError && error.cause instanceof RequestFailure ? error.cause : undefined;
}

/** The same failure, explained by someone who knows what the request was for. */
export function reworded(error: unknown, code: ErrorCode, uri: string, problem: string): FileSystemError {
  const cause = failureOf(error);
  return new FileSystemError(code, uri, cause ? `${problem} (${cause.reason ?? cause.message})` : problem, { cause });
}
