# frozen_string_literal: true

# The packed files, addressed as if the script were a folder: "/bin/tool/lib/shop.rb".
# No file on disk can be inside another file, so these paths never hide a real one.
class Archive
  MAX_LINKS = 40

  attr_reader :root

  def initialize(root, files, links)
    @root = root
    @prefix = "#{root}/"
    @files = files.transform_keys { |name| path_of(name) }
    @links = links.to_h { |name, target| [path_of(name), path_of(target)] }
    @folders = {}
    (@files.keys + @links.keys).each { |path| register(path) }
  end

  def path_of(name)
    File.absolute_path(name, @root)
  end

  def cover?(path)
    path == @root || path.b.start_with?(@prefix.b)
  end

  # The real path of a packed file, or nil.
  def file(path)
    real = follow(path)
    real if @files.key?(real)
  end

  # The real path of a packed folder, or nil.
  def folder(path)
    real = follow(path)
    real if @folders.key?(real)
  end

  def read(path)
    @files.fetch(follow(path)).b
  end

  def children(path)
    @folders.fetch(follow(path)).keys.sort.map(&:dup)
  end

  def glob(pattern, flags)
    flags |= File::FNM_PATHNAME | File::FNM_EXTGLOB
    paths = pattern.end_with?("/") ? @folders.keys.map { |path| "#{path}/" } : @files.keys | @folders.keys | @links.keys
    paths.select { |path| File.fnmatch?(pattern, path, flags) }.sort_by { |path| path.split("/") }.map(&:dup)
  end

  private

  def register(path)
    until path == @root
      path, name = File.split(path)
      (@folders[path] ||= {})[name] = true
    end
  end

  def follow(path)
    path = path.dup.force_encoding(Encoding::UTF_8)
    MAX_LINKS.times do
      link, target = @links.find { |name, _| path == name || path.start_with?("#{name}/") }
      break unless link

      path = target + path.delete_prefix(link)
    end
    path
  end
end
