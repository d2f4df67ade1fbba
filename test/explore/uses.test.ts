import { expect, test } from "@jest/globals";
import { cliIn } from "./shop.ts";

const cli = cliIn({
  "a.rb": `require_relative "b"
require_relative "e"
require "securerandom"
class A
  def run = [B.new, C.new, SecureRandom.hex, A]
end
`,
  "b.rb": 'require_relative "c"\nrequire_relative "d"\nclass B; end',
  "c.rb": "class C; end",
  "d.rb": "class D; end",
  "e.rb": "class E; end",
});

test("lists what a file refers to, whoever requires it", () => {
  expect(JSON.parse(cli("uses", "a.rb", "--format", "json").stdout)).toEqual({
    version: 1,
    file: "a.rb",
    uses: ["b.rb", "c.rb"],
    libraries: ["stdlib:securerandom"],
    notAnalysed: [],
  });
});

test("also shows what it defines, and what it requires without using", () => {
  expect(cli("uses", "a.rb").stdout).toBe(`a.rb uses
  b.rb                 require_relative on line 1  B
  c.rb                 through b.rb                C
  stdlib:securerandom  require on line 3           SecureRandom

Defines
  A

Requires without using
  line 2  require_relative "e"

Such a line may still be needed. \`require-diff check\` says which are dead.
`);
});

test("says that a file uses nothing", () => {
  expect(cli("uses", "c.rb").stdout).toBe(
    "c.rb uses no definition from another file of the repository, or from the standard library.\n\nDefines\n  C\n",
  );
});

test("does not call a gem unused, whose contents it cannot know", () => {
  const { stdout } = cliIn({ "a.rb": 'require "rack"\nRack::Utils' })("uses", "a.rb");
  expect(stdout).toMatch(/Requires gems that it may use\n {2}line 1 {2}require "rack"\n$/);
});

test("answers for a test file, which no entry loads", () => {
  const run = cliIn({ "lib/shop.rb": "module Shop; end", "test/shop_test.rb": 'require "shop"\nShop.name' });
  expect(JSON.parse(run("uses", "test/shop_test.rb", "--format", "json").stdout).uses).toEqual(["lib/shop.rb"]);
});

test("refuses an unknown file, and suggests a near one", () => {
  expect(cli("uses", "lib/a.rb")).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("Did you mean a.rb"),
  });
});
