import { Socket } from 'node:net';
import { afterEach, expect } from 'vitest';

const allowed = new Set<string>();
const stopped: string[] = [];
const { connect } = Socket.prototype;

/*
 * Importing this file confines the test process to the loopback servers that its tests have named. Any other connection
 * fails before its name is looked up, so not even a broken host guard or a credential's default address gets out.
 */
Socket.prototype.connect = function (...args) {
  const options = Array.isArray(args[0]) ? args[0][0] : args[0];
  const address = `${options?.host}:${options?.port}`;
  if (allowed.has(address)) return connect.apply(this, args);
  stopped.push(address);
  process.nextTick(() => this.destroy(new Error(`the tests may not connect to ${address}`)));
  return this;
};

// A proxy or a command-line tool would connect on our behalf.
for (const name of Object.keys(process.env)) if (/^(https?|all|no)_proxy$/i.test(name)) delete process.env[name];
process.env.AZURE_TOKEN_CREDENTIALS = 'EnvironmentCredential';

afterEach(() => expect(takeStopped()).toEqual([]));

export function allow(url: string): void {
  const { host, hostname } = new URL(url);
  if (hostname !== '127.0.0.1') throw new Error(`${url} is not on loopback`);
  allowed.add(host);
}

export function takeStopped(): string[] {
  return stopped.splice(0);
}
