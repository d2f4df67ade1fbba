# frozen_string_literal: true

# Lets File and Dir read the archive, for code that lists a folder of plugins or reads a template.
class FileAccess
  # `globbed` maps each file that calls Dir.glob to the files that it loads.
  def initialize(archive, home, globbed)
    @archive = archive
    @home = home
    @globbed = globbed.to_h { |name, loads| [archive.path_of(name), loads.map { |load| archive.path_of(load) }] }
  end

  def install
    answer_questions
    answer_reads
    answer_line_reads
    answer_listings
    %i[glob []].each { |name| Hook.before(Dir.singleton_class, name) { |*call| glob(name, *call) } }
  end

  private

  def answer_questions
    answer(File, %i[exist? readable?], %i[file folder]) { true }
    answer(File, %i[file?], %i[file]) { true }
    answer(File, %i[directory?], %i[folder]) { true }
    answer(Dir, %i[exist?], %i[folder]) { true }
    answer(File, %i[ftype], %i[file folder]) { |path| @archive.file(path) ? "file" : "directory" }
    answer(File, %i[realpath], %i[file folder]) { |path| path }
    answer(File, %i[size], %i[file]) { |path| @archive.read(path).bytesize }
  end

  def answer_reads
    answer(IO, %i[read], %i[file]) { |path, args| stream(path, args).read(*args.grep(Integer).first(1)) }
    answer(IO, %i[binread], %i[file]) { |path, args| stream(path, [*args, "rb"]).read(*args.first(1)) }
    answer(File, %i[open], %i[file]) { |path, args, block| stream(path, args).then(&block || :itself) }
  end

  def answer_line_reads
    answer(IO, %i[readlines], %i[file]) { |path, args| lines(path, args) }
    answer(IO, %i[foreach], %i[file]) { |path, args, block| lines(path, args).each(&block) }
  end

  def answer_listings
    answer(Dir, %i[children], %i[folder]) { |path| @archive.children(path) }
    answer(Dir, %i[entries], %i[folder]) { |path| [".", "..", *@archive.children(path)] }
    answer(Dir, %i[each_child], %i[folder]) { |path, _, block| @archive.children(path).each(&block) }
    answer(Dir, %i[foreach], %i[folder]) { |path, _, block| [".", "..", *@archive.children(path)].each(&block) }
  end

  def answer(owner, names, kinds)
    names.each do |name|
      Hook.before(owner.singleton_class, name) do |(target, *args), original, block|
        path = packed(target)
        real = path && kinds.filter_map { |kind| @archive.public_send(kind, path) }.first
        real ? yield(real, args, block) : original.call
      end
    end
  end

  def packed(target)
    path = target.respond_to?(:to_path) && !target.is_a?(IO) ? target.to_path : target
    File.absolute_path(path) if path.is_a?(String) && @archive.cover?(path)
  end

  def stream(path, args)
    options = args.grep(Hash).first || {}
    access, encoding = (args.grep(String).first || options[:mode] || "r").to_s.split(":")
    raise Errno::EROFS, path if access.match?(/[wa+]/)

    require "stringio"
    bytes = @archive.read(path).byteslice((args.grep(Integer)[1] || 0)..)
    StringIO.new(decode(bytes, options[:encoding] || encoding || (access.include?("b") ? "binary" : "external")), "r")
  end

  def decode(bytes, encoding)
    name = encoding.to_s[/[^:]*/]
    bytes = bytes.delete_prefix("\uFEFF".b) if name.match?(/\Abom\|/i)
    bytes.force_encoding(name[/[^|]*\z/])
  end

  def lines(path, args)
    options = args.grep(Hash).first || {}
    stream(path, [options]).readlines(*args.grep_v(Hash), **options.slice(:chomp))
  end

  def glob(name, args, original, block, *)
    options = args.last.is_a?(Hash) ? args.last : {}
    patterns = (name == :glob ? args.first(1) : args.grep_v(Hash)).flatten.map { |pattern| File.path(pattern) }
    flags = options[:flags] || args.grep(Integer).first || 0
    found = patterns.flat_map { |pattern| matches(pattern, flags, options[:base]) }
    # With several patterns, some may match packed files and others files on disk.
    on_disk = original.call
    return on_disk if found.empty?

    block ? found.each(&block) && nil : found | on_disk
  end

  def matches(pattern, flags, base)
    return absolute_matches(pattern, flags) if File.absolute_path?(pattern)
    return loaded_matches(pattern, flags) unless base

    folder = packed(base)
    folder ? absolute_matches("#{folder}/#{pattern}", flags).map { |path| path.delete_prefix("#{folder}/") } : []
  end

  def absolute_matches(pattern, flags)
    return [] unless @archive.cover?(pattern) || @archive.cover?(pattern.delete("\\"))

    @archive.glob(File.absolute_path(pattern) + (pattern.end_with?("/") ? "/" : ""), flags)
  end

  # A relative pattern searches the user's working directory, except in `Dir["lib/*.rb"].each { require _1 }`,
  # where the caller is known to load every packed file that matches.
  def loaded_matches(pattern, flags)
    loads = @globbed[Hook.callers.first&.path]
    found = loads ? absolute_matches(File.join(@home, pattern), flags) : []
    loads && (found - loads).empty? ? found : []
  end
end
