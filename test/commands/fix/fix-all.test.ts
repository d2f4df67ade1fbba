import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import { git, scratchFolder, writeFiles } from "../../support/repository.ts";
import { describeWith } from "../../support/tools.ts";
import { refusal, review } from "../support/outcome.ts";
import { BREACH, FORBIDDEN, shop } from "../support/shop.ts";

const CART = "lib/shop/cart.rb";
const fix = (dir: string, ...flags: string[]) => review(dir, ["check", "--fix", ...flags]);
const read = (dir: string, file = CART) => fs.readFileSync(path.join(dir, file), "latin1");

describeWith("ruby")("as Ruby judges it", () => {
  const ruby = (dir: string, code: string) =>
    execFileSync("ruby", ["-w", "-Ilib", "-rshop", "-e", code], { cwd: dir, encoding: "utf8" });

  test("dead and duplicate requires go, a missing one comes, and a second run changes nothing", () => {
    const body = 'class Cart\n  HOST = IPAddr.new("::1")\n  WORDS = Shellwords.split("a b")\nend\n';
    const dir = shop({ [CART]: `require "find"\nrequire "ipaddr"\nrequire "ipaddr"\n\n${body}` });
    const { status, findings, stderr } = fix(dir);
    expect({ status, findings }).toEqual({ status: 0, findings: [] });
    expect(stderr.match(/^require-diff: lib\/shop\/cart.rb:\d+: (added|deleted)/gm)).toHaveLength(3);
    const [requires, rest] = read(dir).split("\n\n");
    expect([requires!.split("\n").sort(), rest]).toEqual([['require "ipaddr"', 'require "shellwords"'], body]);
    expect(ruby(dir, "print Cart::HOST, Cart::WORDS.last")).toBe("::1b");
    expect(fix(dir).stderr).toBe("");
  });

  test("two requires that cover for each other are not both removed", () => {
    const dir = shop({
      "lib/shop.rb": 'require "shop/cart"\nrequire "shop/tax"\nrequire "shop/host"\n',
      [CART]: 'require "ipaddr"\nclass Cart; end\n',
      "lib/shop/tax.rb": 'require "ipaddr"\nclass Tax; end\n',
      "lib/shop/host.rb": 'HOST = IPAddr.new("::1")\n',
    });
    expect(fix(dir).findings).toEqual([]);
    expect(git(dir, "diff", "--shortstat")).toContain("1 deletion");
    expect(ruby(dir, "print HOST")).toBe("::1");
  });

  test("a require that is missing for several files is added until all of them have it", () => {
    const dir = shop({
      "lib/shop.rb": 'autoload :Cart, "shop/cart"\nautoload :Tax, "shop/tax"\n',
      [CART]: 'class Cart\n  def self.word = Shellwords.escape("a")\nend\n',
      "lib/shop/tax.rb": 'class Tax\n  def self.word = Shellwords.escape("b")\nend\n',
    });
    expect(fix(dir).findings).toEqual([]);
    expect([ruby(dir, "print Cart.word"), ruby(dir, "print Tax.word")]).toEqual(["a", "b"]);
  });

  test("a new line goes below the magic comments", () => {
    const header = "#!/usr/bin/env ruby\n# encoding: iso-8859-1\n# frozen_string_literal: true\n";
    const dir = shop({ [CART]: Buffer.from(`${header}NAME = "\xe9"\nWORD = Shellwords.escape("a")\n`, "latin1") });
    fix(dir);
    expect(ruby(dir, "print NAME.encoding, NAME.frozen?, WORD")).toBe("ISO-8859-1truea");
  });
});

test.each([
  ["a byte-order mark and CRLF", "\xef\xbb\xbf", "\r\n", "\xc3\xa9"],
  ["Latin-1", "# encoding: iso-8859-1\n", "\n", "\xe9"],
  ["Shift_JIS", "# encoding: shift_jis\r\n", "\r\n", "\x83\x5c"],
])("a file keeps %s, its mode and the data after __END__", (_, start, eol, letter) => {
  const source = (feature: string) =>
    `${start}require "${feature}"${eol}WORD = Shellwords.escape("${letter}")${eol}__END__${eol}\0\xff\n`;
  const dir = shop({ [CART]: Buffer.from(source("find"), "latin1") });
  fs.chmodSync(path.join(dir, CART), 0o750);
  fix(dir);
  expect(read(dir)).toBe(source("shellwords"));
  expect(fs.statSync(path.join(dir, CART)).mode & 0o777).toBe(0o750);
  expect(git(dir, "status", "--short")).toBe(`M ${CART}`);
});

test("a file that git checks out with CRLF keeps it", () => {
  const dir = shop({ ".gitattributes": "*.rb eol=crlf\n", [CART]: 'require "find"\r\nclass Cart; end\r\n' });
  fix(dir);
  expect(read(dir)).toBe("class Cart; end\r\n");
});

test("a line that holds more than the require, or has an ignore comment, stays", () => {
  const source = 'require "find"; class Cart; end\nrequire "zlib" # require-diff:ignore dead-require\n';
  const dir = shop({ [CART]: source });
  expect(fix(dir)).toMatchObject({
    findings: [`dead-require ${CART}:1`],
    stderr: `require-diff: ${CART}:1: not fixed: its line holds other code\n`,
  });
  expect(read(dir)).toBe(source);
});

test("an edit that git is set to overlook is not lost", () => {
  const dir = shop({ [CART]: 'require "find"\nclass Cart; end\n' });
  git(dir, "update-index", "--assume-unchanged", CART);
  writeFiles(dir, { [CART]: "class Cart; end\n" });
  expect(fix(dir).stderr).toContain("not fixed: the file on disk is not the one that was analysed");
  expect(read(dir)).toBe("class Cart; end\n");
});

test("a missing require that would break a rule is not added, and does not hold up the other fixes", () => {
  const dir = shop({ [CART]: 'require "find"\nclass Cart < Pdf\n  ID = SecureRandom.hex\nend\n' });
  const { status, findings, stderr } = fix(dir);
  expect({ status, findings }).toEqual({ status: 0, findings: [`missing-require ${CART}:2`] });
  expect(stderr).toContain(`${CART}:2: not fixed: the edit would cause a new forbidden-dependency finding in ${CART}`);
  expect(read(dir)).toMatch(/^require "securerandom"\nclass Cart/);
});

test("what cannot be fixed is reported, and decides the status", () => {
  const stderr = "require-diff: not fixed: forbidden-dependency. --fix only deletes and adds requires.\n";
  expect(fix(shop(BREACH))).toMatchObject({ status: 1, findings: [FORBIDDEN], stderr });
});

test("a bare repository is refused", () => {
  const bare = scratchFolder();
  git(bare, "clone", "-q", "--bare", shop(), ".");
  expect(refusal(bare, ["check", "--fix"])).toContain("Run --fix in a clone");
});
