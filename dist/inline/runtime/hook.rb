# frozen_string_literal: true

# Wraps one of Ruby's methods in a block. The block gets the arguments, and a lambda that calls the original method,
# with the same arguments unless it is given others.
module Hook
  class << self
    # A module that Object includes is searched before Kernel. Its methods survive `bundler/setup`, which redefines
    # Kernel#require, and are not part of the alias chains that RubyGems and Zeitwerk build.
    def kernel(name, &handler)
      Object.include(layer(name, handler).tap { |hooks| hooks.send(:private, name) })

      original = Kernel.method(name)
      Kernel.singleton_class.remove_method(name)
      Kernel.define_singleton_method(name) do |*args|
        Hook.unseen { handler.call(args, ->(*others) { original.call(*(others.empty? ? args : others)) }) }
      end
    end

    def before(owner, name, &handler)
      owner.prepend(layer(name, handler))
    end

    # The frames that led to a hook, the nearest first, without those of any packed script's loader.
    def callers
      caller_locations(1, 48).reject { |frame| frame.path.nil? || frame.path.start_with?("<internal:") }
    end

    # Keeps the loader out of backtraces.
    def unseen
      yield
    rescue StandardError, ScriptError => e
      e.set_backtrace(e.backtrace.reject { |line| line.start_with?(__FILE__) }) if e.backtrace && !e.frozen?
      raise
    end

    private

    def layer(name, handler)
      Module.new do
        define_method(name) do |*args, &block|
          original = ->(*others) { super(*(others.empty? ? args : others), &block) }
          Hook.unseen { handler.call(args, original, block, self) }
        end
        ruby2_keywords name
      end
    end
  end
end
