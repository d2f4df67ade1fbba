# frozen_string_literal: true

module RequireDiffProbe
  # Appends one line for each record. Nothing is buffered, so a crash loses nothing and processes can share the file.
  class Journal
    ESCAPES = { "%" => "%25", "\t" => "%09", "\n" => "%0A" }.freeze

    def initialize(path)
      @path = path
      @file = nil
    end

    def write(record)
      @file = File.open(@path, "ab") if @file.nil? || @file.closed?
      @file.syswrite(record)
    rescue IOError, SystemCallError
      @file = nil
    end

    def field(text)
      text = text.b unless text.ascii_only?
      text.include?("%") || text.include?("\t") || text.include?("\n") ? text.gsub(/[%\t\n]/, ESCAPES) : text
    end
  end
end
