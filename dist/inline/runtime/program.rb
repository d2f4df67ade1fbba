# frozen_string_literal: true

# Makes require, require_relative, load and autoload find the packed files, and runs the entry.
class Program
  MAGIC_ENCODING = /\A(?:#!.*\n)?\s*#.*coding\s*[:=]\s*([\w.-]+)/.freeze

  def initialize(script, manifest)
    @main = script == $PROGRAM_NAME
    @archive = Archive.new(File.expand_path(script).force_encoding(Encoding::UTF_8), manifest[:files], manifest[:links])
    @entry, home, *load_paths = manifest.values_at(:entry, :home, :load_paths).flatten.map { @archive.path_of(_1) }
    @resolver = Resolver.new(@archive, home, load_paths, isolated: manifest[:wrap])
    @namespace = manifest[:wrap] && Namespace.new(manifest[:wrap], @resolver)
    @features = Features.new
    FileAccess.new(@archive, home, manifest[:globbed]).install
  end

  def start
    Hook.kernel(:require) { |(name), original| require_feature(name, original) }
    Hook.kernel(:require_relative) { |(name), original| require_beside_caller(name, original) }
    Hook.kernel(:load) { |(name, wrap), original| load_script(name, wrap, original) }
    Hook.before(Module, :autoload) { |args, original| pin_autoload(args, original) } if @namespace
    become_entry if @main
    Hook.unseen { run_once(@entry) }
  end

  private

  def become_entry
    $PROGRAM_NAME = @entry
    encoding = @archive.read(@entry)[MAGIC_ENCODING, 1]
    DATA.set_encoding(encoding.sub(/-(unix|dos|mac)\z/, "")) if encoding && defined?(DATA)
  end

  def require_feature(name, original)
    path = @resolver.feature(name, "require")
    return run_once(path) if path

    original.call.tap { @namespace.required(name) if @namespace && @resolver.called_from_inside?("require") }
  end

  # Ruby's require_relative would resolve the name from this loader's file, so it is given an absolute path.
  def require_beside_caller(name, original)
    frame = Hook.callers.first
    base = frame.absolute_path || frame.path
    raise LoadError, "cannot infer basepath" if base.start_with?("(eval")

    absolute = File.absolute_path(name, File.dirname(base))
    path = @resolver.feature(absolute, "require_relative")
    path ? run_once(path) : original.call(absolute)
  end

  def load_script(name, wrap, original)
    path = @resolver.script(name)
    return original.call unless path

    wrap ? run_apart(path, wrap) : run(path)
    true
  end

  # Code outside the module can trigger an autoload, so it is registered with the absolute path of the packed file.
  def pin_autoload(args, original)
    path = args.size == 2 && @resolver.feature(args.last, "autoload")
    path ? original.call(args.first, path) : original.call
  end

  def run_once(path)
    @features.once(path) { run(path) }
  end

  def run(path)
    (@namespace || TopLevel).run(source_of(path), path)
  end

  def run_apart(path, wrap)
    namespace = wrap.is_a?(Module) ? wrap : Module.new
    TopLevel.run_inside(namespace.extend(namespace), source_of(path), path)
  end

  def source_of(path)
    @archive.read(path).force_encoding(Encoding::UTF_8)
  end
end
