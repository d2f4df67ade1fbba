require "shop/format"

module Shop
  class Price
    def initialize(cents) = @cents = cents
    def to_s = Format.money(@cents)
  end
end
