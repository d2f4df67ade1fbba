import { expect, test } from "@jest/globals";
import { underscore } from "../../../src/graph/ruby/inflection.ts";
import { checkOf, findingsIn } from "../../support/engine.ts";
import { bootWithRails, describeWithRails, railsApp } from "../../support/rails.ts";

const MODELS =
  "Invoice Category Person Status Leave APIKey User Owner Item Shop::Item Shop::User Shop::Order::Note".split(" ");
const ASSOCIATIONS = [
  "has_many :invoices",
  "has_many :categories",
  "has_many :people",
  "has_many :statuses",
  "has_many :leaves",
  "has_many :api_keys",
  "has_many :items",
  "has_many :notes",
  "has_one :status",
  "has_and_belongs_to_many :users",
  'belongs_to :buyer, class_name: "Person"',
  'belongs_to :part, class_name: "::Item"',
  "belongs_to :owner, polymorphic: true",
  "belongs_to :category, polymorphic: false",
  "has_many :payers, through: :invoices, source: :person",
  'with_options(class_name: "Invoice") { belongs_to :item }',
];
const fileOf = (model: string) => `app/models/${underscore(model)}.rb`;
const orderWith = (lines: string[]) => `class Shop::Order < ActiveRecord::Base\n${lines.join("\n")}\nend\n`;
const APP = railsApp({
  ".require-diff.yml": "rules: [{ from: app/models/shop/order.rb, forbid: app/models }]\n",
  "config/initializers/inflections.rb": `ActiveSupport::Inflector.inflections { _1.acronym "API"; _1.irregular "leave", "leaves" }\n`,
  ...Object.fromEntries(MODELS.map((model) => [fileOf(model), `class ${model} < ActiveRecord::Base; end\n`])),
  "app/models/invoice.rb": "class Invoice < ActiveRecord::Base\n  belongs_to :person\nend\n",
});

describeWithRails("an association", () => {
  test("depends on the model that Active Record finds for it", async () => {
    const models = `Shop::Order.reflections.values.map { _1.polymorphic? ? "" : _1.klass.name }.join(",")`;
    const { value } = bootWithRails(
      { ...APP, "app/models/shop/order.rb": orderWith(ASSOCIATIONS) },
      "development",
      models,
    );
    const expected = (JSON.parse(value!) as string).split(",").map((model) => (model ? [fileOf(model)] : []));

    const found = [];
    for (const line of ASSOCIATIONS) {
      const { findings } = await checkOf({ ...APP, "app/models/shop/order.rb": orderWith([line]) });
      found.push(findings.filter(({ kind }) => kind === "forbidden-dependency").map(({ target }) => target));
    }
    expect(found).toEqual(expected);
  });
});

const withService = (body: string, rule = "forbid: app/models") => ({
  ...APP,
  Gemfile: 'gem "rails"\ngem "stripe"\ngem "rubyzip", require: "zip"\n',
  "app/models/shop/order.rb": orderWith([]),
  ".require-diff.yml": `rules: [{ from: app/services, ${rule} }]\n`,
  "app/services/export.rb": `class Export\n  ${body}\nend\n`,
});
const breachesIn = async (...args: Parameters<typeof withService>) =>
  (await findingsIn(withService(...args))).filter((finding) => finding.startsWith("forbidden"));

test.each([
  ['def model = "Invoice".constantize', "forbid: app/models"],
  ['def model = "::Shop::Item".safe_constantize', "forbid: app/models"],
  ["def pay = Stripe::Charge.create(Stripe::Customer)", "forbid: stripe"],
  ["def pack = Zip::File.open", "forbid: rubyzip"],
  ["def pack = Zip::File.open", "forbid: zip"],
  ['def pack = require("zip/filesystem")', "forbid: rubyzip"],
])("%s breaks { %s } once, even where no gem is read", async (body, rule) => {
  expect(await breachesIn(body, rule)).toEqual(["forbidden-dependency app/services/export.rb:2"]);
});

test.each([
  ["has_many :invoices", "forbid: app/models"],
  ['def model = "Invoice#{1}".constantize', "forbid: app/models"],
  ['def model = "Invoice".constantize', "forbid: app/models, when: eager"],
  ["class Stripe; end; def pay = Stripe.new", "forbid: stripe"],
])("%s in a service obeys { %s }", async (body, rule) => {
  expect(await breachesIn(body, rule)).toEqual([]);
});
