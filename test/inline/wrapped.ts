import type { Files } from "../support/repository.ts";

/** `lib/shop.rb` is packed with `--wrap V1`, and `host` runs after requiring the script. */
export interface Wrapped {
  files: Files;
  host: string;
  prints: string;
}

export const CONTAINED: Record<string, Wrapped> = {
  "constants, in every form and file": {
    files: {
      "lib/shop.rb": 'LIMIT = 1\nmodule Shop; end\nautoload :Late, "late"\nrequire "shop/cart"',
      "lib/shop/cart.rb": "class Shop::Cart\n  def limit = LIMIT + Late::MORE\nend",
      "lib/late.rb": "module Late; MORE = 2; end",
    },
    host: "p V1::Shop::Cart.new.limit, V1.constants.sort, [defined?(LIMIT), defined?(Shop), defined?(Late)]",
    prints: "3\n[:LIMIT, :Late, :Shop]\n[nil, nil, nil]\n",
  },
  "top-level methods, which packed objects can still call": {
    files: {
      "lib/shop.rb":
        'require "cart"\ndef helper = :helped\nmodule Tools; def tool = :tool; end\ninclude Tools\np helper',
      "lib/cart.rb": "class Cart\n  def total = [helper, tool]\nend",
    },
    host: "p V1::Cart.new.total, V1.helper, [defined?(helper), defined?(tool)]",
    prints: ":helped\n[:helped, :tool]\n:helped\n[nil, nil]\n",
  },
  "features, so that the process can require its own of that name": {
    files: {
      "lib/shop.rb": '$LOAD_PATH.unshift __dir__\nrequire "ostruct"\ndef later = require("base64")',
      "lib/ostruct.rb": "class OpenStruct; MINE = true; end",
      "lib/base64.rb": "module Base64; MINE = true; end",
    },
    host: 'require "ostruct"\nrequire "base64"\nV1.later\np [OpenStruct, Base64, V1::OpenStruct, V1::Base64].map { _1.const_defined?(:MINE) }',
    prints: "[false, false, true, true]\n",
  },
  "locals, magic comments and lines": {
    files: {
      "lib/shop.rb":
        '# frozen_string_literal: true\nmine = 1\nrequire "a"\np local_variables, "".frozen?\nreturn if mine\np :unreached',
      "lib/a.rb": 'p local_variables, "".frozen?, __LINE__, File.basename(__dir__)',
    },
    host: "",
    prints: '[]\nfalse\n1\n"lib"\n[:mine]\ntrue\n',
  },
  "a name written from the root, while the process has none like it": {
    files: { "lib/shop.rb": "module Shop\n  def self.root = [::Shop, Object.const_get(:Shop)]\nend" },
    host: "p V1::Shop.root, (Shop rescue :absent)",
    prints: "[V1::Shop, V1::Shop]\n:absent\n",
  },
};

/** What docs/inline.md warns of. */
export const LEAKS: Record<string, Wrapped> = {
  "::Name finds the process's own constant first": {
    files: { "lib/shop.rb": "module Shop\n  def self.root = ::Shop\nend" },
    host: "module Shop; end\np V1::Shop.root",
    prints: "Shop\n",
  },
  "a test for ::Name does not see the module": {
    files: { "lib/shop.rb": "module Shop; end\np defined?(::Shop), Object.const_defined?(:Shop)" },
    host: "",
    prints: "nil\nfalse\n",
  },
  "class ::Name defines at the real top level": {
    files: { "lib/shop.rb": "class ::Cart; end\nObject.const_set(:LIMIT, 1)" },
    host: "p Cart, LIMIT",
    prints: "Cart\n1\n",
  },
  "a class of Ruby or of a required library is reopened for all": {
    files: {
      "lib/shop.rb": 'require "ostruct"\nclass String; def shout = upcase; end\nclass OpenStruct; def mine = 1; end',
    },
    host: 'p "a".shout, OpenStruct.new.mine, V1.constants',
    prints: '"A"\n1\n[]\n',
  },
  "globals are shared, names change, and self is the module": {
    files: { "lib/shop.rb": "$shop = self\nclass Cart; end" },
    host: "p $shop, V1::Cart.name",
    prints: 'V1\n"V1::Cart"\n',
  },
};
