import { unescape } from "node:querystring";
import { DEFAULT_TIMEOUT_SECONDS } from "../limits.ts";
import { GemProblem } from "../release.ts";
import type { Settings } from "../settings.ts";

/** The server to ask for a source's gems: the source itself, or its mirror. */
export interface Endpoint {
  /** It ends in a slash, and holds no credentials. */
  url: URL;
  /** The value of the `Authorization` header. */
  authorization?: string;
  timeoutSeconds: number;
}

/**
 * The servers to try, in order. If a source has a mirror, the source itself is asked only if `fallback_timeout` is set.
 */
export function endpointsFor(remote: string, settings: Settings): Endpoint[] {
  const source = httpUrlOf(remote);
  for (const name of ["all", source.href, source.hostname]) {
    const mirror = settings(`mirror.${name}`);
    if (!mirror) continue;
    const fallback = settings(`mirror.${name}.fallback_timeout`) ?? "false";
    const urls = ["false", "0"].includes(fallback) ? [httpUrlOf(mirror)] : [httpUrlOf(mirror), source];
    return urls.map((url) => endpointAt(url, settings));
  }
  return [endpointAt(source, settings)];
}

/**
 * As in Bundler, the credentials belong to the server that is asked. They come from its URL, or else from the setting
 * for its address, or else from the setting for its host.
 */
function endpointAt(withCredentials: URL, settings: Settings): Endpoint {
  const { origin, pathname, hostname, username, password } = withCredentials;
  const url = new URL(origin + pathname);
  const credentials = username ? `${username}:${password}` : (settings(url.href) ?? settings(hostname));
  const timeout = Number(settings("timeout"));
  return {
    url,
    ...(credentials && { authorization: basicAuthorization(credentials) }),
    timeoutSeconds: timeout > 0 ? timeout : DEFAULT_TIMEOUT_SECONDS,
  };
}

/** The setting is `USER:PASSWORD` or a token alone, escaped for `CGI.unescape`. */
function basicAuthorization(credentials: string): string {
  const pair = credentials.includes(":") ? credentials : `${credentials}:`;
  return `Basic ${Buffer.from(unescape(pair.replaceAll("+", " "))).toString("base64")}`;
}

function httpUrlOf(address: string): URL {
  if (!/^https?:/i.test(address) || !URL.canParse(address))
    throw new GemProblem("has a source that is not an HTTP URL");
  return new URL(address.endsWith("/") ? address : `${address}/`);
}
