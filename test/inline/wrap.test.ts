import { expect, test } from "@jest/globals";
import { pullRequest } from "../support/repository.ts";
import { describeWith } from "../support/tools.ts";
import { pack, repositoryOf, ruby } from "./support.ts";
import { CONTAINED, LEAKS, type Wrapped } from "./wrapped.ts";

function expectPrinted(_: string, { files, host, prints }: Wrapped) {
  const { folder } = pack(repositoryOf(files), ["lib/shop.rb", "--wrap", "V1"]);
  expect(ruby(folder, ["-w", "-r./tool", "-e", host])).toEqual({ status: 0, stdout: prints, stderr: "" });
}

describeWith("ruby")("--wrap", () => {
  test.each(Object.entries(CONTAINED))("contains %s", expectPrinted);
  test.each(Object.entries(LEAKS))("leaks as documented: %s", expectPrinted);

  test("runs two versions of a library beside a third that is not packed", () => {
    const version = (number: number) => ({
      "lib/shop/tax.rb": `module Shop; module Tax; RATE = ${number}; end; end`,
      "lib/shop/late.rb": `module Shop; LATE = ${number}; end`,
    });
    const main = 'module Shop\n  autoload :Tax, "shop/tax"\n  def self.late = require("shop/late") && LATE\nend';
    const { dir, base } = pullRequest({ "lib/shop.rb": main, ...version(1) }, version(2));
    const { folder } = pack(dir, ["lib/shop.rb", "--ref", base, "--wrap", "Old::V1"], "v1.rb");
    pack(dir, ["lib/shop.rb", "--wrap", "V2"], "v2.rb", folder);
    const third = repositoryOf({ "lib/shop.rb": main, ...version(3) });

    const host = "p [V2::Shop, Shop, Old::V1::Shop].map { [_1::Tax::RATE, _1.late] }";
    const run = ruby(folder, ["-w", `-I${third}/lib`, "-rshop", "-r./v1", "-r./v2", "-e", host]);
    expect(run).toEqual({ status: 0, stdout: "[[2, 2], [3, 3], [1, 1]]\n", stderr: "" });
  });
});
