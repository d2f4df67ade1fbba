import { execFileSync } from "node:child_process";
import { describe, expect, test } from "@jest/globals";
import { analysisOf, checkOf, diffOf, type Tree } from "../../support/engine.ts";
import { type Files, scratchFolder, writeFiles } from "../../support/repository.ts";
import { describeWith } from "../../support/tools.ts";

const gemspec = (name: string, more = "") =>
  `Gem::Specification.new("${name}", "1.0") { |s| s.summary = "a"; ${more} }`;
const OTHERS: Files = {
  "Gemfile.shared": 'gem "stripe", "~> 2.0"\n',
  "gemfiles/a.gemfile": 'gem "a"\neval_gemfile "more/b.gemfile"\n',
  "gemfiles/more/b.gemfile": 'gem "b", path: "../../tools"\n',
  "lib/names.rb": "module Names; ALL = %w[pg puma]; end\n",
  "tools/cart.gemspec": gemspec("cart"),
  "tools/till.gemspec": gemspec("till", 's.add_development_dependency "rspec"'),
};

const ASK_BUNDLER = `
  require "bundler"
  require "json"
  dsl = Bundler::Dsl.new
  dsl.eval_gemfile(File.expand_path("Gemfile"))
  puts JSON.dump(dsl.dependencies.select { |gem| gem.should_include? && gem.autorequire != [] }.map { |gem|
    path = gem.source.expanded_original_path.relative_path_from(Pathname.pwd).to_s if gem.source
    { name: gem.name, groups: gem.groups, features: (gem.autorequire unless gem.autorequire == [true]), path: path }.compact
  })`;

async function bundleOf(tree: Tree) {
  return (await analysisOf(tree)).project.layout.bundles.get("")!;
}

describeWith("ruby", "bundle")("a Gemfile gives the gems that Bundler would require", () => {
  test.each([
    'eval_gemfile File.expand_path("Gemfile.shared", __dir__)',
    'group(:test) { eval_gemfile "#{File.dirname(__FILE__)}/Gemfile.shared" }',
    'eval_gemfile "gemfiles/a.gemfile"\ngem "c", path: "tools"',
    'instance_eval File.read("Gemfile.shared")\ngroup(:test) { eval IO.read("Gemfile.shared"), binding }',
    'Dir.glob("#{__dir__}/gemfiles/**/b.*") { |file| eval_gemfile file }',
    '%w[stripe pg].each { gem _1 }\n{ "aws" => "aws/s3" }.each { |name, file| gem name, require: file }',
    'require_relative "lib/names"\nNames::ALL.each { |name| gem name, groups: %i[a b] }',
    'def tool(name, require: true) = gem(name, group: :tools, require: require)\ntool "a"\ntool "b", require: false\ntool "c"\ntool "d"',
    'gem "a", require: nil\ngem "b", "require" => %w[b/x b/y]\ngem "c", require: true\ngem "d", :require => :e',
    'group :a do\n  group(:b, optional: true) { gem "x", group: :c }\nend',
    'install_if(-> { true }) { gem "a" }\ninstall_if(false) { gem "b" }\ngem "c", install_if: -> { RUBY_ENGINE == "jruby" }',
    'platforms(:jruby) { gem "a"; gem "b", platform: :mri }\ngem "c", platforms: %i[jruby truffleruby]',
    'if RUBY_ENGINE == "jruby"\n  gem "jdbc"\nelse\n  gem "pg"\nend',
    'gemspec path: "tools", name: "till", development_group: :tools',
    'path("tools") { gem "cart" }',
  ])("%s", async (Gemfile) => {
    const dir = scratchFolder();
    writeFiles(dir, { ...OTHERS, Gemfile });
    const expected = JSON.parse(
      execFileSync("ruby", ["-e", ASK_BUNDLER], { cwd: dir, encoding: "utf8", stdio: "pipe" }),
    );
    const { gems, gaps } = await bundleOf({ ...OTHERS, Gemfile });
    const required = gems.filter(({ features }) => features?.length !== 0);

    expect(expected).not.toEqual([]);
    expect(required.map(({ name, groups, features, path }) => ({ name, groups, features, path }))).toEqual(expected);
    expect({ gaps, conditional: required.filter((gem) => gem.conditional) }).toEqual({ gaps: [], conditional: [] });
  });
});

