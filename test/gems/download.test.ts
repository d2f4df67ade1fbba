import { createHash } from "node:crypto";
import fs from "node:fs";
import type http from "node:http";
import { gzipSync } from "node:zlib";
import { beforeAll, describe, expect, test } from "@jest/globals";
import { Header } from "tar/header";
import type { ReadGem } from "../../src/gems/gem.ts";
import { MAX_ARCHIVE_BYTES, MAX_FILES, MAX_PARALLEL_DOWNLOADS } from "../../src/gems/limits.ts";
import { answerFrom, buildGems, type GemSource, serve } from "../support/gem-source.ts";
import { scratchFolder, writeFiles } from "../support/repository.ts";
import { describeWith } from "../support/tools.ts";
import { brief, lockfile, outcomes, readerFor, section, textOf } from "./support.ts";

const INKER = "inker (2.0.0)";
const GLYPHS = "glyphs (1.4.0)";
const GEMS = {
  "inker-2.0.0/SPEC": `spec.require_paths = ["src", "../out"]
    spec.executables, spec.extensions = ["ink"], ["ext/extconf.rb"]
    spec.add_development_dependency "rspec"
    File.symlink("inker.rb", "src/alias.rb")
    spec.files += ["src/alias.rb"]`,
  "inker-2.0.0/DEPENDS": "glyphs >= 1, < 2\n",
  "inker-2.0.0/src/inker.rb": "published",
  [`inker-2.0.0/src/${"long/".repeat(25)}né.rb`]: "long",
  "inker-2.0.0/ext/extconf.rb": "",
  "inker-2.0.0/bin/ink": "",
  "glyphs-1.4.0/lib/glyphs.rb": "",
  "glyphs-1.10.0/lib/glyphs.rb": "",
  "glyphs-1.10.0/SPEC": 'spec.required_ruby_version = ">= 3.2.1"',
  "glyphs-1.11.0.rc1/lib/glyphs.rb": "",
  "glyphs-1.12.0-java/lib/glyphs.rb": "",
  "glyphs-2.0.0/lib/glyphs.rb": "",
  "parser-1.0.0/lib/parser.rb": "source",
  "parser-1.0.0-x86_64-linux/lib/parser.rb": "linux",
};

const asked = ({ requests }: GemSource) => requests.map(({ url }) => url).sort();
const basic = (credentials: string) => `Basic ${Buffer.from(credentials).toString("base64")}`;
const authorizations = ({ requests }: GemSource) => requests.map(({ headers }) => headers.authorization);
const redirectTo =
  (url: string): http.RequestListener =>
  (request, response) =>
    response.writeHead(302, { location: url + request.url }).end();

/** A tar of what RubyGems would refuse to pack. */
function tarOf(files: Record<string, Buffer>) {
  const entries = Object.entries(files).flatMap(([path, bytes]) => [
    headerOf(path, bytes.length),
    bytes,
    Buffer.alloc(-bytes.length & 511),
  ]);
  return Buffer.concat([...entries, Buffer.alloc(1024)]);
}

function headerOf(path: string, size: number) {
  const block = Buffer.alloc(512);
  new Header({ path, size, type: "File" }).encode(block);
  return block;
}

function gemWithData(data: Buffer) {
  return tarOf({ "metadata.gz": gzipSync("name: inker\nversion:\n  version: 2.0.0\n"), "data.tar.gz": data });
}

/** Gzip streams may follow one another, so a small piece is compressed once and repeated. */
const repeated = (bytes: Buffer, times: number) => Buffer.concat(Array(times).fill(gzipSync(bytes)));

