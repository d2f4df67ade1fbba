import fs from "node:fs";
import path from "node:path";
import { once } from "../../../src/collections.ts";
import * as railsApp from "../rails-app.ts";
import { generatedGem } from "./generated-gem.ts";
import { commit, git, type History } from "./git.ts";
import { measure, type Trial } from "./measure.ts";
import { packedApplication } from "./packwerk-app.ts";

export interface Settings {
  repo?: string;
  head: string;
  gem?: string;
  app?: string;
  files: number;
}

/** A commit of a scratch repository. Its first parent is the base. */
export interface Commit {
  folder: string;
  id: string;
}

interface Application extends Commit {
  env: NodeJS.ProcessEnv;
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

  readonly huge = once((): Commit => this.generated(generatedGem(50_000)));

  /** A Rails application whose last commit changes its lockfile, with the gems of both revisions installed. */
  readonly bumped = once((): Application => {
    const { app } = this.settings;
    if (app === undefined) {
      railsApp.createRailsApp();
      railsApp.commit({ Gemfile: railsApp.GEMFILE + railsApp.PDF_GEMS });
    }
    const folder = path.resolve(app ?? railsApp.APP);
    return { folder, id: git(folder, ["rev-parse", "HEAD"]), env: app === undefined ? railsApp.ENV : process.env };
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

  diff({ folder, id }: Commit, readGems = "off"): Trial {
    return this.trial(folder, ["diff", "--base", `${id}^`, "--head", id, `--read-gems=${readGems}`]);
  }

  diffWithGems(application: Application): Trial {
    return { ...this.diff(application, "installed"), env: application.env, prints: /"gems"/ };
  }

  boot({ folder, env }: Application): Trial {
    return { cwd: folder, env, command: ["ruby", "-e", 'require "./config/environment"; p :booted'], prints: /booted/ };
  }

  check({ folder, id }: Commit): Trial {
    return this.trial(folder, ["check", "--ref", id, "--read-gems=off"]);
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
