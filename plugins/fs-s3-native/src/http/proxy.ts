import { type Dispatcher, EnvHttpProxyAgent, Pool } from 'undici';

/** Routes by `HTTPS_PROXY`, `HTTP_PROXY` and `NO_PROXY`. */
export function proxyAgent(options: Pool.Options): Dispatcher {
  return new EnvHttpProxyAgent({
    ...options,
    httpProxy: proxyUrl('http_proxy'),
    httpsProxy: proxyUrl('https_proxy'),
    // Most proxies tunnel only to port 443, so plain HTTP is forwarded instead.
    proxyTunnel: false,
    proxyTls: { timeout: options.connectTimeout },
    requestTls: { timeout: options.connectTimeout },
    factory: (origin, given) => new Pool(origin, { ...options, ...given }),
  });
}

/** As in curl, a bare `host:port` means http. */
function proxyUrl(variable: string): string {
  const written = process.env[variable] || process.env[variable.toUpperCase()] || '';
  return !written || written.includes('://') ? written : `http://${written}`;
}
