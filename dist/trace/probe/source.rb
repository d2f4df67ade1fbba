# frozen_string_literal: true

module RequireDiffProbe
  # Answers questions about the program's files and stack frames.
  class Source
    REQUIRE_OVERRIDE = /\A(replace_)?require(\z|_relative\z|_with)/.freeze
    VENDORED_GEM = %r{/ruby/\d+\.\d+\.\d+[^/]*/(bundler/)?gems/}.freeze

    def initialize(root)
      root = File.join(root, "").b
      # Ruby returns the same String object for each frame of a file, so these caches can compare by identity.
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

    # Whether a frame is a line that requires a file, and not a wrapper of `require` such as Bootsnap's.
    def asks?(frame)
      !@overrides[frame.base_label] && frame.lineno.positive? && !frame.path.start_with?("<internal:", "(eval")
    end

    # Whether evaluated text is a whole file. `class_eval(code, __FILE__)` also uses the file's name, so the text is
    # compared too.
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
end
