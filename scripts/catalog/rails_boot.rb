# Boots the smallest Rails application in the current folder, and prints the files that it loaded.
ENV["RAILS_ENV"] = "production"
ENV["DATABASE_URL"] = "abstract:none"
require "rails/all"

# No real adapter is loaded, so that the result holds for every database.
ActiveRecord::ConnectionAdapters.register(
  "abstract", "ActiveRecord::ConnectionAdapters::AbstractAdapter", "active_record/connection_adapters/abstract_adapter"
)

class Application < Rails::Application
  config.load_defaults Rails::VERSION::STRING.to_f
  config.root = Dir.pwd
  config.eager_load = false
  config.logger = Logger.new(nil)
  config.secret_key_base = "unused"
end

Application.initialize!
[ActiveRecord::Base, ActionController::Base].each(&:name)
puts $LOADED_FEATURES
