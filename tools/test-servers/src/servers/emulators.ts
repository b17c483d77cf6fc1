import { join } from 'node:path';
import { installed } from '../cache.js';
import { freePort, run } from '../sandbox.js';
import type { Launcher } from './launcher.js';

const MOTO = '5.2.5';
const FAKE_GCS = '1.56.1';
const AZURITE = '3.35.0';

const installMoto = () =>
  installed(`moto-${MOTO}`, async (folder) => {
    await run('python3', ['-m', 'venv', folder]);
    await run(join(folder, 'bin/pip'), ['install', '--quiet', '--no-compile', `moto[server]==${MOTO}`]);
  });

/** Quicker to build: no debugging data, and no gRPC extras of the client library, which the server never uses. */
const GO_FLAGS = ['-tags=disable_grpc_modules', '-gcflags=all=-dwarf=false', '-ldflags=-s -w'];

const installFakeGcs = () =>
  installed(`fake-gcs-server-${FAKE_GCS}`, (folder) =>
    run('go', ['install', ...GO_FLAGS, `github.com/fsouza/fake-gcs-server@v${FAKE_GCS}`], {
      GOBIN: folder,
      GOGC: '400',
    }),
  );

const installAzurite = () =>
  installed(`azurite-${AZURITE}`, (folder) =>
    run('npm', ['install', '--prefix', folder, '--ignore-scripts', '--no-audit', `azurite@${AZURITE}`]),
  );

export const moto: Launcher = {
  needs: [['python3', '-c', 'import ensurepip, venv']],
  remedy: 'install Python 3 with venv (Debian: apt-get install python3-venv)',
  install: installMoto,
  async start(sandbox) {
    const venv = await installMoto();
    const port = await freePort();
    sandbox.spawn(join(venv, 'bin/python'), ['-m', 'moto.server', '--host', '127.0.0.1', '--port', `${port}`], {
      // Larger objects go to disk instead of memory.
      MOTO_S3_DEFAULT_KEY_BUFFER_SIZE: `${2 ** 20}`,
      TMPDIR: sandbox.folder,
    });
    return sandbox.endpoint(port);
  },
};

export const gcs: Launcher = {
  // A Go that knows this variable fetches the newer toolchain that the server asks for.
  needs: [['sh', '-c', 'test -n "$(go env GOTOOLCHAIN)"']],
  remedy: 'install Go 1.21 or newer (https://go.dev/dl)',
  install: installFakeGcs,
  hasTls: true,
  async start(sandbox, tls) {
    const bin = await installFakeGcs();
    const port = await freePort();
    const ports = tls
      ? `-scheme both -port-http ${port} -port ${tls.port} -cert-location ${tls.cert} -private-key-location ${tls.key}`
      : `-scheme http -port ${port}`;
    // Its disk backend has no generations. A public host without a port also matches requests through a proxy.
    const flags = `${ports} -host 127.0.0.1 -public-host 127.0.0.1 -backend memory -log-level error`;
    sandbox.spawn(join(bin, 'fake-gcs-server'), flags.split(' '), { GOMEMLIMIT: '3GiB' });
    return sandbox.endpoint(port);
  },
};

export const azurite: Launcher = {
  needs: [],
  install: installAzurite,
  async start(sandbox) {
    const prefix = await installAzurite();
    const port = await freePort();
    const flags = `--blobHost 127.0.0.1 --blobPort ${port} --silent --skipApiVersionCheck --disableTelemetry`;
    sandbox.spawn(process.execPath, [join(prefix, 'node_modules/.bin/azurite-blob'), ...flags.split(' ')]);
    return sandbox.endpoint(port);
  },
};
