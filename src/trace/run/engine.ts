import { spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { UserError } from "../../user-error.ts";
import { temporaryFolder, withCleanup, withScratchFolder } from "./cleanup.ts";
import { describeExit, runProcess, type Exit } from "./run-process.ts";
import { ENGINES, type EngineName } from "./runner.ts";

export interface Mount {
  from: string;
  to: string;
  writable?: boolean;
}

export interface Container {
  image: string;
  script: string;
  directory: string;
  mounts: Mount[];
  /** `NAME` or `NAME=value`. */
  env: readonly string[];
  /** Default: the engine's own, which reaches the internet. */
  network?: string;
  seconds: number;
}

const CONFINEMENT = [
  "--pull=never",
  "--cap-drop=ALL",
  "--security-opt=no-new-privileges",
  "--memory=4g",
  "--pids-limit=2048",
  "--log-driver=none",
];
/** 1 GB, in blocks of 512 bytes. With `--ulimit`, Podman would drop the limits of its own configuration. */
const LIMIT_FILE_SIZE = `ulimit -f ${2 ** 21}`;
/** Podman passes on the host's proxy variables and Docker those of its configuration, and they can hold a password. */
const WITHOUT_PROXIES: Record<EngineName, string[]> = {
  podman: ["--http-proxy=false"],
  docker: ["http", "https", "ftp", "all"].flatMap((scheme) => [
    `--env=${scheme}_proxy=`,
    `--env=${scheme.toUpperCase()}_PROXY=`,
  ]),
};
const QUERY_SECONDS = 60;
const PULL_SECONDS = 15 * 60;

/** The `docker` or `podman` command. */
export class Engine {
  private constructor(
    private readonly name: EngineName,
    private readonly isRootless: boolean,
  ) {}

  static async find(wanted?: EngineName): Promise<Engine> {
    const complaints: string[] = [];
    for (const name of wanted ? [wanted] : ENGINES) {
      const format = name === "docker" ? "{{.SecurityOptions}}" : "{{if .Host.Security.Rootless}}name=rootless{{end}}";
      const exit = await runProcess(name, ["info", "--format", format], QUERY_SECONDS);
      if (exit.status === 0) return new Engine(name, exit.output.includes("name=rootless"));
      complaints.push(`\`${name}\` ${exit.status === "ENOENT" ? "is not installed" : `fails (${describeExit(exit)})`}`);
    }
    throw new UserError(`There is no container engine: ${complaints.join(", and ")}. Start one, or trace on the host.`);
  }

  /** The image's id, after a trial run, so that a fault of the engine is not blamed on a revision. */
  async workingImage(image: string, network: string): Promise<string> {
    const id = await this.imageId(image);
    const trial = { image, directory: "/", mounts: [], env: [], network, seconds: QUERY_SECONDS };
    const canMount = await withScratchFolder(async (folder) => {
      writeFileSync(path.join(folder, "trial.rb"), "");
      const mounts = [{ from: folder, to: "/require-diff" }];
      return (await this.run({ ...trial, mounts, script: "ruby /require-diff/trial.rb" })).status === 0;
    });
    if (canMount) return id;

    const exit = await this.run({ ...trial, script: "ruby --version" });
    throw new UserError(
      exit.status === 0
        ? `\`${this.name}\` cannot mount files from \`${temporaryFolder()}\`, as when its daemon runs on another machine ` +
            "or this job runs in a container. Share that folder with the daemon at the same path, or trace on the host."
        : `\`${this.name}\` cannot start Ruby in \`${image}\` (${describeExit(exit)}). Check the image and the network.`,
    );
  }

  /** Pulls an image that this machine lacks. */
  private async imageId(image: string): Promise<string> {
    if (!/^\w[\w.:/@-]*$/.test(image))
      throw new UserError(`"${image}" is not an image name. Use one such as ruby:3.4.`);
    const present = await this.inspect(image);
    if (present !== undefined) return present;

    const exit = await runProcess(this.name, ["pull", "--quiet", image], PULL_SECONDS);
    const pulled = await this.inspect(image);
    if (pulled !== undefined) return pulled;
    throw new UserError(`The image \`${image}\` cannot be pulled (${describeExit(exit)}). Name one that has Ruby.`);
  }

  run({ image, script, directory, mounts, env, network, seconds }: Container): Promise<Exit> {
    const name = `require-diff-${randomUUID()}`;
    const args = [
      ...["run", `--name=${name}`, ...CONFINEMENT, `--user=${this.user}`, `--workdir=${directory}`],
      ...WITHOUT_PROXIES[this.name],
      ...(network === undefined ? [] : [`--network=${network}`]),
      ...mounts.map(({ from, to, writable }) => `--volume=${from}:${to}:${writable ? "rw" : "ro"},z`),
      ...env.map((setting) => `--env=${setting}`),
      ...["--entrypoint=sh", image, "-c", `${LIMIT_FILE_SIZE}\n${script}`],
    ];
    let exit: Exit | undefined;
    // With `--rm`, the docker client can lose the exit status of a container that Podman runs.
    const remove = (): void => {
      // Killing the client leaves its container running, and Podman's `rm` would wait ten seconds for it.
      if (typeof exit?.status !== "number") this.runSync("kill", name);
      this.runSync("rm", "--force", "--volumes", name);
    };
    return withCleanup(remove, async () => (exit = await runProcess(this.name, args, seconds)));
  }

  /** Whoever owns the mounted folders, so that they can be removed. A rootless engine maps root to that user. */
  private get user(): string {
    return this.isRootless ? "0:0" : `${process.getuid?.() ?? 0}:${process.getgid?.() ?? 0}`;
  }

  private async inspect(image: string): Promise<string | undefined> {
    const exit = await runProcess(this.name, ["image", "inspect", "--format", "{{.Id}}", image], QUERY_SECONDS);
    return exit.status === 0 ? /\b[\da-f]{64}\b/.exec(exit.output)?.[0] : undefined;
  }

  /** Synchronous, because it also runs while this process exits. */
  private runSync(...args: string[]): void {
    spawnSync(this.name, args, { stdio: "ignore", timeout: QUERY_SECONDS * 1000 });
  }
}
