require "shop/payment"

module Shop
  class Invoice
    def pay = Payment.new
  end
end
