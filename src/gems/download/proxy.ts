import type { Agent } from "node:http";
import { HttpProxyAgent } from "http-proxy-agent";
import { HttpsProxyAgent } from "https-proxy-agent";
import type { Environment } from "../settings.ts";

/** The agent that reaches `url` through the environment's proxy. Undefined where the connection is direct. */
export function proxyAgentFor(url: URL, env: Environment, signal: AbortSignal): Agent | undefined {
  const variable = (name: string): string | undefined => env[name] || env[name.toUpperCase()];
  const isSecure = url.protocol === "https:";
  // Unlike curl, RubyGems and Bundler use `http_proxy` for HTTPS too.
  const proxy = (isSecure && variable("https_proxy")) || variable("http_proxy");
  if (!proxy || (variable("no_proxy") ?? "").split(/[\s,]+/).some((pattern) => exempts(pattern, url))) return undefined;

  const address = proxy.includes("://") ? proxy : `http://${proxy}`;
  // If the proxy never answers, aborting the request does not close the connection to it. The signal does.
  return isSecure ? new HttpsProxyAgent(address, { signal }) : new HttpProxyAgent(address, { signal });
}

/** `example.com`, `.example.com` and `*.example.com` each cover that host and those below it. A port may follow. */
function exempts(pattern: string, { hostname, host }: URL): boolean {
  const domain = pattern.toLowerCase().replace(/^\*?\./, "");
  return pattern === "*" || [hostname, host].some((name) => name === domain || name.endsWith(`.${domain}`));
}
