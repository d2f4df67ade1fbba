import fs from "node:fs";
import path from "node:path";
import { afterEach, describe, expect, test } from "@jest/globals";
import { EMPTY_REVISION, Repository } from "../../src/git/repository.ts";
import { FileTooLarge, type Revision } from "../../src/git/revision.ts";
import { commit, git, pullRequest, scratchFolder, writeFiles, type Files } from "../support/repository.ts";

const opened: Repository[] = [];
afterEach(() => opened.splice(0).forEach((repository) => repository.close()));

async function open(dir: string) {
  opened.push(await Repository.open(dir));
  return opened.at(-1)!;
}

function committed(files: Files) {
  const dir = scratchFolder();
  commit(dir, files);
  return dir;
}

function cloneOf(dir: string, ...flags: string[]) {
  const clone = scratchFolder();
  git(dir, "clone", "-q", ...flags, `file://${dir}`, clone);
  return clone;
}

const text = async (revision: Revision, file: string) => (await revision.read(file)).toString();
const lines = (name: string) => Array.from({ length: 30 }, (_, index) => `${name}_${index} = ${index}\n`).join("");
const snapshot = (dir: string) =>
  fs
    .readdirSync(dir, { recursive: true, encoding: "utf8" })
    .map((name) => [name, fs.lstatSync(path.join(dir, name)).mtimeMs]);

describe("opening", () => {
  test("a subfolder knows the root, and lists the whole tree", async () => {
    const dir = committed({ "gems/café/a.rb": "", "b.rb": "" });
    const repository = await open(path.join(dir, "gems/café"));
    expect(repository).toMatchObject({ root: dir, prefix: "gems/café", isBare: false });
    expect([...(await repository.workingTree()).files.keys()]).toEqual(["b.rb", "gems/café/a.rb"]);
  });

  test("a bare repository stands at HEAD", async () => {
    const repository = await open(cloneOf(committed({ "a.rb": "A" }), "--bare"));
    expect(await text(await repository.revisionOrCurrent(undefined), "a.rb")).toBe("A");
    await expect(repository.workingTree()).rejects.toThrow("has no working tree");
  });

  test("a linked work tree has files of its own", async () => {
    const linked = path.join(scratchFolder(), "linked");
    git(committed({ "a.rb": "A" }), "worktree", "add", "-q", linked);
    writeFiles(linked, { "a.rb": "B" });
    expect(await text(await (await open(linked)).workingTree(), "a.rb")).toBe("B");
  });

  test("what is no repository is named", async () => {
    await expect(open(scratchFolder())).rejects.toThrow("is not in a git repository");
    await expect(open(path.join(scratchFolder(), "nowhere"))).rejects.toThrow("There is no folder");
  });
});

describe("a commit", () => {
  test("is named by a branch, a tag, an expression or a message", async () => {
    const { dir, base, head } = pullRequest({}, {});
    git(dir, "tag", "-a", "v1", "-m", "v1", base);
    const repository = await open(dir);
    const refs = ["main", "v1", "HEAD~", ":/change", head.slice(0, 8)];
    expect(await Promise.all(refs.map((ref) => repository.resolve(ref)))).toEqual([head, base, base, head, head]);
  });

  test.each([
    "nope",
    "--output=x",
    "-h",
    "",
    "HEAD\nHEAD",
    "HEAD^{tree}",
    "HEAD..HEAD",
    "HEAD~9",
    "a blob 1",
    "@{u}",
    "HEAD@{99}",
    "HEAD:../a.rb",
  ])("%j names none, and spoils no later read", async (ref) => {
    const repository = await open(committed({ "a.rb": "A" }));
    await expect(repository.revision(ref)).rejects.toThrow("names no commit");
    expect(await text(await repository.revision("HEAD"), "a.rb")).toBe("A");
  });

  test("gives thousands of blobs at once, each to its own caller", async () => {
    const files = Object.fromEntries(Array.from({ length: 3000 }, (_, n) => [`f${n}.rb`, `${n}\n`.repeat(n % 700)]));
    const revision = await (await open(committed(files))).revision("HEAD");
    expect(await Promise.all(Object.keys(files).map((name) => text(revision, name)))).toEqual(Object.values(files));
  });

  test("refuses a large blob and goes on to the next", async () => {
    const big = Buffer.alloc(3_000_000, "\n\0x");
    const revision = await (await open(committed({ big, small: "s" }))).revision("HEAD");
    const [refused, small, whole] = [revision.read("big", 1000), text(revision, "small"), revision.read("big")];
    await expect(refused).rejects.toEqual(new FileTooLarge("big", big.length));
    expect(await small).toBe("s");
    expect((await whole).equals(big)).toBe(true);
  });

  test("reads a blob without waiting, up to a limit", async () => {
    const revision = await (await open(committed({ "a.rb": "12345" }))).revision("HEAD");
    expect(revision.readSync("a.rb", 5).toString()).toBe("12345");
    expect(() => revision.readSync("a.rb", 4)).toThrow(FileTooLarge);
    expect(() => revision.readSync("b.rb", 5)).toThrow("b.rb is not a file of this revision");
  });
});

