import { invalidOption, orDefault, readInteger, readOptions } from "conformal-core/internal";

/** Where a Redis server is, for what a URL cannot say. Give `host` or `path`. */
export interface RedisOptions {
  /** Its host name or IP address. */
  host?: string;
  /** Its port. Default 6379. */
  port?: number;
  /** Its Unix socket, in place of `host` and `port`. */
  path?: string;
  /** The user to log in as. */
  username?: string;
  /** The password. No message ever shows it. */
  password?: string;
  /** The database number. Default 0. */
  db?: number;
  /** Connects over TLS, with these options of `node:tls`. `{}` gives the defaults. */
  tls?: object;
}

/** Where a client and its workers meet. */
export interface QueueOptions {
  /** A `redis://` or `rediss://` URL, or options. There is no default. */
  connection: string | URL | RedisOptions;
  /** Keeps the workers of different models apart on one server. Default `"default"`. */
  name?: string;
}

export interface Address {
  readonly redis: RedisOptions;
  /** The server, without its password. */
  readonly shown: string;
  readonly name: string;
}

const EXAMPLE = 'a URL such as "redis://127.0.0.1:6379"';

/** No message repeats a text that it refuses, since that may be a misplaced URL with a password. */
export function readAddress(options: unknown, owner: string, ...others: string[]): Address {
  if (typeof options === "string") throw invalidOption(`${owner} takes { connection }, not text.`);
  const known = ["connection", "name", ...others];
  const { connection, name: given } = readOptions(options, owner, known);
  const name = orDefault(given, "default");
  if (typeof name !== "string" || !/^[\w.-]{1,100}$/.test(name)) {
    throw invalidOption("name", "must be 1 to 100 letters, digits, dots, hyphens or underscores.");
  }
  if (connection === undefined) throw invalidOption("connection", `is missing. Give ${EXAMPLE}.`);
  const isUrl = typeof connection === "string" || connection instanceof URL;
  const redis = readRedisOptions(isUrl ? optionsIn(String(connection)) : connection);
  return { redis, name, shown: redis.path ?? `${redis.host}:${redis.port}` };
}

function optionsIn(text: string): RedisOptions {
  const refusal = invalidOption(
    "The Redis URL must have the form redis://[user:password@]host[:port][/db], or rediss:// for TLS.",
  );
  if (!/^rediss?:\/\//i.test(text) || !URL.canParse(text)) throw refusal;
  const { protocol, hostname, port, pathname, search, hash, username, password } = new URL(text);
  if (!hostname || search || hash || !/^(\/\d*)?$/.test(pathname)) throw refusal;
  try {
    return {
      host: hostname.replace(/^\[(.*)\]$/, "$1"),
      port: port ? Number(port) : undefined,
      username: decodeURIComponent(username) || undefined,
      password: decodeURIComponent(password) || undefined,
      db: Number(pathname.slice(1)),
      tls: protocol === "rediss:" ? {} : undefined,
    };
  } catch {
    throw refusal;
  }
}

function readRedisOptions(value: unknown): RedisOptions {
  const texts = ["host", "path", "username", "password"];
  const options = readOptions(value, "connection", [...texts, "port", "db", "tls"]);
  for (const name of texts) {
    if (options[name] === undefined || typeof options[name] === "string") continue;
    throw invalidOption(`connection.${name}`, "must be text.");
  }
  const { host, path, port, db, tls } = options;
  const holdsUrl = /[/@]/.test(String(host)) || String(path).includes("://");
  if (holdsUrl || (path ? host !== undefined || port !== undefined : !host)) {
    throw invalidOption("connection", `must have either a host or a path, or be ${EXAMPLE}.`);
  }
  if (tls !== undefined && (typeof tls !== "object" || tls === null)) {
    throw invalidOption("connection.tls", "must be an object, such as {}.");
  }
  return {
    ...options,
    port: readInteger(orDefault(port, 6379), "connection.port", 1, 65_535),
    db: readInteger(orDefault(db, 0), "connection.db", 0),
  };
}
