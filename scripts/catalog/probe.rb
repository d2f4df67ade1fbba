# Reports what a Ruby process holds, as tab-separated rows. It requires nothing, since a library that it loaded would
# be missing from every report.
module CatalogProbe
  DEPTH = 3
  # Libraries override these on their own classes.
  NAME, CONSTANTS, ANCESTORS, METHOD = %i[name constants ancestors instance_method].map { Module.instance_method(_1) }
  Snapshot = Struct.new(:constants, :autoloads, :modules, :definitions, :states)

  class << self
    # Records the state that later reports are measured against.
    def start
      $VERBOSE = nil
      watch_hooks
      @core = constants_of_process.modules.values.to_h { [_1, true] }.compare_by_identity
      @before = snapshot
      @files = $LOADED_FEATURES.dup
      @globals = global_variables
    end

    # Every feature that ships with this Ruby, and its bundled gem if it has one. The gems in `tools` are left out.
    def library(tools)
      gems = Gem::Specification.reject { _1.default_gem? || tools.include?(_1.name) }
      bundled = gems.flat_map { |gem| gem.full_require_paths.flat_map { features_in(_1) }.product([gem.name]) }
      own = RbConfig::CONFIG.values_at("rubylibdir", "archdir").flat_map { features_in(_1) }
      rows(bundled + own + @files.grep_v(%r{/}).map { File.basename(_1, ".*") })
    end

    def gem_library(name)
      spec = Gem::Specification.find_by_name(name)
      rows([spec.version, *features_in("#{spec.full_gem_path}/lib")])
    end

    def bundled_gems
      require "bundled_gems"
      rows(Gem::BUNDLED_GEMS::SINCE.map { |gem, ruby| [gem, ruby[/\d+\.\d+/]] })
    rescue LoadError
      ""
    end

    # What needs no require.
    def core
      autoloads = @before.autoloads.keys
      targets = autoloads.filter_map { Object.autoload?(_1) unless _1.include?("::") }
      lazy = fire(autoloads)
      rows(describe(@before, empty) + describe(describe_modules(lazy), empty) + targets.map { ["autoloads", _1] })
    end

    # What requiring `names` adds. `guesses` are constants that they may give through `const_missing`.
    def features(names, guesses)
      names.each { require _1 }
      files = ($LOADED_FEATURES - @files).map { ["file", _1, only_requires?(_1)] }
      # Ruby lists a global as soon as it has parsed its name.
      globals = (global_variables - @globals).grep_v(/\A\$\d/).select { eval("defined?(#{_1})") }
      after = snapshot
      report = files + globals.map { ["global", _1] } + @hooks.map { ["hook", _1] } + describe(after, @before)
      lazy = fire(after.autoloads.keys - @before.autoloads.keys + guesses, keep: after.autoloads)
      rows(report + lazy.constants.map { ["lazy", *_1] })
    rescue Exception => error
      rows([["error", "#{error.class}: #{error.message.lines.first&.chomp}"]])
    end

    private

    def rows(list) = list.map { "#{Array(_1).join("\t")}\n" }.join

    def empty = Snapshot.new({}, {}, {}, {}, {})

    def snapshot = describe_modules(constants_of_process)

    def constants_of_process = empty.tap { walk(Object, nil, _1) }

    def features_in(root)
      # Globbing folder by folder follows the symbolic links that distributions put at the top.
      below = Dir.glob("*/", base: root).flat_map { Dir.glob("#{_1}**/*.{rb,so,bundle}", base: root) }
      (Dir.glob("*.{rb,so,bundle}", base: root) + below).map { _1.sub(/\.\w+\z/, "") }
    end

    def only_requires?(file)
      return false unless file.end_with?(".rb")

      File.binread(file).gsub(/^=begin.*?^=end/m, "").lines.all?(/\A\s*(#|$|require(_relative)?[ (]["'])/)
    rescue SystemCallError
      false
    end

    def watch_hooks
      hooks = @hooks = []
      [Kernel, Kernel.singleton_class].product(%i[at_exit trap]) do |owner, name|
        original = Kernel.method(name)
        owner.define_method(name) do |*arguments, &block|
          hooks << "#{name} in #{caller_locations(1, 1).first.path}"
          original.call(*arguments, &block)
        end
      end
    end

    def describe(now, before)
      now.constants.reject { |name, _| before.constants.key?(name) }.map { ["constant", *_1] } +
        (now.definitions.to_a - before.definitions.to_a).map { |key, (file)| ["method", key, file] } +
        (now.states.to_a - before.states.to_a).map { ["state", *_1] } +
        now.modules.reject { |name, _| before.modules.key?(name) }.map do |name, mod|
          ["module", name, Class === mod, *ANCESTORS.bind_call(mod).filter_map { NAME.bind_call(_1) } - [name]]
        end
    end

    def walk(mod, path, found, fire: false)
      CONSTANTS.bind_call(mod, false).each do |name|
        full = path ? "#{path}::#{name}" : name.to_s
        next if full == "CatalogProbe"
        next found.autoloads[full] = true if !fire && mod.autoload?(name, false)

        visit(mod, name, full, found, fire: fire)
      end
    end

    def visit(parent, name, full, found, fire:)
      value = parent.const_get(name, false)
      found.constants[full] = parent.const_source_location(name, false)&.first
      depth = full.count(":") / 2 + 1
      # An alias is followed at the top level only, as with `YAML`.
      return unless Module === value && (depth == 1 || NAME.bind_call(value) == full)

      found.modules[full] = value
      return if depth >= DEPTH || value.equal?(Object) || value.equal?(BasicObject)

      walk(value, full, found, fire: fire)
      mixed_in_constants(value).each { found.constants["#{full}::#{_1}"] ||= nil } if depth == 1
    rescue Exception
      nil
    end

    # `Logger::INFO` lives in `Logger::Severity`.
    def mixed_in_constants(mod)
      mixins(mod).reject { _1.equal?(mod) || NAME.bind_call(_1).nil? }.flat_map { CONSTANTS.bind_call(_1, false) }
    end

    # Reads constants for the first time. Those in `keep` count even where this platform cannot load them.
    def fire(names, keep: {})
      names.each_with_object(empty) do |full, found|
        *path, name = full.split("::")
        found.constants[full] = nil if keep.key?(full)
        visit(path.inject(Object) { _1.const_get(_2) }, name, full, found, fire: true)
      end
    end

    def describe_modules(found)
      found.modules.each do |name, mod|
        next unless NAME.bind_call(mod) == name

        # A core mixin is reported once, under its own name, rather than under each class that includes it.
        define(found, "#{name}#", mixins(mod).select { _1.equal?(mod) || !@core.key?(_1) })
        define(found, "#{name}.", mixins(mod.singleton_class))
        define(found, "#{name}.", mixins(mod.superclass.singleton_class)) if hidden_superclass?(mod)
        define(found, "#{name}#", [mod.superclass]) if hidden_superclass?(mod)
        record_state(found, name, mod)
      end
      found
    end

    # `Random` has its methods from the private `Random::Base`.
    def hidden_superclass?(mod)
      name = Class === mod && mod.superclass && NAME.bind_call(mod.superclass)
      name && name.start_with?("#{NAME.bind_call(mod)}::") && !mod.constants(false).include?(name[/\w+\z/].to_sym)
    end

    # The module itself, with what is prepended to it and included in it.
    def mixins(mod)
      all = ANCESTORS.bind_call(mod)
      own = Class === mod && mod.superclass ? all[0...-ANCESTORS.bind_call(mod.superclass).size] : all
      # Delegator includes a copy of Kernel, which holds whatever happened to be loaded first.
      own.reject { !(Class === _1) && NAME.bind_call(_1).nil? && _1.method_defined?(:frozen?) }
    end

    def define(found, prefix, owners)
      owners.each do |owner|
        (owner.instance_methods(false) + owner.private_instance_methods(false)).each do |name|
          found.definitions["#{prefix}#{name}"] ||= METHOD.bind_call(owner, name).source_location || []
        rescue NameError
          next
        end
      end
    end

    # A registration shows as a collection that has grown, or a setting that has changed.
    def record_state(found, name, mod)
      values = mod.instance_variables.map { [_1, mod.instance_variable_get(_1)] } +
        mod.class_variables(false).map { [_1, mod.class_variable_get(_1)] } +
        CONSTANTS.bind_call(mod, false).filter_map { [_1, mod.const_get(_1, false)] if found.constants["#{name}::#{_1}"] }
      values.each do |key, value|
        case value
        when Array, Hash then found.states["#{name} #{key}"] = value.size
        when true, false, Symbol, Module then found.states["#{name} #{key}"] = value.to_s if key.start_with?("@")
        end
      end
    rescue NameError
      nil
    end
  end
end
