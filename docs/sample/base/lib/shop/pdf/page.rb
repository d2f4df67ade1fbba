module Shop
  class Page
    def size = [595, 842]
  end
end
