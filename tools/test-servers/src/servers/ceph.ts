import { randomUUID } from 'node:crypto';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { LOCAL_KEYS } from '../buckets/s3.js';
import { freePort, run } from '../sandbox.js';
import type { Launcher, TlsPort } from './launcher.js';

/** A one-node cluster in memory, behind the RADOS Gateway: a real S3 server, which checks signatures. */
export const ceph: Launcher = {
  needs: ['radosgw', 'ceph-mon', 'ceph-osd'].map((daemon) => [daemon, '--version']),
  remedy: 'install Ceph (Debian: apt-get install --no-install-recommends radosgw ceph-mon ceph-osd)',
  hasTls: true,
  async start(sandbox, tls) {
    const { folder } = sandbox;
    const cluster = { folder, id: randomUUID(), monitor: `[v2:127.0.0.1:${await freePort()}]`, port: await freePort() };
    const env = { CEPH_CONF: join(folder, 'ceph.conf') };
    await writeFile(env.CEPH_CONF, configuration(cluster, tls));
    for (const daemon of ['mon', 'osd', 'rgw']) await mkdir(join(folder, daemon));

    const monmap = join(folder, 'monmap');
    await run('monmaptool', ['--create', '--fsid', cluster.id, '--addv', 'a', cluster.monitor, monmap], env);
    await run('ceph-mon', ['--id', 'a', '--mkfs', '--monmap', monmap], env);
    sandbox.spawn('ceph-mon', ['--id', 'a', '--foreground'], env);

    const disk = randomUUID();
    await run('ceph', ['osd', 'new', disk], env);
    await run('ceph-osd', ['--id', '0', '--mkfs', '--osd-uuid', disk], env);
    sandbox.spawn('ceph-osd', ['--id', '0', '--foreground'], env);

    sandbox.spawn('radosgw', ['--name', 'client.rgw', '--foreground'], env);
    const endpoint = await sandbox.endpoint(cluster.port);
    const user = ['--uid=test', '--display-name=test', '--caps=roles=*', '--max-buckets=0'];
    const keys = [`--access-key=${LOCAL_KEYS.accessKeyId}`, `--secret=${LOCAL_KEYS.secretAccessKey}`];
    await run('radosgw-admin', ['user', 'create', ...user, ...keys], env);
    return endpoint;
  },
};

function configuration(cluster: { folder: string; id: string; monitor: string; port: number }, tls?: TlsPort) {
  const { folder, id, monitor, port } = cluster;
  const secure = tls
    ? ` ssl_endpoint=127.0.0.1:${tls.port} ssl_certificate=${tls.cert} ssl_private_key=${tls.key}`
    : '';
  return `[global]
fsid = ${id}
mon_host = ${monitor}
public_addr = 127.0.0.1
cluster_addr = 127.0.0.1
client_mount_timeout = 60
auth_client_required = none
auth_cluster_required = none
auth_service_required = none
ms_mon_client_mode = crc

admin_socket =
run_dir = ${folder}
log_file = ${folder}/output.log
mon_cluster_log_file = ${folder}/cluster.log
mon_data = ${folder}/mon
mon_data_avail_crit = 0

osd_data = ${folder}/osd
osd_objectstore = memstore
memstore_device_bytes = ${12 * 2 ** 30}
osd_crush_chooseleaf_type = 0
osd_pool_default_size = 1
osd_pool_default_pg_autoscale_mode = off
osd_pool_default_pg_num = 4
osd_pool_default_pgp_num = 4

[client.rgw]
rgw_data = ${folder}/rgw
rgw_frontends = beast endpoint=127.0.0.1:${port}${secure}
# Deleted data is memory, so it is collected at once.
rgw_gc_obj_min_wait = 0
rgw_gc_processor_period = 5
rgw_s3_auth_use_sts = true
rgw_sts_key = 0123456789abcdef
rgw_crypt_require_ssl = false
rgw_crypt_s3_kms_backend = testing
rgw_crypt_s3_kms_encryption_keys = test-key=${Buffer.alloc(32, 'k').toString('base64')}
`;
}
