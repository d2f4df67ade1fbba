import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import net, { type AddressInfo } from "node:net";
import path from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "@jest/globals";
import { TOKEN } from "../github/support/github-server.ts";
import { DEAD_REQUIRE, Scenario, SHOP } from "../github/support/scenario.ts";
import { CLI, runCli } from "../support/cli.ts";
import { pullRequest, scratchFolder, type Files } from "../support/repository.ts";
import { describeWith } from "../support/tools.ts";
import { IMAGE, Podman } from "./support/podman.ts";
import { vendoredBundle } from "./support/vendored-bundle.ts";
import { until } from "./support/until.ts";

/** Lists what it can see from inside. Its exception is the only way out for that. */
const LOOK_AROUND = `require "socket"
raise [
  Socket.getifaddrs.map(&:name).uniq.sort.join(","),
  ENV.reject { |_, value| value.empty? }.keys.sort.join(","),
  Dir.children(".").sort.join(","),
  File.read("/proc/self/status").scan(/^(?:CapEff|CapBnd|NoNewPrivs):\\s*(\\w+)/).flatten.map(&:hex).join(","),
  Dir["{/run,/var/run,/tmp,/require-diff}/**/*"].count { |file| File.socket?(file) },
  [ENV.values, Dir["{.git/,}**/*"].select { |file| File.file?(file) }.map { |file| File.read(file) }].join.include?(ARGV.join.reverse),
].join(" ")
`;
const ENGINES_OWN = ["HOSTNAME", "TERM", "container"];
const OURS = ["BUNDLE_APP_CONFIG", "DISABLE_SPRING", "GEM_HOME", "GEM_PATH", "HOME", "PATH", "PWD", "RUBYOPT"];

