import { execFile, execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { PROBE, scratchFolder, type Ruby } from "./ruby.ts";

const START_OF_ANSWER = "--- answer ---";

export const RAILS = "7.2";

/** Which gems a process can see: no RubyGems at all, those that ship with Ruby, or all that are installed. */
type Gems = "none" | "shipped" | "installed";

/** Installs conda-forge's build of a version once, and returns the path of its `ruby`. */
export function installRuby(version: string): string {
  const prefix = path.join(scratchFolder("rubies"), version);
  const command = path.join(prefix, "bin", "ruby");
  if (!existsSync(command)) {
    execFileSync("micromamba", ["create", "-y", "-p", prefix, "-c", "conda-forge", `ruby=${version}`], {
      stdio: "inherit",
    });
  }
  return command;
}

export function nativeRuby(gems: Gems, command = "ruby"): Ruby {
  const shipped = evaluate(command, 'RbConfig::CONFIG.values_at("rubylibprefix", "ruby_version").join("/gems/")');
  const env = gems === "installed" ? {} : { GEM_HOME: shipped, GEM_PATH: shipped };
  const installed = gems === "installed" ? evaluate(command, "Gem::Specification.map(&:full_name).sort") : "";
  const flags = gems === "none" ? ["--disable-gems"] : [];
  return {
    version: evaluate(command, "RUBY_VERSION[/\\d+\\.\\d+/]"),
    identity: [evaluate(command, "RUBY_DESCRIPTION"), gems, installed].join(" "),
    async run(call) {
      // Libraries print while they load, and their exit hooks must not run.
      const script = `CatalogProbe.start; STDOUT.print("${START_OF_ANSWER}", ${call}); STDOUT.flush; exit!(0)`;
      const output = await runRuby(command, [...flags, "-e", PROBE, "-e", script], env);
      return output.slice(output.indexOf(START_OF_ANSWER) + START_OF_ANSWER.length);
    },
  };
}

export function hasRails(): boolean {
  return evaluate("ruby", 'Gem::Specification.find_all_by_name("rails").map(&:version).max').startsWith(`${RAILS}.`);
}

export async function filesLoadedByRails(): Promise<string[]> {
  const script = fileURLToPath(new URL("rails_boot.rb", import.meta.url));
  return (await runRuby("ruby", [script], {})).split("\n");
}

function evaluate(command: string, code: string): string {
  return execFileSync(command, ["-e", `print(${code})`], { encoding: "utf8" });
}

async function runRuby(command: string, parameters: string[], env: NodeJS.ProcessEnv): Promise<string> {
  const running = promisify(execFile)(command, parameters, {
    // `mkmf` and Rails write files into the working folder.
    cwd: scratchFolder("work"),
    env: { ...process.env, RUBYOPT: "", RUBYLIB: "", LANG: "C.UTF-8", ...env },
    maxBuffer: 1 << 28,
  });
  running.child.stdin?.end();
  return (await running).stdout;
}
