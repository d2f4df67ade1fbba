# frozen_string_literal: true

module RequireDiffProbe
  # A TracePoint on every C call is too slow, so Ruby's own `require` and `load` are wrapped. RubyGems, Bundler,
  # Bootsnap and Zeitwerk add their overrides on top, and end up calling these wrappers. Procs joined with `>>` call
  # each other from C, so a wrapper adds no frame to the backtrace while the file runs.
  class Hooks
    def initialize(tracer)
      @tracer = tracer
    end

    def install
      @tracer.observe(:started)
      wrap_loaders
      TracePoint.new(:script_compiled) do |event|
        code = event.instruction_sequence
        text = event.eval_script
        @tracer.observe(:compiled, code, text) if text.nil? || @tracer.evaluated?(text, code)
      end.enable
      TracePoint.new(:raise) { |event| @tracer.observe(:raised, event.raised_exception) }.enable
      at_exit { @tracer.observe(:exited, $!) } # rubocop:disable Style/SpecialGlobalVars
    end

    private

    def wrap_loaders
      native = natives(Kernel, :require).first
      return unless native

      require_file = Kernel.instance_method(native).bind(Kernel).to_proc >> ->(new) { @tracer.observe(:required, new) }
      replace(:require, ->(feature) { @tracer.observe(:called, feature, "require") } >> require_file)
      replace(:require_relative, relative_to_caller >> require_file)
      load_file = Kernel.instance_method(natives(Kernel, :load).first || :load).bind(Kernel).to_proc
      replace(:load, load_file >> ->(result) { @tracer.observe(:loaded, result) })
    end

    # The real `require_relative` would resolve the path from the wrapper's file, so it is resolved here.
    def relative_to_caller
      lambda do |feature|
        frame = caller_locations(1, 1).first
        base = frame.absolute_path || frame.path
        raise LoadError, "cannot infer basepath", caller(1) if base.start_with?("(eval")

        @tracer.observe(:called, File.absolute_path(feature, File.dirname(base)), "require_relative")
      end
    end

    def natives(owner, original_name)
      (owner.private_instance_methods(false) + owner.instance_methods(false)).select do |name|
        method = owner.instance_method(name)
        method.original_name == original_name && method.source_location.nil?
      end
    end

    def replace(original_name, wrapper)
      [Kernel, Kernel.singleton_class].each do |owner|
        natives(owner, original_name).each do |name|
          visibility = owner.private_method_defined?(name, false) ? :private : :public
          owner.remove_method(name)
          owner.define_method(name, &wrapper)
          owner.__send__(visibility, name)
        end
      end
    end
  end
end
