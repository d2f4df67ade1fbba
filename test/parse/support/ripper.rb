# frozen_string_literal: true

# Reads a JSON list of Ruby sources, and prints the loads and the constants that Ripper finds in each.
require "json"
require "ripper"

LOADS = %w[require require_relative require_dependency load autoload].freeze
NESTING = { class: "class", module: "class", sclass: "class", def: "def", defs: "def" }.freeze

def each_node(node, nesting = [], &block)
  return unless node.is_a?(Array)

  yield node, nesting
  inner = node.first.is_a?(Symbol) ? nesting + [*NESTING[node.first]] : nesting
  node.each { |child| each_node(child, inner, &block) }
end

def load_in(node)
  case node
  in [:command, name, args] then receiver = nil
  in [:command_call, receiver, _, name, args]
  in [:method_add_arg, [:fcall, name], [:arg_paren, args]] then receiver = nil
  in [:method_add_arg, [:call, receiver, _, name], [:arg_paren, args]]
  else return
  end
  return unless args && LOADS.include?(name[1]) && (name[1] == "autoload" || kernel?(receiver))

  args = args[1] if args.first == :args_add_block
  [name[2].first, name[1], literal(args[name[1] == "autoload" ? 1 : 0])]
end

def kernel?(receiver)
  receiver.nil? || (receiver in [:var_ref | :top_const_ref, [_, "self" | "Kernel", _]])
end

def literal(node)
  case node
  in [:string_literal, [:string_content, [:@tstring_content, text, _]]] then text
  else nil
  end
end

def constant_in(node)
  case node
  in [:var_ref | :top_const_ref | :const_ref | :var_field | :top_const_field, [:@const, name, _]] then name
  in [:const_path_ref | :const_path_field, _, [:@const, name, _]] then name
  else nil
  end
end

results = JSON.parse($stdin.read.force_encoding("UTF-8")).map do |source|
  loads = []
  constants = []
  each_node(Ripper.sexp(source, raise_errors: true)) do |node, nesting|
    load = load_in(node)
    loads << [*load, nesting] if load
    constants << constant_in(node)
  end
  { loads: loads, constants: constants.compact.uniq.sort }
end
puts JSON.generate(results)
