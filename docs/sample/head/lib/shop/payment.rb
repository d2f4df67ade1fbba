require "shop/order"

module Shop
  class Payment
    def settled? = true
    def reorder = Order.new
  end
end
