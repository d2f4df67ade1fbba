require "erb"

module Shop
  module Template
    def self.render(source, **values) = ERB.new(source).result_with_hash(values)
  end
end
