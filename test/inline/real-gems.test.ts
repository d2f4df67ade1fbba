import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import { commit, scratchFolder, writeFiles, type Files } from "../support/repository.ts";
import { describeWith } from "../support/tools.ts";
import { pack, ruby } from "./support.ts";

/** A repository that holds the installed gem's library, and more files. */
function repositoryOfGem(name: string, files: Files = {}) {
  const found = ruby(".", ["-e", `print Gem::Specification.find_by_name("${name}").full_require_paths.first`]);
  expect(found.stderr).toBe("");
  const dir = scratchFolder();
  fs.cpSync(found.stdout, path.join(dir, "lib"), { recursive: true, dereference: true });
  commit(dir, files);
  return dir;
}

/** Without RubyGems no installed gem can be found, which this proves first. */
function rubyWithout(gem: string, folder: string, args: string[]) {
  expect(ruby(folder, ["--disable-gems", "-e", `require "${gem}"`]).stderr).toContain("LoadError");
  return ruby(folder, ["--disable-gems", ...args]);
}

const RAKEFILE = `require "rake/clean"
CLEAN.include("*.up")
rule(".up" => ".txt") { |task| File.write(task.name, File.read(task.source).upcase) }
desc "Shout every text"
multitask shout: FileList["*.txt"].ext(".up")
task(default: :shout) { sh "cat a.up b.up", verbose: false }
`;

const GREETER = `require "thor"
class Greeter < Thor
  include Thor::Actions
  desc "greet NAME", "Write a greeting"
  option :times, type: :numeric, default: 1
  def greet(name) = create_file("#{name}.txt", "hello " * options[:times])
  def self.exit_on_failure? = true
end
Greeter.start(ARGV) if __FILE__ == $0
`;

const SERVE = `require "stringio"
def serve(rack)
  app = rack::Builder.new do
    use rack::Lint
    use rack::ETag
    map("/echo") { run ->(env) { rack::Response.new(rack::Request.new(env).params.to_a.flatten.join(",")).finish } }
  end
  upload = rack::Multipart::UploadedFile.new(io: StringIO.new("text"), filename: "a.txt")
  client = rack::MockRequest.new(app)
  echo = client.post("/echo?a=1", params: { "b" => "2" })
  p [echo.status, echo.body, echo["etag"].nil?, client.get("/").status, client.post("/echo", params: { "f" => upload }).body.include?("a.txt")]
end
`;
const SERVED = '[200, "a,1,b,2", false, 404, true]\n';

describeWith("ruby", "rake")("a real gem, packed and off the load path", () => {
  test("rake builds, lists and cleans", () => {
    const { folder } = pack(
      repositoryOfGem("rake", { "exe/rake": '#!/usr/bin/env ruby\nrequire "rake"\nRake.application.run\n' }),
      ["exe/rake", "--include", "lib/rake/clean.rb"],
    );
    writeFiles(folder, { Rakefile: RAKEFILE, "a.txt": "one\n", "b.txt": "two\n" });
    const rake = (...args: string[]) => rubyWithout("rake", folder, ["tool.rb", ...args]);

    expect(rake()).toEqual({ status: 0, stdout: "ONE\nTWO\n", stderr: "" });
    expect(rake("-T").stdout).toMatch(/^rake shout +# Shout every text$/m);
    expect(rake("clean").status).toBe(0);
    expect(fs.readdirSync(folder).sort()).toEqual(["Rakefile", "a.txt", "b.txt", "tool.rb"]);
    expect(rake("absent")).toMatchObject({ status: 1, stderr: expect.stringContaining("Don't know how to build") });
  });

  test("thor parses options, writes a file and prints help", () => {
    const { folder } = pack(repositoryOfGem("thor", { "exe/greeter": GREETER }), ["exe/greeter"]);
    const greeter = (...args: string[]) => rubyWithout("thor", folder, ["tool.rb", ...args]);

    expect(greeter("greet", "you", "--times", "2")).toMatchObject({ status: 0, stderr: "" });
    expect(fs.readFileSync(path.join(folder, "you.txt"), "utf8")).toBe("hello hello ");
    expect(greeter("help").stdout).toMatch(/greeter greet NAME +# Write a greeting/);
    expect(greeter("greet").status).toBe(1);
  });

  test("rack routes requests and parses an upload", () => {
    const { folder } = pack(repositoryOfGem("rack"), ["lib/rack.rb"]);
    const run = rubyWithout("rack", folder, ["-r./tool", "-e", `${SERVE}serve(Rack)`]);
    expect(run).toEqual({ status: 0, stdout: SERVED, stderr: "" });
  });

  test("rack does so under --wrap, beside the installed gem", () => {
    const { folder } = pack(repositoryOfGem("rack"), ["lib/rack.rb", "--wrap", "Mine"]);
    const host = `${SERVE}serve(Mine::Rack)\nserve(Rack)\np Mine::Rack::Request == Rack::Request`;
    const run = ruby(folder, ["-rrack", "-r./tool", "-e", host]);
    expect(run).toEqual({ status: 0, stdout: `${SERVED}${SERVED}false\n`, stderr: "" });
  });
});
