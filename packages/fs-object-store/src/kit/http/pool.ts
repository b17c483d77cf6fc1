import { Connection, type Route } from './connection.js';
import { directly } from './direct-route.js';

/** Over all the buckets of a plugin, so that one that is no longer used does not keep its descriptors. */
const MAX_CONNECTIONS = 256;
/** Every idle connection, the longest unused first. */
const allIdle = new Map<Connection, Pool>();
let openConnections = 0;

/** The connections to one origin. The last one used goes out first, so that the others can expire. */
export class Pool {
  readonly #idle: Connection[] = [];

  static async open(origin: string, proxy: URL | undefined, idleTime: number, connectTimeout: number): Promise<Pool> {
    if (!proxy) return new Pool(origin, await directly(origin), idleTime);
    const { throughProxy } = await import('./proxy-route.js');
    return new Pool(origin, throughProxy(proxy, connectTimeout), idleTime);
  }

  private constructor(
    readonly origin: string,
    private readonly route: Route,
    private readonly idleTime: number,
  ) {}

  take(): Connection {
    const connection = this.#idle.pop();
    if (connection) {
      allIdle.delete(connection);
      return connection;
    }
    if (++openConnections > MAX_CONNECTIONS) {
      const [oldest] = allIdle.values();
      oldest?.closeIdle(1);
    }
    return new Connection(this.route, this.idleTime);
  }

  putBack(connection: Connection): void {
    this.#idle.push(connection);
    allIdle.set(connection, this);
  }

  discard(connection: Connection): void {
    openConnections--;
    connection.close();
  }

  closeIdle(count = Infinity): void {
    for (const connection of this.#idle.splice(0, count)) {
      allIdle.delete(connection);
      this.discard(connection);
    }
  }
}
