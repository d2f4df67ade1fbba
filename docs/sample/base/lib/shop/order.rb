require "shop/invoice"

module Shop
  class Order
    def invoice = Invoice.new
  end
end
