import { commit, GEMSPEC, scratchFolder, type Files } from "../../support/repository.ts";

/** A gem with one rule and no findings. */
export const SHOP: Files = {
  "shop.gemspec": GEMSPEC,
  ".require-diff.yml": "rules:\n  - name: no-pdf\n    forbid: lib/shop/pdf.rb\n",
  "lib/shop.rb": 'require "shop/cart"\n',
  "lib/shop/cart.rb": "class Cart; end\n",
  "lib/shop/pdf.rb": "class Pdf; end\n",
};

/** A change to `SHOP` that breaks its rule, and the finding that it gives. */
export const BREACH: Files = { "lib/shop/cart.rb": 'require "shop/pdf"\nclass Cart < Pdf; end\n' };
export const FORBIDDEN = "forbidden-dependency lib/shop/cart.rb:1";

export function shop(files: Files = {}) {
  const dir = scratchFolder();
  commit(dir, { ...SHOP, ...files });
  return dir;
}
