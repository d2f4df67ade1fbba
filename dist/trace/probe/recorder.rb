# frozen_string_literal: true

module RequireDiffProbe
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
      @load_path_size = nil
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

    # A forked child also returns from the files that its parent was loading. Only the parent records their end.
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
end
