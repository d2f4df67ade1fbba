import { execFileSync, spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { scratchFolder, writeFiles } from "../../support/repository.ts";
import { rubyRootArchive } from "./ruby-image.ts";

export const IMAGE = "localhost/require-diff-test-ruby:latest";

/** A Podman with storage of its own and one image, and a socket of its own for the `docker` client. */
export class Podman {
  /** Short, as Podman limits the length of its runtime folder's path. */
  private readonly folder = fs.mkdtempSync(path.join(os.tmpdir(), "podman-"));
  private readonly socket = path.join(this.folder, "socket");
  private service?: ChildProcess;

  /** The service behind `docker` sees an empty folder here, as a Docker in Docker daemon does at /tmp. */
  readonly hiddenFromDocker = scratchFolder();

  readonly env = {
    CONTAINERS_CONF: path.join(this.folder, "containers.conf"),
    CONTAINERS_STORAGE_CONF: path.join(this.folder, "storage.conf"),
    DOCKER_CONFIG: path.join(this.folder, "docker"),
    DOCKER_HOST: `unix://${this.socket}`,
  };

  async start() {
    writeFiles(this.folder, {
      // crun refuses a host with hybrid cgroups, and the default limits may exceed what the machine grants.
      "containers.conf": `[containers]
default_ulimits = ["nofile=4096:4096", "nproc=4096:4096"]
[engine]
runtime = "runc"
cgroup_manager = "cgroupfs"
events_logger = "file"
tmp_dir = "${this.folder}/tmp"
`,
      "storage.conf": `[storage]
driver = "overlay"
graphroot = "${this.folder}/storage"
runroot = "${this.folder}/run"
`,
      "docker/config.json": JSON.stringify({
        proxies: { default: { httpsProxy: "http://user:secret@proxy.invalid" } },
      }),
    });
    this.run("import", "--quiet", "--change", "ENV PATH=/usr/bin:/bin", rubyRootArchive(), IMAGE);

    const env = { ...process.env, ...this.env };
    const script = 'mount -t tmpfs none "$0" && exec podman system service --time=0 "$DOCKER_HOST"';
    this.service = spawn("unshare", ["--mount", "sh", "-c", script, this.hiddenFromDocker], { env, stdio: "ignore" });
    while (!fs.existsSync(this.socket) && this.service.exitCode === null) await sleep(50);
  }

  async stop() {
    if (this.service?.kill()) await once(this.service, "exit");
    this.run("rm", "--all", "--force", "--time=0");
    this.run("rmi", "--all", "--force");
    fs.rmSync(this.folder, { recursive: true, force: true });
  }

  /** Running or not. */
  containers() {
    return this.run("ps", "--all", "--format", "{{.State}}").split("\n").filter(Boolean);
  }

  private run(...args: string[]) {
    return execFileSync("podman", args, { env: { ...process.env, ...this.env }, encoding: "utf8", stdio: "pipe" });
  }
}
