import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "@jest/globals";
import { TOKEN } from "../github/support/github-server.ts";
import { DEAD_REQUIRE, Scenario, SHOP } from "../github/support/scenario.ts";
import { CLI, runCli } from "../support/cli.ts";
import { commit, pullRequest, scratchFolder } from "../support/repository.ts";
import { describeWith } from "../support/tools.ts";
import { IMAGE, Podman } from "./support/podman.ts";
import { until } from "./support/until.ts";

/** Lists what it can see from inside. Its exception is the only way out for that. */
const LOOK_AROUND = `require "socket"
raise [
  Socket.getifaddrs.map(&:name).uniq.sort.join(","),
  ENV.reject { |_, value| value.empty? }.keys.sort.join(","),
  Dir.children(".").sort.join(","),
  File.read("/proc/self/status").scan(/^(?:CapEff|CapBnd|NoNewPrivs):\\s*(\\w+)/).flatten.map(&:hex).join(","),
  Dir["{/run,/var/run,/tmp,/require-diff}/**/*"].count { |file| File.socket?(file) },
  [ENV.values, Dir["**/*"].select { |file| File.file?(file) }.map { |file| File.read(file) }].join.include?(ARGV.join.reverse),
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

    it("shows the action's boot no token, no runner, no .git, no socket, no capability and only loopback", async () => {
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
      expect(rest).toEqual(["CHANGELOG.md,boot.rb", "0,0,1", "0", "false"]);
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

  it("installs the bundle once where the lock files agree, keeps it, and lets no boot change it", () => {
    const Gemfile = 'File.write("installed-here", "")\n';
    const lock = "GEM\n  specs:\n\nPLATFORMS\n  ruby\n\nDEPENDENCIES\n";
    const boot = `require "tsort" if File.exist?("installed-here")
require "zlib" if File.writable?(Gem.dir)
abort "Once is enough." if Dir.exist?("booted")
Dir.mkdir("booted")
`;
    const { dir } = pullRequest({ Gemfile, "Gemfile.lock": lock, "boot.rb": boot }, {});
    const flags = ["--engine", "docker", "--image", IMAGE, "--cache-dir", scratchFolder(), "--format", "json"];
    const loads = () => JSON.parse(cli(dir, "trace", ...flags, "--", "ruby boot.rb").stdout).processes[0].children;

    const { traces } = JSON.parse(cli(dir, "diff", "--base", "HEAD~", ...flags, "--trace", "ruby boot.rb").stdout);
    expect(traces).toEqual([expect.objectContaining({ status: "compared", added: [], removed: ["stdlib:tsort"] })]);
    expect(loads()).toEqual([]);
    commit(dir, { Gemfile: `${Gemfile}# Changed.\n` });
    expect(loads()).toMatchObject([{ id: "stdlib:tsort" }]);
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
