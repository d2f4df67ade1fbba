import { realpathSync, statSync } from "node:fs";
import path from "node:path";
import { UserError } from "../user-error.ts";
import { findChanges } from "./changes.ts";
import { defaultBaseCommit } from "./default-base.ts";
import type { DiskFile } from "./disk-file.ts";
import { complaintIn, Git } from "./git.ts";
import { ObjectReader } from "./object-reader.ts";
import { isPartialClone, MissingBlobs } from "./partial-clone.ts";
import { FileTooLarge, type Changes, type Revision, type TreeFile } from "./revision.ts";
import { listTree } from "./tree.ts";

/** What comes before a first commit. */
export const EMPTY_REVISION: Revision = {
  files: new Map(),
  read: (file) => Promise.reject(notInRevision(file)),
  readSync: (file) => {
    throw notInRevision(file);
  },
};

const EMPTY_TREES = [
  "4b825dc642cb6eb9a060e54bf8d69288fbee4904",
  "6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321",
];

/** Git exits on a branch with no upstream, a reflog that is too short, or a path that leaves the repository. */
const MAY_STOP_GIT = /@\{|:/;

/** A git repository, read through its objects. Close it when done. */
export class Repository {
  /** Runs git at the root. */
  readonly git: Git;
  private readonly objects: ObjectReader;

  private constructor(
    /** The top of the work tree; for a bare repository, the folder that it was opened in. A real path. */
    readonly root: string,
    /** The folder that it was opened in, from the root, with forward slashes; "" for the root itself. */
    readonly prefix: string,
    readonly isBare: boolean,
    readonly hashName: string,
    private readonly isPartial: boolean,
    env: NodeJS.ProcessEnv,
  ) {
    this.git = new Git(root, env);
    this.objects = new ObjectReader(this.git);
  }

  /** `env` holds variables for every git process, such as the credentials that a partial clone needs to read a file. */
  static async open(directory: string, env: NodeJS.ProcessEnv = {}): Promise<Repository> {
    if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory()) {
      throw new UserError(`There is no folder ${path.resolve(directory)}. Name a folder of a git repository.`);
    }
    const folder = realpathSync.native(directory);
    const questions = ["--is-inside-work-tree", "--show-object-format", "--git-path", "objects", "--show-prefix"];
    const { ok, stdout, stderr } = await new Git(folder, env).attempt(["rev-parse", ...questions]);
    if (!ok) throw cannotOpen(folder, stderr);

    const [inWorkTree, hashName = "", objectFolder = "", prefix = ""] = stdout.toString().split("\n");
    const root = path.resolve(folder, prefix.replace(/[^/]+/g, ".."));
    const isPartial = isPartialClone(path.resolve(folder, objectFolder));
    return new Repository(root, prefix.replace(/\/$/, ""), inWorkTree !== "true", hashName, isPartial, env);
  }

  /** The id of the commit that a ref names, if this clone has it. */
  async resolve(ref: string): Promise<string | undefined> {
    // The ref travels on standard input, where git cannot take it for an option.
    const id = MAY_STOP_GIT.test(ref) ? await this.resolveApart(ref) : (await this.objects.read(ref, 0))?.id;
    return id === undefined ? undefined : (await this.objects.read(`${id}^{commit}`, 0))?.id;
  }

  /** Like `resolve`, but throws if the ref names no commit. */
  async commitOf(ref: string): Promise<string> {
    const commit = await this.resolve(ref);
    if (commit !== undefined) return commit;
    const [, from, to] = /^([^.].*?)\.{2,3}([^.].*)$/.exec(ref) ?? [];
    const advice =
      from && to ? `For a range, write --base ${from} --head ${to}` : "Check its spelling, or fetch it first";
    throw new UserError(`"${ref}" names no commit in ${this.root}. ${advice}.`);
  }

  /** A commit's files. As for git, the id of the empty tree stands for what came before a first commit. */
  async revision(ref: string): Promise<Revision> {
    if (EMPTY_TREES.includes(ref)) return EMPTY_REVISION;
    const commit = await this.commitOf(ref);
    const files = await listTree(this.git, commit);
    return { commit, ...this.revisionOf(files, commit) };
  }

  async workingTree(): Promise<Revision> {
    if (this.isBare) throw new UserError(`${this.root} has no working tree. Name a commit to analyse.`);
    const { listWorkingTree } = await import("./working-tree.ts");
    const [files, checkedOut] = await Promise.all([
      listWorkingTree(this.git, this.hashName),
      this.isPartial ? this.resolve("HEAD") : undefined,
    ]);
    return this.revisionOf(files, checkedOut);
  }

  /** The revision that a ref names. With none, the working tree, or `HEAD` where there is no working tree. */
  revisionOrCurrent(ref: string | undefined): Promise<Revision> {
    return ref === undefined && !this.isBare ? this.workingTree() : this.revision(ref ?? "HEAD");
  }

  /** The merge base of `head` and the default branch. Before the first commit, that is the empty revision. */
  async defaultBase(head?: string): Promise<Revision> {
    const commit = await (head === undefined ? this.resolve("HEAD") : this.commitOf(head));
    if (commit === undefined) return EMPTY_REVISION;
    return this.revision(await defaultBaseCommit(this.git, (ref) => this.resolve(ref), commit, this.isBare));
  }

  changes(base: Revision, head: Revision): Promise<Changes> {
    return findChanges(this.git, base, head);
  }

  /** The path from the root of a place on disk; `undefined` if it is outside the work tree. */
  pathOf(location: string): string | undefined {
    const relative = path.relative(this.root, location);
    const segments = relative.split(path.sep);
    return segments[0] === ".." || path.isAbsolute(relative) ? undefined : segments.join("/");
  }

  close(): void {
    this.objects.close();
  }

  private async resolveApart(ref: string): Promise<string | undefined> {
    const { stdout } = await this.git.attempt(["cat-file", "--batch-check=%(objectname)"], { input: `${ref}\n` });
    return /^([0-9a-f]+)\n$/.exec(stdout.toString())?.[1];
  }

  /** A partial clone fetches the files that it lacks from `commit`. */
  private revisionOf(files: ReadonlyMap<string, TreeFile | DiskFile>, commit: string | undefined): Revision {
    const missing = this.isPartial && commit !== undefined ? new MissingBlobs(this.git, commit, files) : undefined;
    const fileAt = (name: string): TreeFile | DiskFile => {
      const file = files.get(name);
      if (!file || file.type === "submodule") throw notInRevision(name);
      return file;
    };
    return {
      files,
      read: async (name, maxBytes = Infinity) => {
        const file = fileAt(name);
        if ("read" in file) return file.read(name, maxBytes);
        if (missing) await missing.fetchFor(name, file.blob);
        const object = await this.objects.read(file.blob, maxBytes);
        if (!object) throw new UserError(`The repository lacks the contents of ${name}. Run git fsck, or clone again.`);
        if (!object.content) throw new FileTooLarge(name, object.size);
        return object.content;
      },
      readSync: (name, maxBytes) => {
        const file = fileAt(name);
        const bytes =
          "read" in file ? file.read(name, maxBytes) : this.git.runSync(["cat-file", "blob", file.blob], maxBytes);
        if (!bytes) throw new FileTooLarge(name, maxBytes + 1);
        return bytes;
      },
    };
  }
}

function notInRevision(name: string): Error {
  return new Error(`${name} is not a file of this revision`);
}

function cannotOpen(folder: string, stderr: string): UserError {
  if (stderr.includes("not a git repository")) {
    return new UserError(`${folder} is not in a git repository. Run this in a clone, or run git init there first.`);
  }
  const remedy = /git config --global --add safe\.directory .+/.exec(stderr)?.[0];
  const advice = remedy === undefined ? "" : ` If you trust it, run: ${remedy}`;
  return new UserError(`git cannot open ${folder}: ${complaintIn(stderr)}.${advice}`);
}
