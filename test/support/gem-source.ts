import { execFileSync } from "node:child_process";
import fs from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { afterAll } from "@jest/globals";
import { type Files, scratchFolder, writeFiles } from "./repository.ts";

// Gems are given as files, from `NAME-VERSION[-PLATFORM]/PATH` to content. Two paths are not files of the gem:
//   DEPENDS   one requirement on each line, as in `rack >= 2`
//   SPEC      Ruby that sets more of `spec`, as in `spec.required_ruby_version = ">= 3.2"`
const BUILD = `
  require "digest"
  require "rubygems/installer"
  require "rubygems/package"
  Gem::DefaultUserInteraction.ui = Gem::SilentUI.new
  published, home = ARGV
  Dir["*"].sort.each do |folder|
    Dir.chdir(folder) do
      name, version, platform = folder.match(/\\A(.+?)-(\\d[^-]*)(?:-([a-z].*))?\\z/).captures
      spec = Gem::Specification.new(name, version)
      spec.platform, spec.summary, spec.authors = platform || "ruby", name, ["test"]
      spec.files = Dir["**/*"].reject { |file| File.directory?(file) } - %w[DEPENDS SPEC]
      File.foreach("DEPENDS") { |line| spec.add_dependency(*line.strip.split(/,? (?=[<>=~!\\d])(?<![<>=] )/)) } if File.exist?("DEPENDS")
      eval(File.read("SPEC")) if File.exist?("SPEC")
      file = Gem::Package.build(spec, true, false, "#{published}/gems/#{spec.file_name}")
      Gem::Installer.at(file, install_dir: home, force: true).install if home

      needs = spec.runtime_dependencies.map { |gem| "#{gem.name}:#{gem.requirement.as_list.join("&")}" }.join(",")
      facts = "checksum:#{Digest::SHA256.file(file)},ruby:#{spec.required_ruby_version.as_list.join("&")}"
      info = "#{published}/info/#{name}"
      File.write(info, "#{"---\\n" unless File.exist?(info)}#{folder.delete_prefix("#{name}-")} #{needs}|#{facts}\\n", mode: "a")
    end
  end`;

/** Builds the gems with RubyGems. The folder that is returned has `gems/*.gem` and `info/NAME`, as a source has. */
export function buildGems(gems: Files, ...installInto: [home?: string]) {
  const [sources, published] = [scratchFolder(), scratchFolder()];
  writeFiles(sources, gems);
  for (const folder of ["gems", "info"]) fs.mkdirSync(path.join(published, folder));
  execFileSync("ruby", ["-e", BUILD, published, ...(installInto as string[])], { cwd: sources });
  return published;
}

/** Installs the gems with RubyGems, and returns the folder to use as `GEM_HOME`. */
export function installGems(gems: Files, home = scratchFolder()) {
  buildGems(gems, home);
  return home;
}

export interface GemSource {
  /** As in `http://127.0.0.1:40123`, with no slash at the end. */
  url: string;
  /** All that it has been asked, in order. */
  requests: { url: string; headers: http.IncomingHttpHeaders }[];
}

const servers: http.Server[] = [];
afterAll(() => {
  for (const server of servers.splice(0)) server.close().closeAllConnections();
});

/** A server on loopback that runs until the suite ends. It shares the test's thread, so do not wait with `spawnSync`. */
export async function serve(answer: http.RequestListener): Promise<GemSource & { server: http.Server }> {
  const requests: GemSource["requests"] = [];
  const server = http.createServer((request, response) => {
    requests.push({ url: request.url!, headers: request.headers });
    answer(request, response);
  });
  servers.push(server);
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests, server };
}

/** Answers from a folder that `buildGems` made, under any prefix. */
export function answerFrom(published: string): http.RequestListener {
  return (request, response) => {
    const file = path.join(published, ...request.url!.split("/").slice(-2));
    fs.readFile(file, (error, bytes) => response.writeHead(error ? 404 : 200).end(bytes));
  };
}

/** A gem source on loopback that has these gems. It needs Ruby. */
export function serveGems(gems: Files): Promise<GemSource> {
  return serve(answerFrom(buildGems(gems)));
}
