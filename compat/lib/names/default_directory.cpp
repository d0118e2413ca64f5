#include "names/default_directory.h"

#include <lnmdef.h>
#include <rmsdef.h>

#include <algorithm>

#include "asts/asts.h"
#include "names/logical_names.h"

namespace vms {
namespace {

void replace_name(std::string_view table, std::string_view name, const std::vector<Equivalence>& values,
                  std::uint8_t mode) {
    wire::LogicalName entry{std::string(name), mode};
    for (const Equivalence& value : values) entry.values.push_back({value.text});
    // One in an outer mode would hide it.
    (void)delete_logical_name(table, entry.name, std::max<std::uint8_t>(mode, PSL$C_SUPER));
    std::string used_table;
    or_fail(define_logical_name(table, std::move(entry), used_table));
}

}  // namespace

void set_default(const DefaultRecord& record, std::uint8_t mode) {
    const LibraryCall call;
    require(record.to_values().size() <= wire::max_equivalences && record.device.size() <= LNM$C_NAMLENGTH, RMS$_DIR);
    require(std::ranges::all_of(record.directory, [](const Pattern& name) { return name.size() <= LNM$C_NAMLENGTH; }),
            RMS$_DIR);
    or_fail(enter_directory(record, translate_for_files));
    replace_name(wire::process_directory, default_record_name, record.to_values(), mode);
    const std::vector<Equivalence> device{{record.device}};
    const bool is_unchanged = mode == PSL$C_USER && translate_for_files(default_device_name) == device;
    if (!is_unchanged && !record.keeps_device()) replace_name(wire::process_table, default_device_name, device, mode);
}

}  // namespace vms
