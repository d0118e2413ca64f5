// Cyclic redundancy checks, four bits at a time as the VAX's CRC instruction works them out.

#include <array>

#include "caller/any_string.h"
#include "generated/routines/lib/numbers.h"
#include "lib/conditions/signals.h"

namespace vms::routines {
namespace {

using CrcTable = std::array<std::uint32_t, 16>;

}  // namespace

Status lib_crc_table(Address polynomial_coefficient, Address crc_table) {
    // Callers expect no status.
    return signalling([&] {
        const auto polynomial = polynomial_coefficient.read<std::uint32_t>();
        CrcTable table{};
        for (std::uint32_t index = 0; index < table.size(); ++index) {
            std::uint32_t entry = index;
            for (int bit = 0; bit < 4; ++bit) entry = entry >> 1 ^ ((entry & 1) != 0 ? polynomial : 0);
            table.at(index) = entry;
        }
        crc_table.write<CrcTable>(table);
        return true;
    });
}

Status lib_crc(Address crc_table, Address initial_crc, Address stream) {
    std::uint32_t crc = 0;
    // A status would be taken for the checksum.
    (void)signalling([&] {
        const auto table = crc_table.read<CrcTable>();
        crc = initial_crc.read<std::uint32_t>();
        for (const unsigned char byte : read_any_string(stream)) {
            crc ^= byte;
            for (int half = 0; half < 2; ++half) crc = crc >> 4 ^ table.at(crc & 15);
        }
        return true;
    });
    return crc;
}

}  // namespace vms::routines
