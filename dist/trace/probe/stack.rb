# frozen_string_literal: true

module RequireDiffProbe
  # A call of `require` whose file has not started yet. It never starts if it is already loaded, or is native.
  Request = Struct.new(:kind, :feature, :start) do
    def for?(path)
      return true if feature.ascii_only? && path.include?(feature)

      File.basename(path).b.start_with?(File.basename(feature).b)
    end
  end

  # A file that is running. Evaluated source has no `label`, because its frames use the label of the calling method. A
  # load is `unwrapped` if it did not go through our wrappers, so no event marks its end. That is the case for evaluated
  # source, and for a file that a native extension requires.
  Load = Struct.new(:id, :path, :label, :start, :unwrapped) do
    def frame?(frame)
      frame.path == path && (label.nil? || frame.label == label)
    end

    # Whether a frame is this file's own top level, or the body of a class or module in it.
    def body?(frame)
      frame.path == path && (label.nil? || frame.label.start_with?("<"))
    end
  end

  # The loads that are in progress in one fiber. Ruby has no event for an exception that leaves a file, or for the end
  # of evaluated source. A full backtrace shows which loads have ended, but it is slow, so it is read only in those two
  # cases.
  class Stack
    attr_reader :loads
    attr_accessor :request, :raised

    def initialize(recorder)
      @recorder = recorder
      @loads = []
      @request = @raised = nil
    end

    def top
      @loads.last
    end

    def idle?
      @loads.empty? && @request.nil?
    end

    def in_doubt?
      !@loads.empty? && (@raised || top.unwrapped)
    end

    def take_request
      request = @request
      @request = nil
      request
    end

    def loading?(feature)
      name = "/#{File.basename(feature, ".rb")}.rb".b
      @loads.any? { |load| load.path.b.end_with?(name) }
    end

    # Closes the loads that are no longer in the backtrace. With `returned`, the outermost of them ended normally, and
    # is left for the caller to close.
    def unwind(frames, returned: false)
      gone = @loads.size - (@loads.rindex { |load| frames.any? { |frame| load.frame?(frame) } } || -1) - 1
      (returned ? gone - 1 : gone).times { abandon(@loads.pop) }
      # An `ensure` clause may load files while the exception is still on its way out.
      @raised = nil unless $! # rubocop:disable Style/SpecialGlobalVars
      gone.positive?
    end

    private

    def abandon(load)
      cut_short = load.label && @raised && @raised.first >= load.start.first
      cut_short ? @recorder.finish(load.id, "abort", @raised) : @recorder.finish(load.id)
    end
  end
end
