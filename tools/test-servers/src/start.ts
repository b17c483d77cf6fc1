import type { Certificate } from './certificate.js';
import { isolateFromClouds } from './environment.js';
import type { Endpoints, LocalName } from './names.js';
import { canRun, freePort, Sandbox } from './sandbox.js';
import { ceph } from './servers/ceph.js';
import { azurite, gcs, moto } from './servers/emulators.js';
import type { Launcher } from './servers/launcher.js';
import { minio } from './servers/minio.js';
import { connect, publishEndpoints, type TestServer } from './test-server.js';

const LAUNCHERS: Record<LocalName, Launcher> = { moto, ceph, minio, gcs, azurite };

export const LOCAL_NAMES = Object.keys(LAUNCHERS) as LocalName[];

export interface Servers extends Partial<Record<LocalName, TestServer>> {
  readonly endpoints: Endpoints;
  /** Of those that were given a certificate, and can serve TLS beside plain HTTP. */
  readonly tlsEndpoints: Endpoints;
  /** The file that each writes its log to. */
  readonly logs: Partial<Record<LocalName, string>>;
  /** The servers that this machine cannot run, and how to get them. */
  readonly skipped: { name: LocalName; remedy: string }[];
  stop(): Promise<void>;
}

/**
 * Starts fresh servers, which `testServer` then finds in this process and in its children.
 * A server whose runtime is missing is skipped. Any other failure stops them all.
 */
export async function startServers(
  names: readonly string[] = LOCAL_NAMES,
  certificate?: Certificate,
): Promise<Servers> {
  const wanted = localNames(names);
  isolateFromClouds();
  const sandboxes: Sandbox[] = [];
  const stop = async () => void (await Promise.all(sandboxes.map((sandbox) => sandbox.stop())));
  const servers: Servers = { endpoints: {}, tlsEndpoints: {}, logs: {}, skipped: [], stop };

  async function start(name: LocalName): Promise<void> {
    const launcher = LAUNCHERS[name];
    if (!(await canRun(launcher.needs))) return void servers.skipped.push({ name, remedy: launcher.remedy ?? '' });
    const sandbox = new Sandbox();
    sandboxes.push(sandbox);
    const tls = certificate && launcher.hasTls ? { ...certificate, port: await freePort() } : undefined;
    const endpoint = await launcher.start(sandbox, tls).catch((cause: Error) => {
      throw new Error(`Cannot start ${name}: ${cause.message}`);
    });
    servers.endpoints[name] = endpoint;
    if (tls) servers.tlsEndpoints[name] = `https://127.0.0.1:${tls.port}`;
    servers.logs[name] = sandbox.log;
    servers[name] = connect(name, endpoint);
  }

  const failure = (await Promise.allSettled(wanted.map(start))).find((result) => result.status === 'rejected');
  if (failure) {
    await stop();
    throw failure.reason;
  }
  publishEndpoints(servers.endpoints);
  return servers;
}

/** Fetches every server that this machine can run, and starts none. */
export async function installServers(): Promise<void> {
  await Promise.all(
    Object.values(LAUNCHERS).map(async (launcher) => (await canRun(launcher.needs)) && launcher.install?.()),
  );
}

export function localNames(names: readonly string[]): LocalName[] {
  const unknown = names.find((name) => !Object.hasOwn(LAUNCHERS, name));
  if (unknown) throw new Error(`There is no server called ${unknown}; choose from ${LOCAL_NAMES.join(', ')}`);
  return LOCAL_NAMES.filter((name) => names.includes(name));
}
