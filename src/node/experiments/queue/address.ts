import { isIP } from "node:net";
import { InputError } from "../../../core/errors.ts";

export interface Address {
  /** Safe to print. */
  label: string;
  options: { host: string; port: number; db: number; username?: string; password?: string; tls?: object };
}

/** Its messages never repeat the text, which may hold a password. */
export function parseAddress(text: string): Address {
  try {
    const url = new URL(text);
    const db = Number(url.pathname.slice(1));
    if (!/^rediss?:$/.test(url.protocol) || url.hostname === "" || !Number.isInteger(db) || url.hash) throw new Error();
    const port = Number(url.port || 6379);
    const host = url.hostname.replace(/^\[|\]$/g, "");
    return {
      label: `${url.hostname}:${port}`,
      options: {
        host,
        port,
        db,
        username: decodeURIComponent(url.username) || undefined,
        password: decodeURIComponent(url.password) || process.env.LAMBDAPERM_REDIS_PASSWORD,
        // Hosted servers pick their certificate by the name, which Node does not send unasked. An address is no name.
        tls: url.protocol === "rediss:" ? { servername: isIP(host) ? undefined : host } : undefined,
      },
    };
  } catch {
    throw new InputError(
      "the queue must be redis://[[user]:password@]host[:port][/database], with the password percent-encoded",
    );
  }
}