describe("the working tree", () => {
  const ODD = [
    "a b.rb",
    'quo"te.rb',
    "café/日本.rb",
    "tab\t.rb",
    "new\nline.rb",
    "-dash.rb",
    "[x]*.rb",
    "back\\slash.rb",
  ];

  test.each(["sha1", "sha256"])("is what committing it would give, with %s ids", async (format) => {
    const dir = scratchFolder();
    git(dir, "init", "-q", `--object-format=${format}`);
    commit(dir, {
      ".gitignore": "*.log",
      same: "1",
      edited: "1",
      deleted: "1",
      staged: "1",
      "was/folder": "1",
      "was-file": "1",
    });
    fs.rmSync(path.join(dir, "was"), { recursive: true });
    writeFiles(dir, { staged: "2", promised: "3", "was-file": null });
    git(dir, "add", "staged");
    git(dir, "add", "-N", "promised");
    writeFiles(dir, {
      edited: "2",
      deleted: null,
      "a.log": "",
      was: "",
      "was-file/a": "",
      huge: Buffer.alloc(9e6, "x"),
    });
    writeFiles(dir, Object.fromEntries(ODD.map((name) => [name, name])));
    fs.chmodSync(path.join(dir, "same"), 0o755);
    fs.symlinkSync("loop", path.join(dir, "loop"));

    const repository = await open(dir);
    const listing = ({ files }: Revision) => [...files].map(([name, { blob, type }]) => [name, blob, type]);
    const working = await repository.workingTree();
    const seen = listing(working);
    const revision = await repository.revision(commit(dir));
    expect(seen).toEqual(listing(revision));
    for (const name of ODD) expect([await text(working, name), await text(revision, name)]).toEqual([name, name]);
  });

  test("follows no link, even one that took a tracked folder's place", async () => {
    const outside = scratchFolder();
    writeFiles(outside, { "a.rb": "outside" });
    const dir = committed({ "lib/a.rb": "A" });
    fs.rmSync(path.join(dir, "lib"), { recursive: true });
    fs.symlinkSync(outside, path.join(dir, "lib"));
    const working = await (await open(dir)).workingTree();
    expect([...working.files.keys()]).toEqual(["lib"]);
    expect(await text(working, "lib")).toBe(outside);
  });

  test("lists a submodule without entering it, and leaves out a nested repository", async () => {
    const dir = committed({});
    git(dir, "-c", "protocol.file.allow=always", "submodule", "add", "-q", committed({ "a.rb": "" }), "sub");
    git(dir, "clone", "-q", committed({ "b.rb": "" }), "nested");
    const { files } = await (await open(dir)).workingTree();
    expect([...files].map(([name, { type }]) => `${name} ${type}`)).toEqual([".gitmodules file", "sub submodule"]);
  });

  test("holds what a sparse checkout leaves off the disk", async () => {
    const dir = committed({ "in/a.rb": "A", "out/b.rb": "B" });
    git(dir, "sparse-checkout", "set", "--sparse-index", "in");
    expect(await text(await (await open(dir)).workingTree(), "out/b.rb")).toBe("B");
  });

  test("shows a conflict as it is on disk", async () => {
    const { dir, base } = pullRequest({ "a.rb": "0" }, { "a.rb": "1" });
    git(dir, "checkout", "-q", base);
    commit(dir, { "a.rb": "2" });
    expect(() => git(dir, "merge", "main")).toThrow();
    expect(await text(await (await open(dir)).workingTree(), "a.rb")).toContain("<<<<<<<");
  });

  test("is unchanged by a checkout with CRLF", async () => {
    const repository = await open(cloneOf(committed({ ".gitattributes": "*.rb eol=crlf", "a.rb": "A\n" })));
    const changes = await repository.changes(await repository.revision("HEAD"), await repository.workingTree());
    expect(changes.touched).toEqual(new Set());
  });

  test("does not open an untracked file that nobody asks for", async () => {
    const dir = committed({ "a.rb": "A" });
    writeFiles(dir, { "dump.sql": "" });
    const repository = await open(dir);
    const working = await repository.workingTree();
    writeFiles(dir, { "dump.sql": null });
    expect((await repository.changes(await repository.revision("HEAD"), working)).touched).toEqual(
      new Set(["dump.sql"]),
    );
  });
});

