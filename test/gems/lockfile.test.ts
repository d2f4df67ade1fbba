import { execFileSync } from "node:child_process";
import { expect, test } from "@jest/globals";
import { parseLockfile } from "../../src/gems/lockfile.ts";
import { fullNameOf } from "../../src/gems/release.ts";
import { scratchFolder, writeFiles } from "../support/repository.ts";
import { describeWith } from "../support/tools.ts";
import { lockfile, outcomes, readerFor, section } from "./support.ts";

const DIGEST = "ab".repeat(32);
const LOCKFILE = `GIT
  remote: https://git.example/team/suite.git
  revision: ${"0123456789".repeat(4)}
  branch: main
  specs:
    suite-core (2.0.0.beta1)
      rack (>= 2, < 4)

PATH
  remote: engines/billing
  specs:
    billing (0.1.0)

GEM
  remote: https://gems.example/
  specs:
    http-2 (1.0.0)
    parser (1.16.0)
      builder (~> 2.8)
    parser (1.16.0-x86_64-linux-musl)
    rack (3.0.0)

GEM
  remote: https://private.example/team/
  specs:
    builder (2.8.0)

PLATFORMS
  ruby
  x86_64-linux-musl

DEPENDENCIES
  billing!
  parser (~> 1.16, >= 1.16.0)
  suite-core (= 2.0.0.beta1)!

CHECKSUMS
  billing (0.1.0)
  parser (1.16.0-x86_64-linux-musl) sha256=${DIGEST}
  rack (3.0.0) sha512=00,sha256=${Buffer.from(DIGEST, "hex").toString("base64")}

RUBY VERSION
   ruby 3.1.2p20

BUNDLED WITH
   2.3.15
`;

describeWith("bundle")("with Bundler", () => {
  test("a lockfile gives the same gems, sources and dependencies", () => {
    const dir = scratchFolder();
    writeFiles(dir, { Gemfile: "" });
    const script = `lock = Bundler::LockfileParser.new(STDIN.read)
      specs = lock.specs.map do |spec|
        options = spec.source.options
        [spec.full_name, Array(options["remotes"] || options["uri"] || options["path"]), spec.dependencies.map(&:name)]
      end
      puts({ specs: specs.sort, dependencies: lock.dependencies.keys }.to_json)`;
    const answer = execFileSync("ruby", ["-rbundler", "-rjson", "-e", script], { cwd: dir, input: LOCKFILE });

    const { specs, dependencies } = parseLockfile(LOCKFILE);
    const ours = specs.map((spec) => [fullNameOf(spec), spec.source.remotes, spec.dependencies]);
    const expected = JSON.parse(answer.toString());
    expect({ specs: new Set(ours), dependencies }).toEqual({ ...expected, specs: new Set(expected.specs) });
  });
});

test("a checksum belongs to one platform's build, and a row may have none", () => {
  const withChecksum = parseLockfile(LOCKFILE).specs.filter(({ checksum }) => checksum !== undefined);
  expect(withChecksum.map((spec) => [fullNameOf(spec), spec.checksum, spec.line])).toEqual([
    ["parser-1.16.0-x86_64-linux-musl", DIGEST, 20],
    ["rack-3.0.0", DIGEST, 21],
  ]);
});

test("Windows line ends make no difference", () => {
  expect(parseLockfile(LOCKFILE.replaceAll("\n", "\r\n"))).toEqual(parseLockfile(LOCKFILE));
});

test("a lockfile with conflict markers gives no gems, and says why", async () => {
  const text = LOCKFILE.replace("    rack (3.0.0)\n", "<<<<<<< HEAD\n$&=======\n    rack (3.1.0)\n>>>>>>> main\n");
  const { reader, head } = await readerFor({}, { "Gemfile.lock": text });
  expect(await reader.readLocked(head, "Gemfile.lock")).toEqual({ gems: [], problem: "has merge conflict markers" });
});

test("leaves out Bundler, the repository's own gems, and what only another platform's build needs", async () => {
  const text = LOCKFILE.replace("    http-2", "    bundler (2.3.15)\n$&");
  expect(await outcomes({ "Gemfile.lock": text }, {}, { mode: "installed" })).toEqual([
    "suite-core 2.0.0.beta1 comes from Git, and Bundler has not checked it out",
    "http-2 1.0.0 is not installed",
    "parser 1.16.0 is not installed",
    "rack 3.0.0 is not installed",
  ]);
});

test("with roots, only they and their dependencies are read, through the repository's own gems too", async () => {
  const own = section("PATH", ".", "shop (1.0)", "  inker");
  const gems = lockfile("https://gems.example", "glyphs (1.0)", "inker (1.0)", "  glyphs", "rspec (3.0)");
  const { reader, head } = await readerFor({ "Gemfile.lock": own + gems["Gemfile.lock"] }, {}, { mode: "installed" });
  expect((await reader.readLocked(head, "Gemfile.lock", ["shop"])).gems).toMatchObject([
    { name: "glyphs", dependencies: [], lockedAt: { file: "Gemfile.lock", line: 10 } },
    { name: "inker", dependencies: ["glyphs"] },
  ]);
});
