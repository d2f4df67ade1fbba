require "securerandom"

module Shop
  module Token
    def self.generate = SecureRandom.hex(16)
  end
end
