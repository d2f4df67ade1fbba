require "shop/web/html"

module Shop
  module Format
    def self.money(cents) = format("$%.2f", cents / 100.0)
    def self.bold(text) = Html.tag("b", text)
  end
end
