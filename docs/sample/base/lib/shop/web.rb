require "shop/web/html"

module Shop
  module Web
    def self.call(_env) = [200, {}, [Html.tag("h1", "Shop")]]
  end
end
