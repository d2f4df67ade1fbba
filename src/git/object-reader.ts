import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { UserError } from "../user-error.ts";
import { cannotStart, complaintIn, type Git } from "./git.ts";

export interface GitObject {
  id: string;
  size: number;
  /** Absent if the object is larger than `maxBytes`. */
  content?: Buffer;
}

interface PendingRead {
  maxBytes: number;
  resolve(object: GitObject | undefined): void;
  reject(error: Error): void;
}

const NEWLINE = 0x0a;
const HEADER = /^([0-9a-f]+) [a-z]+ (\d+)$/;

/** One `git cat-file --batch` process. Requests go out without waiting, and git answers them in order. */
export class ObjectReader {
  private process?: ChildProcessWithoutNullStreams;
  private failure?: Error;
  private unsent: string[] = [];
  private requests: PendingRead[] = [];
  private answered = 0;
  private header = "";
  private body?: { object: GitObject; received: number };

  constructor(private readonly git: Git) {}

  /** The object that an id or a revision expression names, if there is one. */
  read(name: string, maxBytes = Infinity): Promise<GitObject | undefined> {
    if (this.failure) return Promise.reject(this.failure);
    if (/[\0\r\n]/.test(name)) return Promise.resolve(undefined);
    if (this.unsent.push(`${name}\n`) === 1) queueMicrotask(this.send);
    return new Promise((resolve, reject) => this.requests.push({ maxBytes, resolve, reject }));
  }

  close(): void {
    this.failure ??= new Error("The repository is closed.");
    this.process?.stdin.end();
  }

  private readonly send = (): void => {
    if (this.failure) {
      this.fail(this.failure);
      return;
    }
    this.process ??= this.start();
    this.process.stdin.write(this.unsent.join(""));
    this.unsent = [];
  };

  private start(): ChildProcessWithoutNullStreams {
    const child = this.git.start(["cat-file", "--batch"], { GIT_FLUSH: "1" });
    let stderr = "";
    child.stdout.on("data", (chunk: Buffer) => {
      for (let at = 0; at < chunk.length;)
        at = this.body ? this.takeBody(this.body, chunk, at) : this.takeHeader(chunk, at);
    });
    child.stderr.on("data", (chunk: Buffer) => (stderr += chunk.toString()));
    child.on("error", (error) => {
      this.fail(cannotStart(error));
    });
    child.on("close", () => {
      this.fail(new UserError(`git could not read from the repository: ${complaintIn(stderr)}.`));
    });
    return child;
  }

  private takeHeader(chunk: Buffer, start: number): number {
    const end = chunk.indexOf(NEWLINE, start);
    this.header += chunk.toString("latin1", start, end < 0 ? chunk.length : end);
    if (end < 0) return chunk.length;

    const [, id, digits] = HEADER.exec(this.header) ?? [];
    this.header = "";
    if (id === undefined) {
      this.answer(undefined);
    } else {
      const size = Number(digits);
      const wanted = size <= (this.requests[this.answered]?.maxBytes ?? 0);
      this.body = { object: { id, size, content: wanted ? Buffer.allocUnsafe(size) : undefined }, received: 0 };
    }
    return end + 1;
  }

  private takeBody(body: { object: GitObject; received: number }, chunk: Buffer, start: number): number {
    const { size, content } = body.object;
    // Git ends each object with a newline of its own, for which `content` has no room.
    const end = Math.min(chunk.length, start + size + 1 - body.received);
    if (content) chunk.copy(content, body.received, start, end);
    body.received += end - start;
    if (body.received > size) {
      this.body = undefined;
      this.answer(body.object);
    }
    return end;
  }

  private answer(object: GitObject | undefined): void {
    this.requests[this.answered++]?.resolve(object);
    if (this.answered < this.requests.length) return;
    this.requests = [];
    this.answered = 0;
  }

  private fail(error: Error): void {
    this.failure ??= error;
    for (const request of this.requests.splice(this.answered)) request.reject(this.failure);
  }
}
