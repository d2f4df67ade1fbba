module Shop
  module Format
    def self.money(cents) = format("$%.2f", cents / 100.0)
  end
end
