module Shop
  class Payment
    def settled? = true
  end
end
