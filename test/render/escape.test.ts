import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { code, printable, prose, urlPath, visible } from "../../src/render/escape.ts";
import { activeContentIn, elementsIn } from "./support/gfm.ts";
import { awkwardText, fuzz, SITE } from "./support/reports.ts";

const forAnyText = (check: (text: string) => void) => fc.assert(fc.property(awkwardText, check), fuzz(500));
const without = (characters: RegExp, text: string) => text.replace(characters, "");

test("the judge of these tests sees what is active", () => {
  const markdown = `@team #1 :tada: <img src=x> <b onclick=x>b</b> www.example.com [up](${SITE}/../x) [ok](${SITE}/x) \`@a\``;
  expect(activeContentIn(markdown, SITE)).toEqual([
    ...["@team", "#1", ":tada:", "<img>", "onclick=x"],
    ...["href=http://www.example.com", `href=${SITE}/../x`],
  ]);
});

describe("printable", () => {
  test.each([
    ["lib/日本語 é.rb", "lib/日本語 é.rb"],
    ["Shop::Price", "Shop::Price"],
    ["a\nb\u001b[2J\u202e", "a\\x0Ab\\x1B[2J\\u202E"],
    [" ::error::x", " \\x3A:error::x"],
    ["a ##[error]x", "a ##\\x5Berror]x"],
  ])("spells %j as %j", (text, spelt) => {
    expect(printable(text)).toBe(spelt);
  });

  test("leaves no control character and no workflow command", () => {
    forAnyText((text) => expect(printable(text)).not.toMatch(/[\p{Cc}\u2028]|^\s*::|##\[/u));
  });
});

describe("code", () => {
  test("shows any text in a table's cell, as a link's text", () => {
    forAnyText((text) => {
      const markdown = `| a | b |\n| - | - |\n| [${code(text)}](${SITE}/x) | end |`;
      expect(activeContentIn(markdown, SITE)).toEqual([]);
      expect(elementsIn(markdown, "a")).toHaveLength(1);
      expect(elementsIn(markdown, "td").map((cell) => cell.text)).toEqual([visible(text), "end"]);
    });
  });

  test("shows any text at the start of a list's item", () => {
    forAnyText((text) => {
      const markdown = `- [${code(text)}](${SITE}/x): end`;
      expect(elementsIn(markdown, "li").map((item) => item.text)).toEqual([`${visible(text)}: end`]);
    });
  });
});

describe("prose", () => {
  test("keeps an ordinary sentence as it is", () => {
    const sentence = 'Nothing uses `::SecureRandom` (see `lib/a_b.rb`). Delete `require "securerandom"`.';
    expect(prose(sentence)).toBe(sentence);
  });

  test("makes one paragraph of any text, with every character but backticks and spaces", () => {
    forAnyText((text) => {
      const markdown = `${prose(`${text}.`)}\n`;
      const [paragraph, ...inside] = elementsIn(markdown);
      expect(activeContentIn(markdown, SITE)).toEqual([]);
      expect([paragraph?.tag, ...inside.map(({ tag }) => tag)].join(" ")).toMatch(/^p( code)*$/);
      if (visible(text) === text) expect(without(/[\s`]/g, paragraph!.text)).toBe(without(/[\s`]/g, `${text}.`));
    });
  });
});

describe("urlPath", () => {
  test("names the file", () => {
    expect(urlPath("lib/a b/é#(1).rb")).toBe("lib/a%20b/%C3%A9%23%281%29.rb");
  });

  test("never leaves the folder that it is put below", () => {
    forAnyText((text) => {
      const address = `${SITE}/blob/main/${urlPath(text)}`;
      expect(new URL(address).href).toBe(address);
      expect(elementsIn(`[a](${address})`, "a")[0]?.attributes.href).toBe(address);
    });
  });
});
