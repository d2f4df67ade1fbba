import { execFile, execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { PROBE, scratchFolder, type Ruby } from "./ruby.ts";

const START_OF_ANSWER = "--- answer ---";

export const RAILS = "7.2";

/** Which gems a process can see: no RubyGems at all, those that ship with Ruby, or all that are installed. */
type Gems = "none" | "shipped" | "installed";

/** The `ruby` on the PATH. */
export function nativeRuby(gems: Gems): Ruby {
  const shipped = evaluate('RbConfig::CONFIG.values_at("rubylibprefix", "ruby_version").join("/gems/")');
  const env = gems === "installed" ? {} : { GEM_HOME: shipped, GEM_PATH: shipped };
  const installed = gems === "installed" ? evaluate("Gem::Specification.map(&:full_name).sort") : "";
  const flags = gems === "none" ? ["--disable-gems"] : [];
  return {
    version: evaluate("RUBY_VERSION[/\\d+\\.\\d+/]"),
    identity: [evaluate("RUBY_DESCRIPTION"), gems, installed].join(" "),
    async run(call) {
      // Libraries print while they load, and their exit hooks must not run.
      const script = `CatalogProbe.start; STDOUT.print("${START_OF_ANSWER}", ${call}); STDOUT.flush; exit!(0)`;
      const output = await runRuby([...flags, "-e", PROBE, "-e", script], env);
      return output.slice(output.indexOf(START_OF_ANSWER) + START_OF_ANSWER.length);
    },
  };
}

export function hasRails(): boolean {
  return evaluate('Gem::Specification.find_all_by_name("rails").map(&:version).max').startsWith(`${RAILS}.`);
}

export async function filesLoadedByRails(): Promise<string[]> {
  const script = fileURLToPath(new URL("rails_boot.rb", import.meta.url));
  return (await runRuby([script], {}, scratchFolder("work"))).split("\n");
}

function evaluate(code: string): string {
  return execFileSync("ruby", ["-e", `print(${code})`], { encoding: "utf8" });
}

async function runRuby(parameters: string[], env: NodeJS.ProcessEnv, cwd?: string): Promise<string> {
  const { stdout } = await promisify(execFile)("ruby", parameters, {
    cwd,
    env: { ...process.env, RUBYOPT: "", RUBYLIB: "", LANG: "C.UTF-8", ...env },
    maxBuffer: 1 << 28,
  });
  return stdout;
}
