import { type Configuration, FileSystemError, type Setting } from '@plugfs/fs-core/plugin';
import { accountSettings, containerSas } from './settings.js';

/** Azure's storage domains, each with the service that signs its users in. */
const CLOUDS = new Map([
  ['core.windows.net', 'https://login.microsoftonline.com'],
  ['storage.azure.net', 'https://login.microsoftonline.com'],
  ['core.usgovcloudapi.net', 'https://login.microsoftonline.us'],
  ['core.chinacloudapi.cn', 'https://login.chinacloudapi.cn'],
]);

const AUTHORITY = /^(\$?[a-z0-9][a-z0-9-]*)@([a-z0-9-]+(?:\.[a-z0-9-]+)*(?::\d{1,5})?)$/;
const STORAGE_HOST = /^([a-z0-9-]+(?:\.z\d+|\.privatelink)?)\.(?:blob|dfs)\.(.+)$/;

/** A value, and the key under which it was found. */
export interface Found<T> {
  value: T;
  key: string;
}

/** The storage account behind a URI's authority, with the settings that apply to it and to that container. */
export class Account {
  readonly name: string;
  readonly container: string;
  readonly host: string;
  readonly blobHost: string;
  /** Left out for a host that is not Azure's. */
  readonly signInService: string | undefined;
  /** The URI's own host first, then its `blob` or `dfs` twin. */
  readonly #hosts: string[];

  constructor(
    readonly config: Configuration,
    readonly scheme: string,
    authority: string,
  ) {
    const [, container, host] = AUTHORITY.exec(authority.toLowerCase()) ?? [];
    if (!container || !host) {
      const form = `${scheme}://<container>@<account>.${this.isWasb ? 'blob' : 'dfs'}.core.windows.net/<path>`;
      // What stands before the @ is not quoted: it may be a password.
      throw new FileSystemError('EINVAL', '', `an Azure URI has the form ${form}`);
    }
    const [, front, domain] = STORAGE_HOST.exec(host) ?? [];
    this.name = host.replace(/[.:].*/, '').replace(/-secondary$/, '');
    this.container = container;
    this.host = host;
    this.blobHost = domain ? `${front}.blob.${domain}` : host;
    this.signInService = CLOUDS.get(domain ?? '');
    this.#hosts = domain ? [...new Set([host, this.blobHost, `${front}.dfs.${domain}`])] : [host];
  }

  get isWasb(): boolean {
    return this.scheme.startsWith('wasb');
  }

  /**
   * Whether any key is set for this very host. `fs.azure.sas.fixed.token.<container>.<host>` does not count:
   * one that was set for `gateway.example.com` reads just as well as the container `gateway` of `example.com`.
   */
  get isConfigured(): boolean {
    const settings = Object.values<Setting<unknown>>(accountSettings);
    return Boolean(this.#wasbSas()) || settings.some((setting) => this.own(setting));
  }

  withContainer(container: string): Account {
    return new Account(this.config, this.scheme, `${container}@${this.host}`);
  }

  /** The value for this account, else the one for all accounts. */
  find<T>(setting: Setting<T>): Found<T> | undefined {
    return this.own(setting) ?? this.#read(setting, setting.key);
  }

  /** The value that is set for this account in particular. */
  own<T>(setting: Setting<T>): Found<T> | undefined {
    return this.#byHost(setting, `${setting.key}.<host>`);
  }

  /** The SAS that is set for this container in particular, in either spelling. */
  sas(): Found<string> | undefined {
    const { fixedSas } = accountSettings;
    return this.#wasbSas() ?? this.#byHost(fixedSas, `${fixedSas.key}.<container>.<host>`);
  }

  misconfigured(problem: string): FileSystemError {
    return new FileSystemError('ERR_CONFIG', `${this.scheme}://${this.container}@${this.host}`, problem);
  }

  #wasbSas(): Found<string> | undefined {
    // A URI such as `wasbs://fixed@token` spells another setting's key.
    const spellsOtherKey = /^(fixed\.token|token\.provider\.type)(\.|$)/.test(`${this.container}.${this.host}`);
    return spellsOtherKey ? undefined : this.#byHost(containerSas, containerSas.key);
  }

  #byHost<T>(setting: Setting<T>, pattern: string): Found<T> | undefined {
    const forContainer = pattern.replace('<container>', () => this.container);
    for (const host of this.#hosts) {
      const found = this.#read(setting, forContainer.replace('<host>', host));
      if (found) return found;
    }
    return undefined;
  }

  /** One spelling at a time, since the most specific key wins whichever source it is in. */
  #read<T>(setting: Setting<T>, key: string): Found<T> | undefined {
    const value = this.config.get({ ...setting, key, aliases: [key.slice('fs.'.length)] });
    return value === undefined ? undefined : { value, key };
  }
}
