require "shop/pdf/page"

module Shop
  class Pdf
    def pages = [Page.new]
  end
end
