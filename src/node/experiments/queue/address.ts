import { isIP } from "node:net";
import { InputError } from "../../../core/errors.ts";

/** ioredis parses the address. This refuses what it would misread, in words that never repeat a password. */
export function checkAddress(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const databases = new Set([url?.pathname.slice(1), ...(url?.searchParams.getAll("db") ?? [])].filter(Boolean));
  const isRedis = url && /^rediss?:$/.test(url.protocol) && url.hostname !== "" && !url.hash;
  if (!isRedis || /%(?![\da-f]{2})/i.test(text) || ![...databases].every((name) => /^\d+$/.test(name ?? "")))
    throw new InputError(
      "the queue must be redis://[[user]:password@]host[:port][/database], with the password percent-encoded",
    );
  if (databases.size > 1)
    throw new InputError(`the queue names the databases ${[...databases].join(" and ")}: give one`);
  return url;
}

/** Hosted servers pick their certificate by the name, which Node does not send unasked. An address is no name. */
export function tlsFor({ protocol, hostname }: URL): { servername?: string } | undefined {
  if (protocol !== "rediss:") return undefined;
  return isIP(hostname.replace(/^\[|\]$/g, "")) ? {} : { servername: hostname };
}
