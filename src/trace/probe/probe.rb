# frozen_string_literal: true

# Records what a Ruby process loads, for Ruby 2.7 and later. It is injected through RUBYOPT, and requires nothing:
# a default gem loaded this early can make Bundler abort, and would be missing from the trace.
#
# It reads the project's folder from the file `root` beside it, and appends to `journal`, which journal.ts parses.
module RequireDiffProbe
  # Taken now, as programs fake the file system and the clock.
  File = ::File
  CLOCK = Process.method(:clock_gettime)

  # A call of `require` whose file has not started. It never does where that is loaded already, or native.
  Request = Struct.new(:kind, :feature, :start) do
    def for?(path)
      return true if feature.ascii_only? && path.include?(feature)

      File.basename(path).b.start_with?(File.basename(feature).b)
    end
  end

  # A file that is running. Evaluated source has no `label`, as it takes that of the method which evaluates it.
  # Nothing tells when it ends, nor when a file does that a native extension required: those are `unwrapped`.
  Load = Struct.new(:id, :path, :label, :start, :unwrapped) do
    def frame?(frame)
      frame.path == path && (label.nil? || frame.label == label)
    end
  end

  # One record a line, each written at once, so that a crash loses nothing and processes can share the file.
  class Journal
    ESCAPES = { "%" => "%25", "\t" => "%09", "\n" => "%0A" }.freeze

    def initialize(path)
      @path = path
    end

    def write(record)
      @file = File.open(@path, "ab") if @file.nil? || @file.closed?
      @file.syswrite(record)
    rescue IOError, SystemCallError
      @file = nil
    end

    def field(text)
      text = text.b unless text.ascii_only?
      text.include?("%") || text.include?("\t") || text.include?("\n") ? text.gsub(/[%\t\n]/, ESCAPES) : text
    end
  end

  # Reads microseconds, allocated objects and resident bytes. The probe's own objects are left out.
  class Meter
    # Asking the system for the resident size is slow, and this is too short a time for it to grow by much.
    MICROSECONDS_BETWEEN_SIZES = 4000

    def initialize
      @own_objects = @next_size_at = 0
      @sizes = "".b
      @page_size = File.read("/proc/self/smaps", 2048)[/KernelPageSize: *(\d+)/, 1].to_i * 1024
    rescue SystemCallError
      @page_size = 0
    end

    def uncounted
      @objects = GC.stat(:total_allocated_objects) - @own_objects
      yield
    ensure
      @own_objects = GC.stat(:total_allocated_objects) - @objects
    end

    def read
      now = CLOCK.call(Process::CLOCK_MONOTONIC, :microsecond)
      if now >= @next_size_at
        @next_size_at = now + MICROSECONDS_BETWEEN_SIZES
        @size = @page_size.zero? ? heap_size : resident_size
      end
      [now, @objects, @size]
    end

    private

    def resident_size
      pid = Process.pid
      @statm = File.open("/proc/self/statm") if @pid != pid || @statm.closed?
      @pid = pid
      @statm.pread(24, 0, @sizes)
      @sizes.byteslice(@sizes.index(" "), 12).to_i * @page_size
    rescue IOError, SystemCallError
      heap_size
    end

    def heap_size
      GC.stat(:heap_allocated_pages) * GC::INTERNAL_CONSTANTS.fetch(:HEAP_PAGE_SIZE, 16_384)
    end
  end

  # Answers questions about the program's files and stack frames.
  class Source
    REQUIRE_OVERRIDE = /\A(replace_)?require(\z|_relative\z|_with)/.freeze
    VENDORED_GEM = %r{/ruby/\d+\.\d+\.\d+[^/]*/(bundler/)?gems/}.freeze

    def initialize(root)
      root = File.join(root, "").b
      # Ruby hands out the same string for each frame of a file, so these need not hash its text.
      @own = Hash.new { |known, path| known[path] = within?(root, path.b) }.compare_by_identity
      @overrides = Hash.new { |known, label| known[label] = REQUIRE_OVERRIDE.match?(label) }.compare_by_identity
      # Evaluated source goes by whatever name it was given, which need not be a file's.
      @evaluated = Hash.new { |known, name| known[name] = real_path(name) }
      @sizes = Hash.new { |known, path| known[path] = File.size?(path) }
    end

    def own?(path)
      @own[path]
    end

    def path_of(frame)
      frame.absolute_path || @evaluated[frame.path.to_s]
    end

    # Whether a frame is a line that wants a file, as opposed to a part of the means of loading it.
    def asks?(frame)
      !@overrides[frame.base_label] && frame.lineno.positive? && !frame.path.start_with?("<internal:", "(eval")
    end

    # Generated methods are evaluated under their file's name too, so the text has to be the file's.
    def whole_file?(text, path)
      return false unless (size = @sizes[path]) && (text.bytesize - size).between?(0, 200)

      (own?(File.expand_path(path)) || !path.end_with?(".gemspec")) && text.b.include?(File.binread(path))
    rescue SystemCallError, ArgumentError
      false
    end

    def real_path(path)
      File.realpath(path)
    rescue SystemCallError, ArgumentError
      path
    end

    def resolve(feature)
      _type, path = $LOAD_PATH.resolve_feature_path(feature)
      path && real_path(path)
    rescue LoadError
      nil
    end

    private

    def within?(root, path)
      path.start_with?(root) && !path.match?(VENDORED_GEM)
    end
  end

  # Writes the journal's records.
  class Recorder
    START = "start\t%s\t%s\t%s\t%s\t%s\t%s\t%d\t%d\t%d\n"
    FINISH = "%s\t%s\t%d\t%d\t%d\n"
    LINE = "%s\t%d"

    def initialize(journal, meter, source)
      @journal = journal
      @meter = meter
      @source = source
      @serial = 0
      @process = "#{Process.pid}.0"
      @directories = {}
    end

    def process
      standard = defined?(RbConfig) ? RbConfig::CONFIG.values_at("rubylibdir", "rubyarchdir") : []
      standard.each { |directory| @journal.write("standard\t#{real(directory)}\n") }
      @journal.write("process\t#{@process}\t#{RUBY_VERSION}\t#{real($PROGRAM_NAME)}\t#{@meter.read.join("\t")}\n")
    end

    # Returns the new load's id.
    def start(request, path, parent, origin)
      load_path
      id = "#{Process.pid}.#{@serial += 1}"
      file = @journal.field(path)
      time, objects, memory = request.start
      by, via = origin
      @journal.write(format(START, id, id_of(parent), request.kind, file, line(by), line(via), time, objects, memory))
      id
    end

    def finish(id, outcome = "end", reading = @meter.read)
      time, objects, memory = reading
      @journal.write(format(FINISH, outcome, id, time, objects, memory)) if in_this_process?(id)
    end

    def already_loaded(parent, path, frame)
      @journal.write("again\t#{id_of(parent)}\t#{@journal.field(path)}\t#{line(frame)}\n")
    end

    # Bundler and Rake print an exception and then call `exit`, which keeps it as the cause.
    def ended(error)
      finish(@process)
      return if error.nil? || (error.is_a?(SystemExit) && error.success?) || !in_this_process?(@process)

      error = error.cause while error.is_a?(SystemExit) && error.cause
      texts = [error.class.to_s, error.message.to_s[0, 2000]].map { |text| @journal.field(text.b) }
      lines = error.backtrace_locations.to_a.first(500).map { |frame| line(frame) }
      @journal.write("#{["error", *texts, *lines].join("\t")}\n")
    end

    private

    # A fork returns from the files that its parent is loading, and has to leave them to the parent.
    def in_this_process?(id)
      id.to_i == Process.pid
    end

    def load_path
      return if @load_path_size == $LOAD_PATH.size

      @load_path_size = $LOAD_PATH.size
      $LOAD_PATH.each { |entry| @directories[entry] ||= @journal.write("path\t#{real(entry.to_s)}\n") }
    end

    def id_of(load)
      load ? load.id : @process
    end

    def real(path)
      @journal.field(@source.real_path(path))
    end

    def line(frame)
      frame ? format(LINE, @journal.field(@source.path_of(frame)), frame.lineno) : "\t"
    end
  end

  # The loads that are under way in one fiber. Ruby says nothing when an exception leaves a file, or when evaluated
  # source ends. Only then is a whole backtrace worth its cost, to see which of them are gone.
  class Stack
    attr_reader :loads
    attr_accessor :request, :raised

    def initialize(recorder)
      @recorder = recorder
      @loads = []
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

    # Closes the loads that have no frame left, but for the outermost of them where that is the one that `returned`.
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

  # Turns Ruby's events into loads.
  class Tracer
    # Above the program's frames lie those of a helper, the event, a block, `uncounted`, `observe` and the hook.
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
      # The first frame is that of the function that loads.
      id = @recorder.start(request, code.absolute_path || @source.real_path(path), stack.top, origin(stack.top, 1))
      @recorded[path] = true
      unwrapped = request.feature.nil? && request.kind != "load"
      stack.loads.push(Load.new(id, path, (code.label unless evaluated), request.start, unwrapped))
    end

    def required(stack, loaded, _)
      request = stack.take_request
      return request && skipped(stack, request.feature, frames(8)) unless loaded

      # Ruby lists a feature once it has loaded, so the last one is the file that ends here.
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

    # A native extension is never compiled, and shows only in $LOADED_FEATURES. The one that was asked for comes last.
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

    # The frame that asked for a file, and the innermost of the project's own since the parent started to load.
    # A boot's stack is deep and the answer is near its top, so it is read a few frames at a time.
    def origin(parent, skipped)
      asker = nil
      while (batch = caller_locations(OWN_FRAMES + skipped, 3 + skipped))&.any?
        skipped += batch.size
        while (frame = batch.shift)
          own = @source.own?(@source.path_of(frame))
          asker = frame if asker.nil? && @source.asks?(frame)
          return [asker] if (own && frame.equal?(asker)) || (!own && parent&.frame?(frame))
          return [asker, frame] if own && @source.asks?(frame)
        end
      end
      [asker]
    end
  end

  # Ruby has no event for the call or the end of a `require` that is cheap enough, so its C functions are wrapped,
  # beneath whatever RubyGems, Bundler, Bootsnap, Zeitwerk or the program put on top. Procs joined with `>>` call each
  # other from C, so the wrapper is no frame in a backtrace while the file runs.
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
      replace(:load, Kernel.method(:load).to_proc >> ->(result) { @tracer.observe(:loaded, result) })
    end

    # The C function looks at the frame next to it, which here is the wrapper, so its one step is taken here.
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

  Hooks.new(Tracer.new(__dir__)).install
end

Object.__send__(:remove_const, :RequireDiffProbe)