describeWith(
  "podman",
  "runc",
  "docker",
  "ruby",
  "bundle",
)("a trace in a container", () => {
  let podman: Podman;
  let env: Record<string, string>;
  beforeAll(async () => {
    podman = new Podman();
    env = { ...podman.env, TMPDIR: scratchFolder() };
    await podman.start();
  });
  afterAll(() => podman.stop());
  afterEach(() => {
    expect(podman.containers()).toEqual([]);
    expect(fs.readdirSync(env.TMPDIR!)).toEqual([]);
  });

  const cli = (dir: string, ...args: string[]) => runCli(dir, args, { env: { ...process.env, ...env } });

  describe.each(["podman", "docker"])("through %s", (engine) => {
    const inContainer = ["--engine", engine, "--image", IMAGE];

    it("shows the action's boot no token, no runner, no socket, no capability and only loopback", async () => {
      const scenario = await Scenario.open({ "boot.rb": LOOK_AROUND }, { base: { "boot.rb": "nil\n" } });
      const trace = `ruby boot.rb ${[...TOKEN].reverse().join("")}`;
      const secrets = { GITHUB_TOKEN: TOKEN, https_proxy: "http://user:secret@proxy.invalid", no_proxy: "127.0.0.1" };
      const job = { ...scenario.job(), env: { ...env, ...secrets, LISTED: "yes" } };
      const { report, status } = await scenario.run({ trace, engine, image: IMAGE, "trace-env": "LISTED\nSET=1" }, job);

      const { message } = report.findings.find(({ kind }) => kind === "boot-failure");
      const [interfaces, variables, ...rest] = message.split("RuntimeError: ")[1].split(" ");
      expect(interfaces).toBe("lo");
      expect(variables.split(",").filter((name) => !ENGINES_OWN.includes(name))).toEqual(
        [...OURS, "LISTED", "SET"].sort(),
      );
      expect(rest).toEqual([".git,CHANGELOG.md,boot.rb", "0,0,1", "0", "false"]);
      expect(status).toBe(1);
    });

    it("gives the setup a network, which shows that the listing can see one", () => {
      const { dir } = pullRequest({ "look.rb": LOOK_AROUND }, {});
      const { stderr } = cli(dir, "trace", ...inContainer, "--setup", "ruby look.rb", "--", "ruby -e 0");
      expect(stderr).toMatch(/The setup command .* failed .* eth0,lo /);
    });

    it("stops a boot at the time limit, and keeps what it loaded", () => {
      const { dir } = pullRequest({ "boot.rb": 'require "tsort"\nsleep\n' }, {});
      const { stdout } = cli(dir, "trace", ...inContainer, "--timeout", "5", "--format", "json", "--", "ruby boot.rb");
      expect(JSON.parse(stdout)).toMatchObject({
        outcome: "stopped",
        processes: [{ children: [{ id: "stdlib:tsort" }] }],
      });
    });

    it("removes the container and its folders when it is cancelled", async () => {
      const { dir } = pullRequest({ "boot.rb": 'File.write("started", "")\nsleep\n' }, {});
      const args = [CLI, "trace", ...inContainer, "--", "ruby boot.rb"];
      const child = spawn(process.execPath, args, { cwd: dir, env: { ...process.env, ...env } });
      await until(() =>
        fs.readdirSync(env.TMPDIR!, { recursive: true }).some((file) => path.basename(`${file}`) === "started"),
      );
      expect(podman.containers()).toEqual([expect.stringMatching(/^(running|Up)/)]);
      child.kill("SIGINT");
      expect(await once(child, "exit")).toEqual([130, null]);
    });
  });

  const inPodman = ["--engine", "podman", "--image", IMAGE];
  /** Only the first boots run, since the head fails. That failure shows how far the head got. */
  const headFailure = (dir: string, ...flags: string[]) => {
    const args = ["diff", "--base", "HEAD~", "--format", "json", "--trace", "ruby boot.rb", ...inPodman, ...flags];
    return JSON.parse(cli(dir, ...args).stdout).traces[0].note;
  };

  it("starts each setup from the cached or the previous gems, and lets no boot change them", () => {
    const files = { "Gemfile.lock": "", "setup.rb": 'File.write("#{Gem.dir}/runs", "x", mode: "a")\n', "boot.rb": "" };
    const boot = 'raise [File.read("#{Gem.dir}/runs"), File.writable?(Gem.dir)].join(" ")\n';
    const { dir } = pullRequest(files, { "boot.rb": boot });
    const flags = ["--setup", "ruby setup.rb", "--cache-dir", scratchFolder()];
    const alone = (...more: string[]) => cli(dir, "trace", ...inPodman, ...flags, ...more, "--", "ruby boot.rb").stdout;

    expect(headFailure(dir, ...flags)).toMatch(/: xx false$/);
    expect(alone()).toContain(": xx false");
    expect(alone("--env", "BUNDLE_WITHOUT=test")).toContain(": x false");
  });

  it.each<[string, Files, string[]]>([
    ["BUNDLE_DEPLOYMENT", {}, ["--env", "BUNDLE_DEPLOYMENT=1"]],
    ["a BUNDLE_PATH outside the project", {}, ["--env", "BUNDLE_PATH=/tmp/bundle", "--env", "BUNDLE_FROZEN=1"]],
    ["a committed .bundle/config", { ".bundle/config": '---\nBUNDLE_PATH: "/tmp/bundle"\nBUNDLE_FROZEN: "1"\n' }, []],
  ])("boots both revisions with their gems under %s", (_, files, flags) => {
    const boot = 'require "bundler/setup"\nBundler.require\n';
    const { dir } = pullRequest(
      { ...vendoredBundle(), ...files, "boot.rb": boot },
      { "boot.rb": `${boot}raise PDF\n` },
    );
    expect(headFailure(dir, ...flags)).toBe("The head does not boot: RuntimeError: loaded");
  });

  it("installs from gems.rb, with the project's settings and those of the image", () => {
    const files = {
      "gems.rb": 'gem "absent", group: :test if Bundler.settings[:without] != [:test]\n',
      ".bundle/config": 'BUNDLE_WITHOUT: "test"\n',
      "image/config": 'BUNDLE_WITHOUT: "other"\nBUNDLE_JOBS: "7"\n',
      "boot.rb": "",
    };
    const boot = 'require "bundler"\nraise [Dir["*.locked"], Bundler.settings[:jobs]].join(" ")\n';
    const { dir } = pullRequest(files, { "boot.rb": boot });
    expect(headFailure(dir, "--env", "BUNDLE_APP_CONFIG=/project/image")).toMatch(/: gems.locked 7$/);
  });

  it("lets the setup reach a database on the network that is named, and says when none is", async () => {
    const database = net.createServer((socket) => socket.end()).listen(0, "127.0.0.1");
    await once(database, "listening");
    const connect = `require "socket"\nTCPSocket.new("127.0.0.1", ${(database.address() as AddressInfo).port}).close\n`;
    const { dir } = pullRequest({ "db.rb": connect, "boot.rb": connect }, { "boot.rb": 'raise "broken"\n' });
    const notes = [headFailure(dir, "--network", "host", "--setup", "ruby db.rb"), headFailure(dir)];
    database.close();
    expect(notes).toEqual([
      "The head does not boot: RuntimeError: broken",
      expect.stringContaining("To reach a database, set `--network` to `host`."),
    ]);
  });

  it("works with an engine that sees RUNNER_TEMP and not /tmp, and says so where it sees neither", async () => {
    const scenario = await Scenario.open({ "boot.rb": 'raise "broken"\n' }, { base: { "boot.rb": "" } });
    const inputs = { trace: "ruby boot.rb", engine: "docker", image: IMAGE };
    const hidden = podman.hiddenFromDocker;
    const run = (more: object) => scenario.run(inputs, { ...scenario.job(), env: { ...env, ...more } });

    expect((await run({ TMPDIR: hidden })).report.findings).toMatchObject([{ kind: "boot-failure" }]);
    expect((await run({ RUNNER_TEMP: hidden })).report.traces[0].note).toContain(
      `cannot mount files from \`${hidden}\``,
    );
  });

  it("boots with the gems that the setup installed", () => {
    const { dir } = pullRequest(
      {
        "pdf/pdf.gemspec":
          'Gem::Specification.new("pdf", "1.2.0") { |s| s.summary = s.author = "-"; s.files = ["lib/pdf.rb"] }',
        "pdf/lib/pdf.rb": "nil\n",
      },
      {},
    );
    const setup = "cd pdf && gem build pdf.gemspec && gem install --local --no-document pdf-1.2.0.gem";
    const flags = ["--engine", "podman", "--image", IMAGE, "--setup", setup, "--stub", "oci8", "--gems"];
    expect(cli(dir, "trace", ...flags, "--", "ruby -rpdf -roci8 -e 0").stdout).toMatch(/ pdf 1\.2\.0\n.* oci8\n/);
  });

  it("says that an image is missing, and leaves the static report whole", async () => {
    const registry = http.createServer((_, response) => response.writeHead(404).end()).listen(0, "127.0.0.1");
    await once(registry, "listening");
    const image = `127.0.0.1:${(registry.address() as AddressInfo).port}/absent:1`;
    const scenario = await Scenario.open(DEAD_REQUIRE, { base: SHOP });
    const { status } = await scenario
      .run({ trace: "ruby -e 0", engine: "podman", image }, { ...scenario.job(), env })
      .finally(() => registry.close());
    expect(scenario.comment).toMatch(/1 dead require.* 1 trace not compared[^]*absent:1` cannot be pulled/);
    expect(status).toBe(0);
  });

  it("does not blame a revision for a container that cannot start", () => {
    const { dir } = pullRequest({ "boot.rb": "nil\n" }, {});
    const { status, stderr } = cli(
      dir,
      "trace",
      "--engine",
      "podman",
      "--image",
      IMAGE,
      "--network",
      "absent",
      "--",
      "ruby boot.rb",
    );
    expect([status, stderr]).toEqual([2, expect.stringContaining("`podman` cannot start Ruby in")]);
  });
});
