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

  # The path goes into $LOADED_FEATURES before the file runs. Otherwise `class Cart` in cart.rb would trigger
  # the autoload of Cart again.
  def provide(path)
    @loading[path] = Thread.current
    list(path)
    yield
    finished = true
  ensure
    $LOADED_FEATURES.delete(path) unless finished
    @loading.delete(path)
  end

  # Ruby rebuilds its index of $LOADED_FEATURES at the next lookup, and lets other threads run meanwhile. An
  # autoload that did so could see a file that another thread is still loading as loaded. So we force the lookup.
  def list(path)
    $LOADED_FEATURES << path
    @look_up.autoload?(:Absent)
  end
end
