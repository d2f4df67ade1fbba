import { spawnSync } from "node:child_process";
import http from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { git } from "../../support/repository.ts";
import { checkRequest, example } from "./openapi.ts";

export const TOKEN = "token-of-the-test";
export const WORKFLOW_BOT = { login: "github-actions[bot]", type: "Bot" };
/** In place of a status: the connection breaks. */
export const HANG_UP = 0;
export const GIT_HEADER = `Basic ${Buffer.from(`x-access-token:${TOKEN}`).toString("base64")}`;

interface Reply {
  status: number;
  body?: unknown;
  headers?: Record<string, string>;
}

/** A reply in place of the real one. With `stored`, the request still takes effect. */
type Fault = Reply & { operation: string; stored?: boolean };

/** GitHub on loopback, laid out as an Enterprise server: one private repository over git's HTTP, and its API. */
export class GitHubServer {
  url = "";
  user = WORKFLOW_BOT;
  readOnly = false;
  pull = { number: 7, head: "", ref: "feature", repositoryId: 1, labels: [] as string[], mergedAs: "" };
  comments: { id: number; body: string; user: object }[] = [];
  reviewComments: { path: string; line: number; body: string; user: object }[] = [];
  faults: Fault[] = [];
  /** The ids of the operations that were called. */
  calls: string[] = [];
  /** Requests that GitHub's description does not allow. */
  violations: string[] = [];

  private readonly server = http.createServer(async (request, response) => {
    const body = await buffer(request);
    const url = new URL(request.url!, this.url);
    if (!url.pathname.startsWith("/api/")) return this.serveGit(request, url, body, response);
    const reply = this.serveApi(request, url, body.length > 0 ? JSON.parse(body.toString()) : undefined);
    if (reply.status === HANG_UP) return void response.destroy();
    response.writeHead(reply.status, { "content-type": "application/json", ...reply.headers });
    response.end(JSON.stringify(reply.body ?? { message: http.STATUS_CODES[reply.status] }));
  });

  constructor(private readonly origin: string) {}

