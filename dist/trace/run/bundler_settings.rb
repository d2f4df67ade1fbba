# frozen_string_literal: true

# Runs in the container before the setup, and writes the Bundler settings that the setup and the boots then share.
# They are the image's and the project's, except that gems are installed in the folder that outlives the container.
require "fileutils"

gems, image_settings = ARGV
root = File.dirname(File.expand_path(ENV["BUNDLE_GEMFILE"] || "Gemfile"))

files = [image_settings, ".bundle"].map { |folder| File.expand_path("#{folder}/config", root) }
lines = files.select { |file| File.file?(file) }.flat_map { |file| File.readlines(file, chomp: true) }
settings = lines.grep(/\ABUNDLE_\S+: /).to_h { |line| line.split(": ", 2) }
setting = ->(name) { settings[name]&.delete("\"'") || ENV[name] }

path = setting["BUNDLE_PATH"]
path ||= "vendor/bundle" unless ["", "false", "f", "no", "n", "0"].include?(setting["BUNDLE_DEPLOYMENT"].to_s.downcase)
if path && setting["BUNDLE_PATH__SYSTEM"] != "true"
  # With a path set, Bundler sees no other gems, so the gems that are already installed there are copied over.
  installed = File.expand_path("#{path}/#{RUBY_ENGINE}", root)
  FileUtils.cp_r(installed, gems) if Dir.exist?(installed) && !Dir.exist?("#{gems}/#{RUBY_ENGINE}")
  settings["BUNDLE_PATH"] = gems.inspect
end

unless settings.empty?
  folder = FileUtils.mkdir_p(ENV.fetch("BUNDLE_APP_CONFIG")).first
  File.write("#{folder}/config", "---\n#{settings.map { |name, value| "#{name}: #{value}\n" }.join}")
end
