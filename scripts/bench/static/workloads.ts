import fs from "node:fs";
import path from "node:path";
import { once } from "../../../src/collections.ts";
import { generatedGem } from "./generated-gem.ts";
import { commit, git, type History } from "./git.ts";
import { measure, type Trial } from "./measure.ts";
import { packedApplication } from "./packwerk-app.ts";

export interface Settings {
  repo?: string;
  head: string;
  gem?: string;
  files: number;
}

/** A commit of a scratch repository. Its first parent is the base. */
export interface Commit {
  folder: string;
  id: string;
}

/** What the rows run on, each made when first needed. A given clone is only read. */
export class Workloads {
  constructor(
    private readonly scratch: string,
    private readonly cli: string,
    private readonly settings: Settings,
  ) {}

  readonly large = once((): Commit => {
    const { repo, head, files } = this.settings;
    return repo === undefined ? this.generated(generatedGem(files)) : this.cloned(repo, head);
  });

  readonly small = once((): Commit => {
    const { gem } = this.settings;
    return gem === undefined ? this.generated(generatedGem(30)) : this.cloned(gem, "HEAD");
  });

  /** The large repository's `.rb` files on disk, for the tools that do not read git. */
  readonly rubyFiles = once((): string => {
    const { folder, id } = this.large();
    const tree = this.newFolder();
    git(folder, ["--work-tree", tree, "restore", "--source", id, "--", "*.rb"]);
    return tree;
  });

  readonly application = once((): Commit => {
    const folder = this.newFolder();
    git(folder, ["init", "--quiet", "--initial-branch=bench"]);
    const id = commit(folder, packedApplication(this.settings.files));
    git(folder, ["reset", "--quiet", "--hard"]);
    return { folder, id };
  });

  generated({ base, change }: History): Commit {
    const folder = this.newFolder();
    git(folder, ["init", "--quiet", "--bare"]);
    return { folder, id: commit(folder, change, commit(folder, base)) };
  }

  diff({ folder, id }: Commit): Trial {
    return this.trial(folder, ["diff", "--base", `${id}^`, "--head", id]);
  }

  check({ folder, id }: Commit): Trial {
    return this.trial(folder, ["check", "--ref", id]);
  }

  /** The trial, starting each round from the cache that `earlier` left. */
  warmed(trial: Trial, earlier: Trial): Trial {
    const [kept, cache] = [this.newFolder(), this.newFolder()];
    const using = (folder: string, { command, ...rest }: Trial): Trial => ({
      ...rest,
      command: command.map((word) => (word === "--no-cache" ? `--cache-dir=${folder}` : word)),
    });
    measure(using(kept, earlier));
    const reset = (): void => {
      fs.rmSync(cache, { recursive: true });
      fs.cpSync(kept, cache, { recursive: true });
    };
    return { ...using(cache, trial), reset };
  }

  private trial(cwd: string, args: string[]): Trial {
    return { cwd, command: [process.execPath, this.cli, ...args, "--format=json", "--no-cache"], prints: /"findings"/ };
  }

  private cloned(source: string, ref: string): Commit {
    const folder = this.newFolder();
    git(folder, ["clone", "--quiet", "--bare", "--shared", path.resolve(source), "."]);
    return { folder, id: git(source, ["rev-parse", "--verify", `${ref}^{commit}`]) };
  }

  private newFolder(): string {
    return fs.mkdtempSync(path.join(this.scratch, "folder-"));
  }
}
