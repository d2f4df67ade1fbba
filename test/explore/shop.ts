import { runCli } from "../support/cli.ts";
import { commit, GEMSPEC, scratchFolder, type Files } from "../support/repository.ts";

/** A gem with a cycle, a diamond, an autoload, a conditional require, a lazy one and a file that nothing loads. */
export const SHOP: Files = {
  "shop.gemspec": GEMSPEC,
  "lib/shop.rb": `require "shop/order"
require "shop/web"
require "shop/debug" if ENV["DEBUG"]
module Shop
  autoload :Pdf, "shop/pdf"
end
`,
  "lib/shop/order.rb": 'require "shop/invoice"\nrequire "shop/money"\nmodule Shop; class Order; end; end\n',
  "lib/shop/invoice.rb": 'require "shop/order"\nmodule Shop; class Invoice; end; end\n',
  "lib/shop/money.rb": "module Shop; class Money; end; end\n",
  "lib/shop/web.rb": 'require "shop/money"\nrequire "rack/utils"\nrequire "erb"\nmodule Shop; module Web; end; end\n',
  "lib/shop/debug.rb": "module Shop; module Debug; end; end\n",
  "lib/shop/pdf.rb": 'module Shop\n  class Pdf\n    def render = require("prawn")\n  end\nend\n',
  "lib/shop/legacy.rb": 'require "yaml"\n',
};

/** A way to run the CLI in a new repository of these files. */
export function cliIn(files: Files) {
  const dir = scratchFolder();
  commit(dir, files);
  return (...args: string[]) => runCli(dir, args);
}
