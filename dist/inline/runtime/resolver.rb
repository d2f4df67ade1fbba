# frozen_string_literal: true

# Finds the packed file that a `require` or `load` names, as Ruby would search for it.
class Resolver
  # `home` is the packed folder that `require "./name"` starts from.
  def initialize(archive, home, load_paths, isolated:)
    @archive = archive
    @home = home
    @isolated = isolated
    @own_paths = isolated ? load_paths : []
    $LOAD_PATH.unshift(*load_paths) unless isolated
  end

  def feature(name, called)
    name = File.path(name)
    find(name.end_with?(".rb") ? name : "#{name}.rb", called)
  end

  def script(name)
    name = File.path(name)
    find(name, "load") || from_home(name, "load")
  end

  # If a wrapped library's folders stayed on $LOAD_PATH, Ruby would think that another copy is already loaded.
  def claim_load_paths
    return unless @isolated

    added = $LOAD_PATH.select { |folder| @archive.cover?(File.expand_path(folder)) }
    added.each { |folder| $LOAD_PATH.delete(folder) }
    @own_paths = added | @own_paths
  end

  # Whether packed code made the call, directly or through wrappers of the same name.
  def called_from_inside?(called)
    frame = Hook.callers.find { |caller| @archive.cover?(caller.path) || caller.base_label != called }
    !frame.nil? && @archive.cover?(frame.path)
  end

  # Whether a file on disk is another copy of a packed feature.
  def packed_copy?(path)
    names = $LOAD_PATH.map { |folder| path.delete_prefix("#{File.expand_path(folder)}/") } - [path]
    names.any? { |name| @own_paths.any? { |folder| @archive.file(File.join(folder, name)) } }
  end

  private

  def find(name, called)
    return @archive.file(File.absolute_path(name)) if File.absolute_path?(name)
    return from_home(name, called) if name.start_with?("./", "../")

    search(name) if !@isolated || called_from_inside?(called)
  end

  def from_home(name, called)
    path = @archive.file(File.absolute_path(name, @home))
    path if path && called_from_inside?(called)
  end

  def search(name)
    claim_load_paths
    folders = (@own_paths + $LOAD_PATH).map { |folder| File.expand_path(folder, @home) }
    packed = folders.index { |folder| @archive.cover?(folder) && @archive.file(File.absolute_path(name, folder)) }
    return if packed.nil? || folders.first(packed).any? { |folder| File.file?(File.join(folder, name)) }

    @archive.file(File.absolute_path(name, folders[packed]))
  end
end
