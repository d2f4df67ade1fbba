# frozen_string_literal: true

# Runs source as Ruby runs a file: with its own locals, magic comments and refinements.
module TopLevel
  class << self
    def run(source, path)
      return TOPLEVEL_BINDING.dup.eval(source, path, 1) unless defined?(RubyVM::InstructionSequence)

      RubyVM::InstructionSequence.compile(source, path, path, 1).eval
    end

    # Ruby does not allow `using` inside a method, so this runs as a file of its own. The lambda lets the source
    # use a top-level `return`. The arguments are thread-local, since the source could see local variables.
    def run_inside(namespace, source, path, refinements = Module.new)
      Thread.current[:require_diff_scope] = [namespace, refinements, source, path]
      run(<<~RUBY, __FILE__)
        lambda do
          Thread.current[:require_diff_scope][0]
            .module_eval("using Thread.current[:require_diff_scope][1]; binding", __FILE__)
            .eval(*Thread.current[:require_diff_scope].pop(2), 1)
        end.call
      RUBY
    end
  end
end
