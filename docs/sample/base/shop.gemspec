Gem::Specification.new do |spec|
  spec.name = "shop"
  spec.version = "1.0.0"
  spec.summary = "A small shop, as a sample for require-diff"
  spec.authors = ["the require-diff contributors"]
  spec.files = Dir["lib/**/*.rb"]
  spec.required_ruby_version = ">= 3.1"
  spec.add_dependency "erb"
  spec.add_dependency "rack"
end
