# frozen_string_literal: true

module RequireDiffProbe
  # Turns Ruby's events into loads.
  class Tracer
    # How many frames of the probe are above the program's: a helper, the event's method, a block, `uncounted`,
    # `observe` and the hook.
    OWN_FRAMES = 6

    def initialize(folder)
      @meter = Meter.new
      @source = Source.new(File.binread("#{folder}/root"))
      @recorder = Recorder.new(Journal.new("#{folder}/journal"), @meter, @source)
      @context = Fiber.respond_to?(:current) ? Fiber : Thread
      @stacks = {}.compare_by_identity
      @recorded = $LOADED_FEATURES.reject { |path| @source.own?(path) }.to_h { |path| [path, true] }
      @recorded[__FILE__] = true
      @swept = 0
    end

    def observe(event, subject = nil, detail = nil)
      context = @context.current
      stack = @stacks[context] ||= Stack.new(@recorder)
      @meter.uncounted { __send__(event, stack, subject, detail) }
      @stacks.delete(context) if stack.idle?
      subject
    end

    def evaluated?(text, code)
      @source.whole_file?(text, code.path)
    end

    private

    def started(stack, *)
      @recorder.process
      sweep(stack, nil)
    end

    def called(stack, feature, kind)
      stack.unwind(frames) if stack.in_doubt?
      stack.request = Request.new(kind, feature.to_s, @meter.read)
    end

    def compiled(stack, code, evaluated)
      path = code.path
      return $LOADED_FEATURES.delete(__FILE__) if path == $PROGRAM_NAME && frames.all? { |frame| frame.lineno.zero? }

      stack.unwind(frames) if stack.in_doubt?
      request = stack.take_request if !evaluated && stack.request&.for?(path)
      request ||= unrequested(evaluated ? "eval" : frames(1).first&.base_label)
      file = (code.absolute_path unless evaluated) || @source.real_path(path)
      # Skip one more frame, which is `require` or `load` itself.
      id = @recorder.start(request, file, stack.top, origin(stack.top, 1))
      @recorded[path] = true
      unwrapped = request.feature.nil? && request.kind != "load"
      stack.loads.push(Load.new(id, path, (code.label unless evaluated), request.start, unwrapped))
    end

    def required(stack, loaded, _)
      request = stack.take_request
      return request && skipped(stack, request.feature, frames(8)) unless loaded

      # Ruby appends to $LOADED_FEATURES when a file has finished loading, so the last item is the file that ends here.
      ends = !stack.in_doubt? && stack.top&.path == $LOADED_FEATURES.last
      is_native = request && !stack.in_doubt?
      ends ||= !is_native && stack.unwind(frames, returned: true)
      @recorder.finish(stack.loads.pop.id) if ends
      return @swept += 1 if $LOADED_FEATURES.size == @swept + 1 && @recorded.key?($LOADED_FEATURES.last)

      sweep(stack, request, origin(stack.top, 0))
    end

    def loaded(stack, *)
      @recorder.finish(stack.loads.pop.id) if stack.unwind(frames, returned: true)
    end

    def raised(stack, error, _)
      stack.request = nil if error.is_a?(ScriptError)
      stack.raised = @meter.read unless stack.loads.empty?
    end

    def exited(stack, error, _)
      stack.unwind([])
      sweep(stack, nil)
      @recorder.ended(error)
    end

    def unrequested(kind = nil)
      Request.new(%w[eval load].include?(kind) ? kind : "require", nil, @meter.read)
    end

    def skipped(stack, feature, near)
      return unless (asker = near.find { |frame| @source.asks?(frame) })
      return unless @source.own?(@source.path_of(asker)) || stack.loading?(feature)

      path = @source.resolve(feature)
      @recorder.already_loaded(stack.top, path, asker) if path
    end

    # Records native extensions, which fire no `script_compiled` event and only appear in $LOADED_FEATURES. If several
    # are new, the last is the one that was required.
    def sweep(stack, request, origin = [])
      paths = ([@swept, $LOADED_FEATURES.size - 1].min...$LOADED_FEATURES.size).map { |at| $LOADED_FEATURES[at] }
      @swept = $LOADED_FEATURES.size
      paths.each do |path|
        next if !path.is_a?(String) || @recorded.key?(path)

        @recorded[path] = true
        asked = (request if path.equal?(paths.last)) || unrequested
        @recorder.finish(@recorder.start(asked, @source.real_path(path), stack.top, origin))
      end
    end

    def frames(limit = nil)
      caller_locations(OWN_FRAMES, limit) || []
    end

    # Returns the frame that required a file and, if that is not in the project, the project's innermost frame since
    # `parent` started to load. A boot's stack is deep and these are near its top, so it is read a few frames at a time.
    def origin(parent, skipped)
      asker = nil
      while (batch = caller_locations(OWN_FRAMES + skipped, 3 + skipped))&.any?
        skipped += batch.size
        while (frame = batch.shift)
          next unless @source.asks?(frame)

          asker ||= frame
          return frame.equal?(asker) ? [asker] : [asker, frame] if @source.own?(@source.path_of(frame))
          return [asker] if parent&.body?(frame)
        end
      end
      [asker]
    end
  end
end
