# frozen_string_literal: true

# The module of `--wrap`, which replaces Object as the packed files' top level.
class Namespace
  OPENED = /\b(?:class|module)\s+([A-Z]\w*)/.freeze

  def initialize(name, resolver)
    @resolver = resolver
    @module = name.split("::").reduce(Object) do |outer, inner|
      outer.const_defined?(inner, false) ? outer.const_get(inner, false) : outer.const_set(inner, Module.new)
    end
    @libraries = defined?(RbConfig) ? RbConfig::CONFIG.values_at("rubylibdir", "rubyarchdir") : []
    @running = []
    share_methods
    share_constants
  end

  def run(source, path)
    file = { opened: source.b.scan(OPENED).flatten.uniq, borrowed: [] }
    @running += [file]
    borrow(file)
    TopLevel.run_inside(@module, source, path, @refinements)
  ensure
    @running = @running.reject { |other| other.equal?(file) }
    file[:borrowed].each { |name| @module.send(:remove_const, name) }
    @resolver.claim_load_paths
  end

  # Packed code has required a library that is not packed, and may reopen its classes next.
  def required(feature)
    names = ["#{File.path(feature).delete_suffix(".rb")}.rb", "#{File.path(feature)}.#{dynamic_extension}"]
    @libraries |= $LOAD_PATH.map(&:to_s).select { |folder| names.any? { |name| File.file?(File.join(folder, name)) } }
    @running.each { |file| borrow(file) }
  end

  private

  def dynamic_extension
    defined?(RbConfig) ? RbConfig::CONFIG["DLEXT"] : "so"
  end

  # Inside a module, `class String` makes a new class unless the module itself has that constant.
  def borrow(file)
    file[:opened].each do |name|
      next if @module.const_defined?(name, false) || !outside?(name)

      @module.const_set(name, Object.const_get(name))
      file[:borrowed] << name
    end
  end

  def outside?(name)
    return false unless Object.const_defined?(name, false)

    path, = Object.const_source_location(name)
    return true if built_in?(path)

    @libraries.any? { |folder| path.start_with?("#{folder}/") } && !@resolver.packed_copy?(path)
  end

  def built_in?(path)
    !path || path.start_with?("<") || path == "ruby"
  end

  # A top-level method can be called from any object. A refinement of Object allows that in packed files only.
  def share_methods
    everywhere = nil
    @refinements = Module.new { everywhere = refine(Object) { nil } }
    share = ->(owner, name) { everywhere.send(:private, everywhere.define_method(name, owner.instance_method(name))) }
    @module.extend(@module)
    @module.define_singleton_method(:method_added) { |name| share.call(self, name) }
    share_included_methods(share)
  end

  def share_included_methods(share)
    @module.define_singleton_method(:include) do |*mixins|
      super(*mixins).tap do
        mixins.each { |mixin| (mixin.instance_methods + mixin.private_instance_methods).each { share.call(self, _1) } }
      end
    end
  end

  # `::Name` and `Object.const_get` do not search the module. If they fail, packed code gets its own constant.
  def share_constants
    Hook.before(Module, :const_missing) do |(name), original|
      owner = @module.ancestors.find { |ancestor| ancestor.const_defined?(name, false) }
      owner && @resolver.called_from_inside?("const_missing") ? owner.const_get(name, false) : original.call
    end
  end
end