describe("changes", () => {
  const BASE = {
    "moved.rb": lines("a"),
    "old é.rb": lines("b"),
    "gone.rb": lines("c"),
    "edit.rb": "1",
    "same.rb": lines("d"),
  };
  const HEAD = {
    ...{ "moved.rb": null, "lib/moved.rb": lines("a"), "old é.rb": null, "new é.rb": `${lines("b")}more\n` },
    ...{ "gone.rb": null, "edit.rb": "2", "copy.rb": lines("d") },
  };
  const EXPECTED = {
    touched: new Set(["copy.rb", "edit.rb", "lib/moved.rb", "new é.rb"]),
    gone: new Set(["gone.rb", "moved.rb", "old é.rb"]),
    renames: new Map(Object.entries({ "moved.rb": "lib/moved.rb", "old é.rb": "new é.rb" })),
  };

  test.each(["committed", "on disk"])("%s follow renames whatever the settings, and write nothing", async (where) => {
    const dir = committed(BASE);
    const base = git(dir, "rev-parse", "HEAD");
    const head = where === "committed" ? commit(dir, HEAD) : (writeFiles(dir, HEAD), undefined);
    const program = `touch ${dir}/ran; false`;
    const settings = {
      ...{ "core.quotepath": "true", "diff.renames": "false", "diff.renameLimit": "1", "color.ui": "always" },
      ...{ "diff.external": program, "core.fsmonitor": program, "core.splitIndex": "true", "diff.relative": "true" },
      ...{ "core.ignoreStat": "true", "status.showUntrackedFiles": "no" },
    };
    for (const [key, value] of Object.entries(settings)) git(dir, "config", key, value);
    const before = snapshot(dir);

    const repository = await open(dir);
    expect(await repository.changes(await repository.revision(base), await repository.revisionOrCurrent(head))).toEqual(
      EXPECTED,
    );
    expect(snapshot(dir)).toEqual(before);
  });
});

describe("the default base", () => {
  test("is where the branch left the remote's default branch", async () => {
    const origin = committed({});
    git(origin, "branch", "-m", "stable");
    const fork = git(origin, "rev-parse", "HEAD");
    commit(origin, { "later.rb": "" });
    const dir = cloneOf(origin);
    git(dir, "checkout", "-q", "-b", "main", fork);
    commit(dir, { "mine.rb": "" });
    expect((await (await open(dir)).defaultBase()).commit).toBe(fork);
  });

  test("is empty before the first commit", async () => {
    const dir = scratchFolder();
    git(dir, "init", "-q");
    expect(await (await open(dir)).defaultBase()).toBe(EMPTY_REVISION);
  });

  test("is an only branch of any name, and is asked for among several", async () => {
    const { dir, head } = pullRequest({}, {});
    git(dir, "branch", "-m", "one");
    expect((await (await open(dir)).defaultBase()).commit).toBe(head);
    git(dir, "branch", "two");
    await expect((await open(dir)).defaultBase()).rejects.toThrow("Name the base with --base");
  });

  test("says what to do in a clone too shallow to hold it", async () => {
    const { dir, base } = pullRequest({}, {});
    git(dir, "checkout", "-q", "-b", "topic", base);
    commit(dir, { "a.rb": "" });
    const clone = cloneOf(dir, "--depth=1", "--no-single-branch");
    git(clone, "remote", "set-head", "origin", "main");
    await expect((await open(clone)).defaultBase()).rejects.toThrow("git fetch --unshallow");
  });
});

describe("a partial clone", () => {
  const FILES = Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`lib/f${n}.rb`, `F${n}`]));
  const packs = (dir: string) =>
    fs.readdirSync(`${dir}/.git/objects/pack`).filter((name) => name.endsWith(".pack")).length;

  function partialClone(filter: string) {
    const origin = committed(FILES);
    git(origin, "config", "uploadpack.allowFilter", "true");
    return { origin, clone: cloneOf(origin, `--filter=${filter}`, "--no-checkout") };
  }

  test.each(["blob:none", "tree:0"])("with %s fetches its blobs in one batch", async (filter) => {
    const { clone } = partialClone(filter);
    const revision = await (await open(clone)).revision("HEAD");
    const before = packs(clone);
    for (const [name, content] of Object.entries(FILES)) expect(await text(revision, name)).toBe(content);
    expect(packs(clone)).toBe(before + 1);
  });

  test("fetches a blob that is read without waiting", async () => {
    const revision = await (await open(partialClone("blob:none").clone)).revision("HEAD");
    expect(revision.readSync("lib/f1.rb", 10).toString()).toBe("F1");
  });

  test("says so when its remote is gone", async () => {
    const { origin, clone } = partialClone("blob:none");
    fs.rmSync(origin, { recursive: true });
    const revision = await (await open(clone)).revision("HEAD");
    await expect(revision.read("lib/f1.rb")).rejects.toThrow(/partial clone lacks files .* from origin failed/);
  });
});
