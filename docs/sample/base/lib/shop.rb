require "shop/core/price"
require "shop/order"
require "shop/token"

module Shop
  autoload :Pdf, "shop/pdf"
  autoload :Web, "shop/web"
end
