require "securerandom"

module Shop
  module Token
    def self.generate = Random.urandom(16).unpack1("H*")
  end
end
