// DEC's own subroutines and functions, and what else translated code needs beside I/O.

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstring>

#include "base/time/time_text.h"
#include "caller/guarded.h"
#include "caller/layouts.h"
#include "fortran/specifiers.h"
#include "sys/conditions/exit.h"

namespace vms::fortran {
namespace {

SystemTime local_now() { return to_local(Instant::now()); }

void set_text(char* variable, std::size_t size, std::string_view text) {
    Datum{Datum::Type::text, variable, size}.set_text(text);
}

/// One `%LOC` of something that is not a variable.
struct KeptValue {
    std::uint32_t address;
    std::uint32_t capacity;
};

}  // namespace

extern "C" {

/// A compiler that could see through this would assume things about the address, such as that it is not 0.
VMS_EXPORT int for$location(std::uint32_t address) { return static_cast<int>(address); }

/// Returns the address of a copy, which lasts until the same `%LOC` is evaluated again.
VMS_EXPORT int for$keep(KeptValue* kept, const char* value, std::size_t size) {
    return guarded("for$keep", [&] {
        if (kept->address == 0 || kept->capacity < size) {
            // A number may be taken for a wider one.
            const std::string zeros(size + sizeof(std::uint64_t), '\0');
            const Address block = allocate_for_caller(zeros.size());
            block.write_bytes(zeros);
            *kept = {static_cast<std::uint32_t>(block.value()), static_cast<std::uint32_t>(size)};
        }
        Address(kept->address).write_bytes({value, size});
        return kept->address;
    });
}

[[noreturn]] VMS_EXPORT void for$exit(std::uint32_t status) { exit_program(status); }

/// `dd-MMM-yy`
VMS_EXPORT void for$date(char* variable, std::size_t size) {
    const LibraryCall call;
    const std::string now = *format_time(local_now());
    set_text(variable, size, now.substr(0, 7) + now.substr(9, 2));
}

/// `hh:mm:ss`
VMS_EXPORT void for$time(char* variable, std::size_t size) {
    const LibraryCall call;
    set_text(variable, size, format_time_of_day(local_now())->substr(0, 8));
}

VMS_EXPORT void for$idate(char* month, std::size_t month_size, char* day, std::size_t day_size, char* year,
                          std::size_t year_size) {
    const LibraryCall call;
    const TimeFields now = *split_time(local_now());
    Datum{Datum::Type::integer, month, month_size}.set_integer(now.month);
    Datum{Datum::Type::integer, day, day_size}.set_integer(now.day);
    Datum{Datum::Type::integer, year, year_size}.set_integer(now.year % 100);
}

VMS_EXPORT float for$secnds(const float* start) {
    const LibraryCall call;
    const Ticks hundredths = local_now().ticks % ticks_per_day / ticks_per_hundredth;
    const float elapsed = static_cast<float>(static_cast<double>(hundredths) / 100) - *start;
    return elapsed < 0 ? elapsed + 86'400 : elapsed;
}

/// The generator of MTH$RANDOM, so that a seed gives the series that it did.
VMS_EXPORT float for$ran(std::uint32_t* seed) {
    *seed = *seed * 69'069 + 1;
    return static_cast<float>(*seed >> 8U) / (1U << 24U);
}
}

}  // namespace vms::fortran
