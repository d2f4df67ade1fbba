require "shop/core/price"
require "shop/order"
require "shop/token"
require "shop/pdf"

module Shop
  autoload :Web, "shop/web"
end