  async start() {
    await new Promise<void>((resolve) => this.server.listen(0, "127.0.0.1", resolve));
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  stop() {
    this.server.close();
    this.server.closeAllConnections();
  }

  addComment(body: string, user: object = this.user) {
    this.comments.push({ ...example("issue-comment"), id: this.comments.length + 1, body, user });
    return this.comments.at(-1)!;
  }

  private serveGit(request: http.IncomingMessage, url: URL, input: Buffer, response: http.ServerResponse) {
    if (request.headersDistinct.authorization?.join() !== GIT_HEADER) return void response.writeHead(401).end();
    const { stdout } = spawnSync("git", ["http-backend"], {
      input,
      maxBuffer: Infinity,
      env: {
        PATH: process.env.PATH,
        GIT_PROJECT_ROOT: this.origin,
        GIT_HTTP_EXPORT_ALL: "1",
        GIT_PROTOCOL: request.headers["git-protocol"] as string,
        PATH_INFO: url.pathname.replace("/acme/shop", "/.git"),
        QUERY_STRING: url.search.slice(1),
        REQUEST_METHOD: request.method,
        CONTENT_TYPE: request.headers["content-type"],
        HTTP_CONTENT_ENCODING: request.headers["content-encoding"],
      },
    });
    const end = stdout.indexOf("\r\n\r\n");
    const headers = stdout.subarray(0, end).toString().split("\r\n");
    response.writeHead(200, Object.fromEntries(headers.map((header) => header.split(": "))));
    response.end(stdout.subarray(end + 4));
  }

  private serveApi(request: http.IncomingMessage, url: URL, body): Reply {
    if (request.headers.authorization !== `token ${TOKEN}`) return { status: 401 };
    if (url.pathname === "/api/graphql") return { status: 200, body: { data: { viewer: { login: this.user.login } } } };
    try {
      const pathname = url.pathname.replace(/^\/api\/v3/, "");
      const { id, parameters } = checkRequest(request.method!, pathname, url.searchParams, body);
      this.calls.push(id);
      const index = this.faults.findIndex((fault) => fault.operation === id);
      const [fault] = index === -1 ? [] : this.faults.splice(index, 1);
      if (fault && !fault.stored) return fault;
      if (this.readOnly && request.method !== "GET") return REFUSAL;
      const reply = this.operate(id, parameters, body, url);
      return fault ?? reply;
    } catch (error) {
      this.violations.push(String(error));
      return { status: 422 };
    }
  }

  private operate(id: string, parameters: Record<string, string>, body, url: URL): Reply {
    if (body?.body?.length > 65_536) throw new Error("the body is too long");
    switch (id) {
      case "users/get-authenticated":
        return this.user.type === "Bot" ? REFUSAL : { status: 200, body: this.user };
      case "issues/list-comments":
        return paged(this.comments, url);
      case "issues/create-comment":
        return { status: 201, body: this.addComment(body.body) };
      case "issues/update-comment":
        return { status: 200, body: Object.assign(this.comments[Number(parameters.comment_id) - 1]!, body) };
      case "pulls/get":
        return Number(parameters.pull_number) === this.pull.number
          ? { status: 200, body: this.pullRequest() }
          : { status: 404 };
      case "pulls/list":
        return paged(url.searchParams.get("head") === `fork:${this.pull.ref}` ? [this.pullRequest()] : [], url);
      case "repos/list-pull-requests-associated-with-commit":
        return paged([this.pullRequest()], url);
      case "repos/compare-commits-with-basehead": {
        const sha = git(this.origin, "merge-base", ...parameters.basehead!.split("..."));
        return { status: 200, body: { ...example("commit-comparison"), merge_base_commit: { sha } } };
      }
      case "pulls/list-files":
        return paged(this.changedFiles(), url);
      case "pulls/list-review-comments":
        return paged(this.reviewComments, url);
      case "pulls/create-review":
        for (const comment of body.comments) this.checkLineIsShown(comment);
        this.reviewComments.push(...body.comments.map((comment) => ({ ...comment, user: this.user })));
        return { status: 200, body: example("pull-request-review") };
      default:
        throw new Error(`${id} is not expected of the action`);
    }
  }

  private pullRequest() {
    const { number, head, ref, repositoryId, labels, mergedAs } = this.pull;
    return {
      ...example("pull-request"),
      number,
      head: { sha: head, ref, repo: { id: repositoryId } },
      labels: labels.map((name) => ({ name })),
      merge_commit_sha: mergedAs,
    };
  }

  private changedFiles() {
    const diff = (...args: string[]) => git(this.origin, "diff", `main...${this.pull.head}`, ...args);
    const names = diff("--name-only").split("\n");
    return names.map((filename) => ({ filename, patch: diff("--", filename).replace(/^[^]*?\n(?=@@)/, "") }));
  }

  private checkLineIsShown({ path, line }) {
    const patch = this.changedFiles().find((file) => file.filename === path)?.patch ?? "";
    const hunks = [...patch.matchAll(/^@@ \S+ \+(\d+)(?:,(\d+))?/gm)];
    if (!hunks.some(([, start, length = 1]) => line >= Number(start) && line < Number(start) + Number(length))) {
      throw new Error(`${path}:${line} is not part of the diff`);
    }
  }
}

const REFUSAL = { status: 403, body: { message: "Resource not accessible by integration" } };

function paged(items: unknown[], url: URL): Reply {
  const size = Math.min(Number(url.searchParams.get("per_page") ?? 30), 100);
  const page = Number(url.searchParams.get("page") ?? 1);
  const next = new URL(url);
  next.searchParams.set("page", String(page + 1));
  const headers: Reply["headers"] = page * size < items.length ? { link: `<${next}>; rel="next"` } : {};
  return { status: 200, body: items.slice((page - 1) * size, page * size), headers };
}
