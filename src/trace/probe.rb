# frozen_string_literal: true

# Records what a Ruby process loads, for Ruby 2.7 and later. It is injected through RUBYOPT, and requires nothing:
# a default gem loaded this early can make Bundler abort, and would be missing from the trace.
#
# It reads the project's folder from the file `root` beside it, and appends to `journal`, which journal.ts parses.
module RequireDiffProbe
  # Taken now, as programs fake the file system and the clock.
  File = ::File
  CLOCK = Process.method(:clock_gettime)

  # One record a line, each written at once, so that a crash loses nothing and processes can share the file.
  class Journal
    ESCAPES = { "%" => "%25", "\t" => "%09", "\n" => "%0A" }.freeze

    def initialize(path)
      @path = path
    end

    def write(*fields)
      @file = File.open(@path, "ab") if @file.nil? || @file.closed?
      @file.syswrite(fields.map! { |field| field.is_a?(String) ? escape(field.b) : field }.join("\t") << "\n")
    rescue IOError, SystemCallError
      @file = nil
    end

    private

    def escape(text)
      text.match?(/[%\t\n]/) ? text.gsub(/[%\t\n]/, ESCAPES) : text
    end
  end

  # Reads microseconds, allocated objects and resident bytes.
  class Meter
    def initialize
      @own_objects = 0
      @page_size = File.read("/proc/self/smaps", 2048)[/KernelPageSize: *(\d+)/, 1].to_i * 1024
    rescue SystemCallError
      @page_size = 0
    end

    # Leaves the objects that the block allocates out of every reading.
    def uncounted
      @objects = GC.stat(:total_allocated_objects) - @own_objects
      yield
    ensure
      @own_objects = GC.stat(:total_allocated_objects) - @objects
    end

    def read
      [CLOCK.call(Process::CLOCK_MONOTONIC, :microsecond), @objects, @page_size.zero? ? heap_size : resident_size]
    end

    private

    def resident_size
      @statm = File.open("/proc/self/statm") if @pid != Process.pid || @statm.closed?
      @pid = Process.pid
      @statm.pread(64, 0).split(" ", 3)[1].to_i * @page_size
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
    NO_FILE = ["<internal:", "(eval"].freeze
    VENDORED_GEM = %r{/ruby/\d+\.\d+\.\d+[^/]*/(bundler/)?gems/}.freeze

    def initialize(root)
      @root = File.join(root, "").b
      @own = Hash.new { |known, path| known[path] = path.b.start_with?(@root) && !path.b.match?(VENDORED_GEM) }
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

    def line_of(frame)
      frame ? [path_of(frame), frame.lineno] : [nil, nil]
    end

    def asker(frames)
      frames.find do |frame|
        frame.lineno.positive? && !REQUIRE_OVERRIDE.match?(frame.base_label) && !frame.path.start_with?(*NO_FILE)
      end
    end

    def own_frame(frames)
      asker(frames.select { |frame| own?(path_of(frame)) })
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
  end

  # A call of `require`, or a file that is running. `depth` counts the stack frames under it.
  Load = Struct.new(:kind, :depth, :start, :feature, :id, :path) do
    def asked_for?(file)
      id.nil? && File.basename(file).b.start_with?(File.basename(feature).b)
    end

    def running_in?(frames)
      frames.size > depth && frames.first(frames.size - depth).any? { |frame| frame.path == path }
    end
  end

  # Writes the journal's records.
  class Recorder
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
      standard.each { |directory| @journal.write("standard", @source.real_path(directory)) }
      @journal.write("process", @process, RUBY_VERSION, @source.real_path($PROGRAM_NAME), *@meter.read)
    end

    def start(load, parent, path, frames)
      load_path
      load.id = "#{Process.pid}.#{@serial += 1}"
      frames = frames.drop(1) if load.kind == "load" # The frame of `load` itself.
      by = @source.line_of(@source.asker(frames))
      via = @source.line_of(@source.own_frame(parent ? frames.first([frames.size - parent.depth, 0].max) : frames))
      @journal.write("start", load.id, parent&.id || @process, load.kind, path, *by, *via, *load.start)
    end

    # A fork returns from the files that its parent is loading, and has to leave them to the parent.
    def finish(id, outcome, reading = @meter.read)
      @journal.write(outcome, id, *reading) if id.to_i == Process.pid
    end

    def already_loaded(parent, path, frame)
      @journal.write("again", parent&.id || @process, path, *@source.line_of(frame))
    end

    # Bundler and Rake print an exception and then call `exit`, which keeps it as the cause.
    def ended(error)
      finish(@process, "end")
      return if error.nil? || (error.is_a?(SystemExit) && error.success?) || @process.to_i != Process.pid

      error = error.cause while error.is_a?(SystemExit) && error.cause
      lines = error.backtrace_locations.to_a.first(500).flat_map { |frame| @source.line_of(frame) }
      @journal.write("error", error.class.name, error.message.to_s[0, 2000], *lines)
    end

    private

    def load_path
      return if @load_path_size == $LOAD_PATH.size

      @load_path_size = $LOAD_PATH.size
      $LOAD_PATH.each { |entry| @directories[entry] ||= @journal.write("path", @source.real_path(entry.to_s)) }
    end
  end

  # The loads that are under way in one fiber. Ruby says nothing when an exception leaves a file, or when evaluated
  # source ends, so those are closed once the stack shows that they are gone.
  class Stack
    attr_writer :raised

    def initialize(recorder)
      @recorder = recorder
      @loads = []
    end

    def empty?
      @loads.empty?
    end

    def push(load)
      @loads.push(load)
    end

    def depth
      empty? ? 0 : @loads.last.depth
    end

    def file
      @loads.reverse_each { |load| return load if load.id }
      nil
    end

    def evaluating?
      @loads.last&.kind == "eval"
    end

    def loading?(feature)
      name = "/#{File.basename(feature, ".rb")}.rb".b
      @loads.any? { |load| load.id && load.path.b.end_with?(name) }
    end

    def take_request(path)
      @loads.pop if @loads.last&.asked_for?(path)
    end

    # Returns the load that was called at this depth, once all above it are closed.
    def return_to(level)
      abandon while depth > level
      @loads.pop if depth == level
    end

    def call_at(level)
      abandon while !empty? && depth >= level
    end

    def parent_in(frames)
      abandon while (parent = file) && !parent.running_in?(frames)
      parent
    end

    private

    def abandon
      load = @loads.pop
      return unless load.id

      cut_short = (load.feature || load.kind == "load") && @raised && @raised.first >= load.start.first
      cut_short ? @recorder.finish(load.id, "abort", @raised) : @recorder.finish(load.id, "end")
    end
  end

  # Turns Ruby's events into loads.
  class Tracer
    # The frames above the program's: `frames` or `depth`, the event, a block, `uncounted`, `observe` and the hook.
    OWN_FRAMES = 6

    def initialize(folder)
      @meter = Meter.new
      @source = Source.new(File.binread("#{folder}/root").force_encoding("UTF-8"))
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
      @stacks.delete(context) if stack.empty?
      subject
    end

    private

    def started(stack, *)
      @recorder.process
      sweep(stack, nil) { [] }
    end

    def called(stack, feature, kind)
      stack.parent_in(frames) if stack.evaluating?
      level = depth(stack.depth)
      stack.call_at(level)
      stack.push(Load.new(kind, level, @meter.read, feature.to_s))
    end

    def returned(stack, loaded, _)
      return unless (load = stack.return_to(depth(stack.depth)))
      return skipped(stack, load.feature, frames(12)) unless loaded

      @recorder.finish(load.id, "end") if load.id
      sweep(stack, load.id ? nil : load) { frames(nil, 2) }
    end

    def compiled(stack, code, text)
      return if text && !@source.whole_file?(text, code.path)

      callers = frames
      return $LOADED_FEATURES.delete(__FILE__) if callers.all? { |frame| frame.lineno.zero? } && main?(code)

      load = load_of(stack, code.path, text, callers)
      @recorded[load.path = code.path] = true
      @recorder.start(load, stack.parent_in(callers), code.absolute_path || @source.real_path(code.path), callers)
      stack.push(load)
    end

    def raised(stack, *)
      stack.raised = @meter.read unless stack.empty?
    end

    def exited(stack, error, _)
      stack.call_at(0)
      sweep(stack, nil) { [] }
      @recorder.ended(error)
    end

    def main?(code)
      code.path == $PROGRAM_NAME
    end

    def load_of(stack, path, text, callers)
      kind = text ? "eval" : callers.first&.base_label
      request = stack.take_request(path) unless %w[eval load].include?(kind)
      request || Load.new(%w[eval load].include?(kind) ? kind : "require", callers.size - 1, @meter.read)
    end

    def skipped(stack, feature, callers)
      return unless feature && (asker = @source.asker(callers))
      return unless @source.own?(@source.path_of(asker)) || stack.loading?(feature)

      path = @source.resolve(feature)
      @recorder.already_loaded(stack.file, path, asker) if path
    end

    # A native extension is never compiled, and shows only in $LOADED_FEATURES. The one that was asked for comes last.
    def sweep(stack, request)
      paths = ([@swept, $LOADED_FEATURES.size - 1].min...$LOADED_FEATURES.size).map { |at| $LOADED_FEATURES[at] }
      @swept = $LOADED_FEATURES.size
      paths.select! { |path| path.is_a?(String) && !@recorded.key?(path) }
      callers = yield unless paths.empty?
      paths.each { |path| leaf(stack, path, (request if path.equal?(paths.last)), callers) }
    end

    def leaf(stack, path, request, callers)
      @recorded[path] = true
      load = request || Load.new("require", 0, @meter.read)
      @recorder.start(load, stack.parent_in(callers), @source.real_path(path), callers)
      @recorder.finish(load.id, "end")
    end

    def frames(limit = nil, extra = 0)
      caller_locations(OWN_FRAMES + extra, limit) || []
    end

    # Only the frames beyond a known depth are built, which is far cheaper than a whole backtrace.
    def depth(at_least)
      rest = caller_locations(OWN_FRAMES + at_least)
      rest ? at_least + rest.size : caller_locations(OWN_FRAMES).size
    end
  end

  # Ruby has no event for the call or the end of a `require` that is cheap enough, so its C functions are wrapped,
  # beneath whatever RubyGems, Bundler, Bootsnap, Zeitwerk or the program put on top. Procs joined with `>>` call each
  # other from C, so the wrapper is no frame in a backtrace while the file runs.
  class Hooks
    def initialize(tracer)
      @tracer = tracer
      @returned = ->(loaded) { tracer.observe(:returned, loaded) }
    end

    def install
      @tracer.observe(:started)
      wrap_loaders
      TracePoint.new(:script_compiled) { |it| @tracer.observe(:compiled, it.instruction_sequence, it.eval_script) }.enable
      TracePoint.new(:raise) { @tracer.observe(:raised) }.enable
      at_exit { @tracer.observe(:exited, $!) } # rubocop:disable Style/SpecialGlobalVars
    end

    private

    def wrap_loaders
      native = natives(Kernel, :require).first
      return unless native

      require_file = Kernel.instance_method(native).bind(Kernel).to_proc >> @returned
      replace(:require, ->(feature) { @tracer.observe(:called, feature, "require") } >> require_file)
      replace(:require_relative, relative_to_caller >> require_file)
      replace(:load, Kernel.method(:load).to_proc >> @returned)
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
