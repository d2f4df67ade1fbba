# frozen_string_literal: true

module RequireDiffProbe
  # Reads microseconds, allocated objects and resident bytes. The probe's own objects are left out.
  class Meter
    # Reading the resident size is slow, and it grows little in this time.
    MICROSECONDS_BETWEEN_SIZES = 4000

    def initialize
      @own_objects = @next_size_at = 0
      @sizes = "".b
      @pid = nil
      @page_size = File.read("/proc/self/smaps", 2048)[/KernelPageSize: *(\d+)/, 1].to_i * 1024
    rescue SystemCallError
      @page_size = 0
    end

    def uncounted
      @objects = GC.stat(:total_allocated_objects) - @own_objects
      yield
    ensure
      @own_objects = GC.stat(:total_allocated_objects) - @objects
    end

    def read
      now = CLOCK.call(Process::CLOCK_MONOTONIC, :microsecond)
      if now >= @next_size_at
        @next_size_at = now + MICROSECONDS_BETWEEN_SIZES
        @size = @page_size.zero? ? heap_size : resident_size
      end
      [now, @objects, @size]
    end

    private

    def resident_size
      pid = Process.pid
      @statm = File.open("/proc/self/statm") if @pid != pid || @statm.closed?
      @pid = pid
      @statm.pread(24, 0, @sizes)
      @sizes.byteslice(@sizes.index(" "), 12).to_i * @page_size
    rescue IOError, SystemCallError
      heap_size
    end

    def heap_size
      GC.stat(:heap_allocated_pages) * GC::INTERNAL_CONSTANTS.fetch(:HEAP_PAGE_SIZE, 16_384)
    end
  end
end
