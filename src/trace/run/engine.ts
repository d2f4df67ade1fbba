import { spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { UserError } from "../../user-error.ts";
import { withCleanup } from "./cleanup.ts";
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
/** Podman hands on the host's proxy variables and Docker those of its configuration, and they can hold a password. */
const WITHOUT_PROXIES: Record<EngineName, string[]> = {
  podman: ["--http-proxy=false"],
  docker: ["http", "https", "ftp", "all"].flatMap((scheme) => [
    `--env=${scheme}_proxy=`,
    `--env=${scheme.toUpperCase()}_PROXY=`,
  ]),
};
const QUESTION_SECONDS = 60;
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
      const exit = await runProcess(name, ["info", "--format", format], QUESTION_SECONDS);
      if (exit.status === 0) return new Engine(name, exit.output.includes("name=rootless"));
      complaints.push(`\`${name}\` ${exit.status === "ENOENT" ? "is not installed" : `fails (${describeExit(exit)})`}`);
    }
    throw new UserError(`There is no container engine: ${complaints.join(", and ")}. Start one, or trace on the host.`);
  }

  /** The id of an image that has been seen to start Ruby, so that the engine's faults are not blamed on a revision. */
  async workingImage(image: string, network: string): Promise<string> {
    const id = await this.imageId(image);
    const trial = { image, script: "ruby --version", directory: "/", mounts: [], env: [], network };
    const exit = await this.run({ ...trial, seconds: QUESTION_SECONDS });
    if (exit.status === 0) return id;
    throw new UserError(
      `\`${this.name}\` cannot start Ruby in \`${image}\` (${describeExit(exit)}). Check the image and the network.`,
    );
  }

  /** Pulls an image that this machine lacks. */
  private async imageId(image: string): Promise<string> {
    if (!/^\w[\w.:/@-]*$/.test(image)) throw new UserError(`"${image}" is no image. Name one such as ruby:3.4.`);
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
      if (typeof exit?.status !== "number") this.order("kill", name);
      this.order("rm", "--force", "--volumes", name);
    };
    return withCleanup(remove, async () => (exit = await runProcess(this.name, args, seconds)));
  }

  /** Whoever owns the mounted folders, so that they can be removed. A rootless engine maps root to that user. */
  private get user(): string {
    return this.isRootless ? "0:0" : `${process.getuid?.() ?? 0}:${process.getgid?.() ?? 0}`;
  }

  private async inspect(image: string): Promise<string | undefined> {
    const exit = await runProcess(this.name, ["image", "inspect", "--format", "{{.Id}}", image], QUESTION_SECONDS);
    return exit.status === 0 ? /\b[\da-f]{64}\b/.exec(exit.output)?.[0] : undefined;
  }

  /** Blocks, as it also runs while this process exits. */
  private order(...args: string[]): void {
    spawnSync(this.name, args, { stdio: "ignore", timeout: QUESTION_SECONDS * 1000 });
  }
}