describeWith("ruby")("downloads", () => {
  let published: string;
  let archive: Buffer;
  beforeAll(() => {
    published = buildGems(GEMS);
    archive = fs.readFileSync(`${published}/gems/inker-2.0.0.gem`);
  });
  const newSource = () => serve(answerFrom(published));
  const withChecksum = (url: string, bytes: Buffer) => {
    const row = `${INKER} sha256=${createHash("sha256").update(bytes).digest("hex")}`;
    return { "Gemfile.lock": `${section("GEM", url, INKER)}CHECKSUMS\n  ${row}\n` };
  };

  test("a gem is fetched once for both revisions, and progress is counted", async () => {
    const source = await newSource();
    const progress: unknown[] = [];
    const onProgress = (step: unknown) => progress.push(step);
    const { locked, base } = await readerFor(lockfile(source.url, INKER), withChecksum(source.url, archive), {
      onProgress,
    });
    const [[before], [after]] = (await Promise.all([locked(base), locked()])) as ReadGem[][];

    expect(after).toMatchObject({ requirePaths: ["src"], executables: ["ink"], hasExtensions: true });
    const files = ["src/inker.rb", "src/alias.rb", `src/${"long/".repeat(25)}né.rb`];
    expect(files.map((file) => textOf(after, file))).toEqual(["published", "published", "long"]);
    expect(after.contents).toBe(before.contents);
    expect(asked(source)).toEqual(["/gems/inker-2.0.0.gem"]);
    expect(progress).toEqual([0, 1].map((done) => ({ done, total: 1 })));
  });

  test("the Linux build is preferred", async () => {
    const source = await newSource();
    await outcomes(
      lockfile(source.url, "parser (1.0.0)", "parser (1.0.0-arm64-darwin)", "parser (1.0.0-x86_64-linux)"),
    );
    expect(asked(source)).toEqual(["/gems/parser-1.0.0-x86_64-linux.gem"]);
  });

  describe("the cache", () => {
    test("spares the second run its requests, and has no effect with `installed`", async () => {
      const [source, cacheDir] = [await newSource(), scratchFolder()];
      const locks = lockfile(source.url, INKER);
      expect(await outcomes(locks, {}, { cacheDir })).toEqual(["inker 2.0.0"]);
      expect(await outcomes(locks, {}, { cacheDir })).toEqual(["inker 2.0.0"]);
      expect(await outcomes(locks, {}, { cacheDir, mode: "installed" })).toEqual(["inker 2.0.0 is not installed"]);
      expect(source.requests).toHaveLength(1);
    });

    test("keeps each source's gems apart", async () => {
      const [source, empty, cacheDir] = [await newSource(), await serve(answerFrom(scratchFolder())), scratchFolder()];
      await outcomes(lockfile(source.url, INKER), {}, { cacheDir });
      expect(await outcomes(lockfile(empty.url, INKER), {}, { cacheDir })).toEqual([expect.stringContaining("404")]);
    });

    test.each([
      ["is damaged", () => archive.subarray(0, 1500)],
      ["does not match the checksum", () => gemWithData(gzipSync(tarOf({ "src/inker.rb": Buffer.from("stale") })))],
    ])("is replaced where it %s", async (_, bytes) => {
      const [source, cacheDir] = [await newSource(), scratchFolder()];
      await outcomes(lockfile(source.url, INKER), {}, { cacheDir });
      const file = `${cacheDir}/downloads/${fs.readdirSync(`${cacheDir}/downloads`)[0]}`;
      fs.writeFileSync(file, bytes());
      const [gem] = await (await readerFor(withChecksum(source.url, archive), {}, { cacheDir })).locked();
      expect([textOf(gem, "src/inker.rb"), fs.readFileSync(file).equals(archive)]).toEqual(["published", true]);
    });

    test("drops the oldest downloads when it is full, and no file of the user's", async () => {
      const [source, cacheDir] = [await newSource(), scratchFolder()];
      const old = `downloads/${"0".repeat(16)}-old-1.0.gem`;
      writeFiles(cacheDir, { [old]: "", "downloads/mine.gem": "" });
      for (const file of [old, "downloads/mine.gem"]) fs.truncateSync(`${cacheDir}/${file}`, 2 ** 31);
      await outcomes(lockfile(source.url, INKER), {}, { cacheDir });
      expect(fs.readdirSync(`${cacheDir}/downloads`)).toEqual([expect.stringContaining("inker"), "mine.gem"]);
    });

    test("need not be writable", async () => {
      const cacheDir = `${published}/gems/inker-2.0.0.gem`;
      expect(await outcomes(lockfile((await newSource()).url, INKER), {}, { cacheDir })).toEqual(["inker 2.0.0"]);
    });
  });

  describe("without a lockfile", () => {
    const choose = async (gemfiles: [string, string?], ruby: string, name: string, ...constraints: string[]) => {
      const { reader, head } = await readerFor({ Gemfile: gemfiles[0] }, { Gemfile: gemfiles[1] ?? gemfiles[0] });
      return brief(await reader.readRequired(head, "engines/shop", [{ name, constraints }], ruby));
    };

    test("the newest release that fits the requirement and the project's Ruby is taken", async () => {
      const gemfile = `source "${(await newSource()).url}"\n`;
      expect(await choose([gemfile], "3.1", "inker")).toEqual(["inker 2.0.0", "glyphs 1.4.0"]);
      expect(await choose([gemfile], "3.2", "inker")).toEqual(["inker 2.0.0", "glyphs 1.10.0"]);
      expect(await choose([gemfile], "3.1", "glyphs", "~> 1.10")).toEqual([
        "glyphs has no release that fits ~> 1.10 and Ruby 3.1",
      ]);
    });

    test.each([
      ['source "OWN" do\n  group :test do\n  end\n  gem "parser"\nend\n', true],
      ['gem "parser",\n  source: "OWN"\n', true],
      ['gem "parser", github: "team/parser"\n', false],
    ])("the global source is not asked for the gem in %j", async (text, isRead) => {
      const [global, own] = [await newSource(), await newSource()];
      const gems = await choose([`source "${global.url}"\n${text.replace("OWN", own.url)}`], "3.1", "parser");
      expect(gems).toEqual([
        isRead ? "parser 1.0.0" : "parser is not installed, and the Gemfile names no gem server for it",
      ]);
      expect(asked(global)).toEqual([]);
    });

    test("a source that the pull request adds is not contacted", async () => {
      const added = await newSource();
      expect(await choose([`# source "${added.url}"\n`, `source "${added.url}"\n`], "3.1", "inker")).toEqual([
        "inker comes from a source that the base does not name",
      ]);
      expect(asked(added)).toEqual([]);
    });
  });

  describe("a gem is unread, its neighbour is read, and only the neighbour is cached", () => {
    const expectProblem = async (
      answer: http.RequestListener,
      problem: string,
      locks = (url: string) => lockfile(url, INKER),
    ) => {
      const cacheDir = scratchFolder();
      const [failing, working] = [await serve(answer), await newSource()];
      const text = section("GEM", working.url, GLYPHS) + locks(failing.url)["Gemfile.lock"];
      expect(await outcomes({ "Gemfile.lock": text }, {}, { cacheDir })).toEqual([
        "glyphs 1.4.0",
        `inker 2.0.0 ${problem}`,
      ]);
      expect(fs.readdirSync(cacheDir, { recursive: true })).toEqual(["downloads", expect.stringContaining("glyphs")]);
    };

    test.each<[string, http.RequestListener]>([
      ["answered 404", (_, response) => response.writeHead(404).end()],
      ["answered 503", (_, response) => response.writeHead(503).end()],
      ["answered 401 and Bundler has no credentials for it", (_, response) => response.writeHead(401).end()],
      ["redirected too often", redirectTo("")],
      ["redirected to an insecure address", redirectTo("file://")],
      ["closed the connection", (_, response) => response.write("half", () => response.destroy())],
    ])("where the source %s", (cause, answer) => expectProblem(answer, `could not be downloaded: SOURCE ${cause}`));

    test.each<[string, string, () => Buffer]>([
      ["a web page", "has a damaged archive", () => Buffer.from("<html>Sign in</html>")],
      ["half an archive", "has a damaged archive", () => archive.subarray(0, 1500)],
      ["data that is not gzip", "has a damaged archive", () => gemWithData(Buffer.from("text"))],
      [
        "data that is zipped twice",
        "has a damaged archive",
        () => gemWithData(gzipSync(gzipSync(tarOf({ a: Buffer.alloc(1e4) })))),
      ],
      ["another gem", "has the archive of another gem", () => fs.readFileSync(`${published}/gems/glyphs-2.0.0.gem`)],
      [
        "a relative path out",
        "has a file outside its own folder",
        () => gemWithData(gzipSync(tarOf({ "lib/../../a.rb": archive }))),
      ],
      [
        "an absolute path",
        "has a file outside its own folder",
        () => gemWithData(gzipSync(tarOf({ [`${published}/a.rb`]: archive }))),
      ],
      [
        "too many files",
        "has more than 100,000 files",
        () => gemWithData(repeated(Buffer.concat(Array(1000).fill(headerOf("a", 0))), MAX_FILES / 1000 + 1)),
      ],
      [
        "too many bytes",
        "unpacks to more than 512 MB",
        () => gemWithData(Buffer.concat([gzipSync(headerOf("a", 2 ** 30)), repeated(Buffer.alloc(2 ** 20), 600)])),
      ],
    ])("where the source sends %s", (_, problem, bytes) =>
      expectProblem((_, response) => response.end(bytes()), problem),
    );

    test("where the archive is too large, whether or not the source says so first", async () => {
      const announce: http.RequestListener = (_, response) =>
        response.writeHead(200, { "content-length": MAX_ARCHIVE_BYTES + 1 }).flushHeaders();
      const flood: http.RequestListener = (_, response) => {
        const send = () => response.write(Buffer.alloc(2 ** 22));
        response.on("drain", send);
        send();
      };
      for (const answer of [announce, flood]) await expectProblem(answer, "is larger than 128 MB");
    });

    test("where the checksum is wrong", () =>
      expectProblem(answerFrom(published), "does not match its checksum", (url) => withChecksum(url, Buffer.alloc(0))));
  });

  describe("a source in trouble", () => {
    const many = Array.from({ length: 40 }, (_, index) => `gem${index} (1.0)`);
    const causes = (gems: string[]) => [...new Set(gems.map((gem) => gem.replace(/.*SOURCE /, "")))];

    test.each<[string, http.RequestListener]>([
      ["did not answer within 1 s", () => {}],
      ["answered 401 and Bundler has no credentials for it", (_, response) => response.writeHead(401).end()],
    ])("is given up for the whole run if it %s", async (cause, answer) => {
      const source = await serve(answer);
      expect(causes(await outcomes(lockfile(source.url, ...many), {}, { env: { BUNDLE_TIMEOUT: "1" } }))).toEqual([
        cause,
      ]);
      expect(source.requests.length).toBeLessThanOrEqual(MAX_PARALLEL_DOWNLOADS);
    });

    test("is given up if it sends a byte now and then", async () => {
      const source = await serve((_, response) => {
        const timer = setInterval(() => response.write("."), 10);
        response.on("close", () => clearInterval(timer));
      });
      const gems = await outcomes(lockfile(source.url, INKER), {}, { env: { BUNDLE_TIMEOUT: "0.25" } });
      expect(causes(gems)).toEqual([expect.stringMatching(/^(took more than 3 s|did not answer)/)]);
    });

    test("is named if nothing listens there", async () => {
      const { url, server } = await newSource();
      server.close();
      expect(causes(await outcomes(lockfile(url, INKER)))).toEqual(["could not be reached (ECONNREFUSED)"]);
    });

    test("is asked a second time after a server error", async () => {
      const source: GemSource = await serve((request, response) =>
        source.requests.length === 1 ? response.writeHead(502).end() : answerFrom(published)(request, response),
      );
      expect(await outcomes(lockfile(source.url, INKER))).toEqual(["inker 2.0.0"]);
    });
  });

  describe("what is contacted", () => {
    const settings = (key: string, value: string) => ({ ".bundle/config": `---\nBUNDLE_${key}: "${value}"\n` });
    const keyOf = (url: string) => `${url.toUpperCase().replaceAll(".", "__")}/`;

    test("each gem is asked of its own section's source alone", async () => {
      const [first, second] = [await newSource(), await newSource()];
      await outcomes({
        "Gemfile.lock": section("GEM", first.url, GLYPHS) + section("GEM", `${second.url}/team/`, "secret (1.0)"),
      });
      expect([asked(first), asked(second)]).toEqual([["/gems/glyphs-1.4.0.gem"], ["/team/gems/secret-1.0.gem"]]);
    });

    test("a first lockfile may use the source of the base's Gemfile", async () => {
      const { url } = await newSource();
      expect(await outcomes({ Gemfile: `source '${url}'\n` }, lockfile(url, INKER))).toEqual(["inker 2.0.0"]);
    });

    test("never a source or a mirror that the pull request adds", async () => {
      const [source, added] = [await newSource(), await newSource()];
      const head = {
        Gemfile: `source "${added.url}"\n`,
        "Gemfile.lock":
          section("GEM", source.url, GLYPHS) +
          section("GEM", added.url, INKER) +
          section("GEM", `${source.url}/other`, "parser (1.0.0)"),
        ...settings("MIRROR__ALL", added.url),
      };
      expect(await outcomes(lockfile(source.url), head)).toEqual([
        "glyphs 1.4.0",
        "inker 2.0.0 comes from a source that the base does not name",
        "parser 1.0.0 comes from a source that the base does not name",
      ]);
      expect(asked(added)).toEqual([]);
    });

    test("a mirror replaces its source, and the base's setting outranks the environment's", async () => {
      const [source, mirror, outranked] = [await newSource(), await newSource(), await newSource()];
      for (const key of ["MIRROR__ALL", `MIRROR__${keyOf(source.url)}`, "MIRROR__127__0__0__1"]) {
        const base = { ...lockfile(source.url, INKER), ...settings(key, mirror.url) };
        await outcomes(base, {}, { env: { [`BUNDLE_${key}`]: outranked.url } });
      }
      expect([source, mirror, outranked].map(({ requests }) => requests.length)).toEqual([0, 3, 0]);
    });

    test("the source is asked after its mirror only with fallback_timeout", async () => {
      const [source, mirror] = [await newSource(), await serve((_, response) => response.writeHead(503).end())];
      const run = (env: object) =>
        outcomes(lockfile(source.url, INKER), {}, { env: { BUNDLE_MIRROR__ALL: mirror.url, ...env } });
      expect(await run({})).toEqual([expect.stringContaining("503")]);
      expect(await run({ BUNDLE_MIRROR__ALL__FALLBACK_TIMEOUT: "3" })).toEqual(["inker 2.0.0"]);
    });

    test("a proxy is used unless no_proxy names the host", async () => {
      const [source, proxy] = [await newSource(), await newSource()];
      await outcomes(lockfile(source.url, INKER), {}, { env: { HTTP_PROXY: proxy.url } });
      await outcomes(
        lockfile(source.url, GLYPHS),
        {},
        { env: { http_proxy: proxy.url, no_proxy: "localhost, 127.0.0.1" } },
      );
      expect([asked(proxy), asked(source)]).toEqual([
        [`${source.url}/gems/inker-2.0.0.gem`],
        ["/gems/glyphs-1.4.0.gem"],
      ]);
    });

    test("HTTPS goes through a tunnel, whose proxy does not see the source's credentials and may not hang", async () => {
      const [source, proxy] = [await newSource(), await newSource()];
      const tunnels: unknown[] = [];
      const closed = new Promise((resolve) =>
        proxy.server.on("connect", ({ url, headers }, socket) => {
          tunnels.push([url, headers.authorization]);
          socket.resume().on("end", () => resolve(socket.end()));
        }),
      );
      const env = { https_proxy: proxy.url, BUNDLE_127__0__0__1: "me:secret", BUNDLE_TIMEOUT: "1" };
      const gems = await outcomes(lockfile(source.url.replace("http", "https"), INKER), {}, { env });
      await closed;
      expect(gems).toEqual([expect.stringContaining("did not answer")]);
      expect(tunnels).toEqual([[new URL(source.url).host, undefined]]);
    });

    test("credentials are found by address and then by host, and GitHub's token is never sent", async () => {
      const [source, other] = [await newSource(), await newSource()];
      const locks = { "Gemfile.lock": section("GEM", source.url, INKER) + section("GEM", other.url, GLYPHS) };
      const env = { GITHUB_TOKEN: "gh", "INPUT_GITHUB-TOKEN": "gh", [`BUNDLE_${keyOf(source.url)}`]: "me:p%40ss" };
      await outcomes(locks, {}, { env });
      await outcomes(locks, {}, { env: { ...env, BUNDLE_127__0__0__1: "token" } });
      expect(authorizations(source)).toEqual([basic("me:p@ss"), basic("me:p@ss")]);
      expect(authorizations(other)).toEqual([undefined, basic("token:")]);
    });

    test("a source's credentials do not go to its mirror", async () => {
      const [source, mirror] = [await newSource(), await newSource()];
      const env = { BUNDLE_MIRROR__ALL: mirror.url, [`BUNDLE_${keyOf(source.url)}`]: "me:secret" };
      await outcomes(lockfile(source.url.replace("//", "//me:secret@"), INKER), {}, { env });
      expect(authorizations(mirror)).toEqual([undefined]);
    });

    test("credentials follow a redirect within their server, and not to another", async () => {
      const storage = await newSource();
      const source: GemSource = await serve((request, response) =>
        redirectTo(request.url!.startsWith("/moved") ? storage.url : "/moved")(request, response),
      );
      expect(await outcomes(lockfile(source.url.replace("//", "//me:secret@"), INKER))).toEqual(["inker 2.0.0"]);
      expect(authorizations(source)).toEqual([basic("me:secret"), basic("me:secret")]);
      expect(authorizations(storage)).toEqual([undefined]);
    });

    test("a problem does not show credentials", async () => {
      const source = await serve((_, response) => response.writeHead(401).end());
      expect(await outcomes(lockfile(source.url.replace("//", "//me:secret@"), INKER))).toEqual([
        "inker 2.0.0 could not be downloaded: SOURCE answered 401 to Bundler's credentials for it",
      ]);
    });
  });
});
