require "rack"
require "shop/web/template"

module Shop
  module Html
    def self.tag(name, text) = Template.render("<<%= name %>><%= text %></<%= name %>>", name:, text: escape(text))
    def self.escape(text) = Rack::Utils.escape_html(text)
  end
end
