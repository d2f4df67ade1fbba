import { expect, test } from "@jest/globals";
import { brief, checkOf, diffOf, type Tree } from "../../support/engine.ts";
import { railsApp } from "../../support/rails.ts";

const PRODUCT = "packs/catalogue/app/models/product.rb";
const product = (body: string) => ({ [PRODUCT]: `class Product\n  ${body}\nend\n` });
const catalogue = (yaml: string) => ({ "packs/catalogue/package.yml": yaml });
const todo = (constant: string, file = PRODUCT, type = "dependency") => ({
  "packs/catalogue/package_todo.yml": `---\npacks/billing:\n  "${constant}":\n    violations:\n    - ${type}\n    files:\n    - ${file}\n`,
});
const APP = railsApp({
  ".require-diff.yml": "packwerk: true\n",
  "app/models/user.rb": "class User\n  def bills = Billing::Invoice\nend\n",
  "packs/billing/package.yml": "",
  "packs/billing/app/models/billing/invoice.rb":
    "class Billing::Invoice\n  STATES = []\n  def product = Product\nend\n",
  ...catalogue("enforce_dependencies: true\nmetadata: { owner: shop }\n"),
  ...product(""),
});
const USES_BILLING = product("def bills = Billing::Invoice");
const NEW = [`new forbidden-dependency ${PRODUCT}:2`];
const verdict = async (head: Tree, base: Tree = {}) => brief(await diffOf({ ...APP, ...base }, head));

test("only a package that enforces its dependencies is checked, and the message gives the fix", async () => {
  const { findings } = await checkOf({ ...APP, ...USES_BILLING });
  expect(findings).toMatchObject([
    {
      severity: "error",
      rule: "packs/catalogue/package.yml",
      target: "packs/billing/app/models/billing/invoice.rb",
      message:
        "`Billing::Invoice` belongs to the package `packs/billing`, which `packs/catalogue` does not list as a dependency. " +
        "Remove the reference, or add `packs/billing` to `dependencies` in `packs/catalogue/package.yml`.",
    },
  ]);
});

test.each<[string, Tree]>([
  ["a constant of the root package", product("def owner = User")],
  ["an association", product('has_many :bills, class_name: "Billing::Invoice"')],
  [
    "a custom association",
    { ...product("cache_belongs_to :user"), "packwerk.yml": "custom_associations: [cache_belongs_to]" },
  ],
  ["strict mode", { ...USES_BILLING, ...catalogue("enforce_dependencies: strict") }],
  [
    "a listed constant's inner constant",
    { ...product("ALL = Billing::Invoice::STATES"), ...todo("::Billing::Invoice") },
  ],
  ["a constant listed for another file", { ...USES_BILLING, ...todo("::Billing::Invoice", "other.rb") }],
  ["a constant listed as a privacy violation", { ...USES_BILLING, ...todo("::Billing::Invoice", PRODUCT, "privacy") }],
])("%s is reported", async (_, head) => {
  expect(await verdict(head)).toEqual(NEW);
});

test.each<[string, Tree]>([
  ["declaring the dependency", catalogue("enforce_dependencies: true\ndependencies:\n- packs/billing\n")],
  ["listing it in package_todo.yml", todo("::Billing::Invoice")],
  ["excluding the file in packwerk.yml", { "packwerk.yml": "exclude: ['packs/*/app/models/**/*']" }],
  ["leaving the package out of package_paths", { "packwerk.yml": "package_paths: packs/billing" }],
])("a change allows a new dependency by %s", async (_, permission) => {
  expect(await verdict({ ...USES_BILLING, ...permission })).toEqual([]);
});

test("a namespace of another package counts where it is opened, but not as the start of a class's name", async () => {
  const billing = { "packs/billing/app/models/billing.rb": "module Billing; end\n" };
  const file = "packs/catalogue/app/models/billing/price.rb";
  expect(await verdict({ [file]: "class Billing::Price; end\n" }, billing)).toEqual([]);
  expect(await verdict({ [file]: "module Billing\n  class Price; end\nend\n" }, billing)).toEqual([
    `new forbidden-dependency ${file}:1`,
  ]);
});

test("a changed test is checked too", async () => {
  const file = "packs/catalogue/test/product_test.rb";
  expect(await verdict({ [file]: "module Billing\n  Invoice.new\nend\n" })).toEqual([
    `new forbidden-dependency ${file}:2`,
  ]);
});

test("an old violation is not new, and one that moves with its package_todo.yml entry is not fixed", async () => {
  expect(await verdict({ "packs/catalogue/app/models/tag.rb": "class Tag; end\n" }, USES_BILLING)).toEqual([]);
  const moved = "packs/catalogue/app/public/product.rb";
  const head = { [PRODUCT]: null, [moved]: USES_BILLING[PRODUCT], ...todo("::Billing::Invoice", moved) };
  expect(await verdict(head, { ...USES_BILLING, ...todo("::Billing::Invoice") })).toEqual([]);
});

test.each<[Tree, string]>([
  [catalogue("dependencies: { a: b }"), 'packs/catalogue/package.yml:1: An item of "dependencies" must be text'],
  [{ "packs/catalogue/package_todo.yml": "a: [" }, "packs/catalogue/package_todo.yml:1: "],
  [{ "packs/catalogue/package.yml": null, "packs/billing/package.yml": null }, "there is no package.yml"],
])("a mistake in Packwerk's files stops the run: %j", async (files, message) => {
  await expect(checkOf({ ...APP, ...files })).rejects.toThrow(message);
});