test.each([
  'gem "pg" if ENV["DB"]',
  'gem "pg", platforms: :windows',
  'gem "pg", require: !ENV["CI"]',
  'install_if(-> { RUBY_PLATFORM =~ /darwin/ }) { gem "pg" }',
  'env("DB") { gem "pg" }',
  'Settings.database { gem "pg" }',
  'eval_gemfile "Gemfile.pg" if ENV["DB"]',
  'gem(ENV["DB"] ? "pg" : "mysql2")',
])("%s may load it", async (Gemfile) => {
  const { gems, gaps } = await bundleOf({ Gemfile, "Gemfile.pg": 'gem "pg"' });
  expect(gems[0]).toMatchObject({ name: "pg", conditional: true, features: undefined, groups: ["default"] });
  expect(gaps).toEqual([]);
});

test("a gem for another Ruby is declared, and never loaded", async () => {
  const { gems } = await bundleOf({ Gemfile: 'gem "jdbc" if RUBY_ENGINE == "jruby"' });
  expect(gems).toMatchObject([{ name: "jdbc", features: [] }]);
});

test("a linked Gemfile is read, and its gems are on the lines of the real file", async () => {
  const { gems } = await bundleOf({ Gemfile: { link: "gemfiles/main" }, "gemfiles/main": '\ngem "pg"\n' });
  expect(gems).toMatchObject([{ name: "pg", file: "gemfiles/main", line: 2 }]);
});

describe("what cannot be evaluated", () => {
  test.each([
    ['gem ENV["ADAPTER"]', "the name of this gem is computed"],
    ['YAML.load_file("gems.yml").each { |name| gem name }', "the name of this gem is computed"],
    ['eval_gemfile ENV["EXTRA"]', "a Gemfile that is computed"],
    ['eval_gemfile "../Gemfile"', "outside the repository"],
    ['eval_gemfile "Gemfile.absent"', "`Gemfile.absent` is not a file of the repository"],
    ["gemspec path: ENV['DIR']", "the folder of this gemspec"],
  ])("is listed as not analysed: %s", async (line, message) => {
    const { notAnalysed } = await checkOf({ Gemfile: `gem "rails"\n${line}\n` });
    expect(notAnalysed).toMatchObject([{ file: "Gemfile", line: 2, message: expect.stringContaining(message) }]);
  });

  test("includes an included file that does not parse", async () => {
    const { notAnalysed } = await checkOf({ Gemfile: 'eval_gemfile "shared"\n', shared: "group :a do\n" });
    expect(notAnalysed).toMatchObject([{ file: "shared", reason: "syntax" }]);
  });

  test.each([
    'eval_gemfile "Gemfile.local" if File.exist?("Gemfile.local")',
    'local = "#{__dir__}/Gemfile.local"\ninstance_eval(File.read(local)) if File.exist?(local)',
    'Dir["plugins/*/Gemfile"].each { |file| eval_gemfile file }',
    'eval_gemfile "Gemfile"',
  ])("does not include %s", async (Gemfile) => {
    expect((await checkOf({ Gemfile })).notAnalysed).toEqual([]);
  });
});

test("what a gem loads is shown under its own line of the Gemfile", async () => {
  const base = { Gemfile: "", "main.rb": 'require "bundler"\nBundler.require\n' };
  const report = await diffOf(base, { Gemfile: '\n  gem "rubyzip", require: "zip" # For exports.\n' });
  expect(report.entries[0]?.addedBy).toMatchObject([{ file: "Gemfile", line: 2, nodes: ["gem:zip"] }]);
});
