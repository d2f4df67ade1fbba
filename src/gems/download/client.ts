import http from "node:http";
import https from "node:https";
import { MAX_ARCHIVE_BYTES, MAX_REDIRECTS, megabytes, TIMEOUTS_PER_DOWNLOAD } from "../limits.ts";
import { GemProblem } from "../release.ts";
import type { Environment } from "../settings.ts";
import type { Endpoint } from "./endpoints.ts";
import { proxyAgentFor } from "./proxy.ts";

/** The failure is the server's, and every other request to it would fail too. */
class ServerProblem extends GemProblem {}

/** A second try may succeed. */
class PassingProblem extends GemProblem {}

/**
 * Fetches files from gem sources. A server that does not answer, or refuses our credentials, is not asked again in this
 * run.
 */
export class Client {
  private readonly givenUp = new Map<string, ServerProblem>();

  constructor(private readonly env: Environment) {}

  /** `file` is relative to the source, as in `gems/rack-3.0.0.gem`. */
  async get(endpoint: Endpoint, file: string): Promise<Buffer> {
    const known = this.givenUp.get(endpoint.url.href);
    if (known) throw known;
    try {
      return await this.attempt(endpoint, file).catch((error: unknown) => {
        if (error instanceof PassingProblem) return this.attempt(endpoint, file);
        throw error;
      });
    } catch (error) {
      if (error instanceof ServerProblem) this.givenUp.set(endpoint.url.href, error);
      throw error;
    }
  }

  private async attempt(endpoint: Endpoint, file: string): Promise<Buffer> {
    const { host } = endpoint.url;
    const request = new AbortController();
    const abortAfter = (seconds: number, cause: string): NodeJS.Timeout =>
      setTimeout(() => request.abort(new ServerProblem(failure(`${host} ${cause} ${seconds} s`))), seconds * 1000);
    const silence = abortAfter(endpoint.timeoutSeconds, "did not answer within");
    const deadline = abortAfter(endpoint.timeoutSeconds * TIMEOUTS_PER_DOWNLOAD, "took more than");
    try {
      const response = await this.followRedirects(endpoint, file, request.signal);
      if (response.statusCode !== 200) throw refusalOf(endpoint, response.statusCode ?? 0);
      return await bodyOf(response, () => silence.refresh());
    } catch (error) {
      request.signal.throwIfAborted();
      if (error instanceof GemProblem) throw error;
      // The error's message may quote a proxy's address with its password, so only its code is shown.
      const { code = "no connection" } = error as NodeJS.ErrnoException;
      if (code === "ECONNRESET") throw new PassingProblem(failure(`${host} closed the connection`));
      throw new ServerProblem(failure(`${host} could not be reached (${code})`));
    } finally {
      clearTimeout(silence);
      clearTimeout(deadline);
      request.abort();
    }
  }

  private async followRedirects(endpoint: Endpoint, file: string, signal: AbortSignal): Promise<http.IncomingMessage> {
    const { host, origin } = endpoint.url;
    let url = new URL(file, endpoint.url);
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const response = await this.send(url, url.origin === origin ? endpoint.authorization : undefined, signal);
      const { statusCode = 0, headers } = response;
      if (statusCode < 300 || statusCode > 399 || headers.location === undefined) return response;
      response.destroy();

      const next = URL.canParse(headers.location, url.href) ? new URL(headers.location, url) : undefined;
      if (!next || !["https:", url.protocol].includes(next.protocol)) {
        throw new GemProblem(failure(`${host} redirected to an insecure address`));
      }
      url = next;
    }
    throw new GemProblem(failure(`${host} redirected too often`));
  }

  private send(url: URL, authorization: string | undefined, signal: AbortSignal): Promise<http.IncomingMessage> {
    const headers = { "user-agent": "require-diff", ...(authorization && { authorization }) };
    const options = { headers, signal, agent: proxyAgentFor(url, this.env, signal) };
    return new Promise((resolve, reject) => {
      (url.protocol === "https:" ? https : http).get(url, options, resolve).on("error", reject);
    });
  }
}

async function bodyOf(response: http.IncomingMessage, onData: () => void): Promise<Buffer> {
  const tooLarge = new GemProblem(`is larger than ${megabytes(MAX_ARCHIVE_BYTES)}`);
  if (Number(response.headers["content-length"]) > MAX_ARCHIVE_BYTES) throw tooLarge;
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    onData();
    bytes += chunk.length;
    if (bytes > MAX_ARCHIVE_BYTES) throw tooLarge;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function refusalOf({ url, authorization }: Endpoint, status: number): GemProblem {
  const answered = failure(`${url.host} answered ${status}`);
  if (status !== 401) return status >= 500 ? new PassingProblem(answered) : new GemProblem(answered);
  const cause = authorization ? "to Bundler's credentials for it" : "and Bundler has no credentials for it";
  return new ServerProblem(`${answered} ${cause}`);
}

function failure(cause: string): string {
  return `could not be downloaded: ${cause}`;
}
