# frozen_string_literal: true

# Runs each required file once, by Ruby's rules for cycles, threads and failures.
class Features
  def initialize
    @locks = {}
    @loading = {}
    @guard = Mutex.new
    @look_up = Module.new.tap { |holder| holder.autoload(:Absent, "require-diff/absent") }
  end

  def once(path, &block)
    # Ruby skips a feature that this thread is still loading, and waits for one that another thread is.
    return false if @loading[path] == Thread.current || (provided?(path) && !@loading.key?(path))

    lock = @guard.synchronize { @locks[path] ||= Mutex.new }
    lock.synchronize { !provided?(path) && provide(path, &block) }
  end

  private

  def provided?(path)
    $LOADED_FEATURES.include?(path)
  end

  # The feature is listed before it runs, or the file could not open a constant that autoloads it.
  def provide(path)
    @loading[path] = Thread.current
    list(path)
    yield
    finished = true
  ensure
    $LOADED_FEATURES.delete(path) unless finished
    @loading.delete(path)
  end

  # Ruby indexes a changed list at its next look-up, and lets other threads run meanwhile. Were that look-up an
  # autoload's, it could find its file listed by another thread and not wait for it. So the look-up is made here.
  def list(path)
    $LOADED_FEATURES << path
    @look_up.autoload?(:Absent)
  end
end
