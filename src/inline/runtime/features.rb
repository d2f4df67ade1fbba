# frozen_string_literal: true

# Runs each required file once, by Ruby's rules for cycles, threads and failures.
class Features
  def initialize
    @locks = {}
    @loading = {}
    @guard = Mutex.new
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

  # The feature is listed before it runs, or a file that opens its own autoloaded constant would fire that autoload.
  def provide(path)
    @loading[path] = Thread.current
    $LOADED_FEATURES << path
    yield
    finished = true
  ensure
    $LOADED_FEATURES.delete(path) unless finished
    @loading.delete(path)
  end
end
