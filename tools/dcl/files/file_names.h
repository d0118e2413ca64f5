#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "base/files/files.h"
#include "dcl/language/errors.h"
#include "dcl/language/source.h"

// Files by the names that commands give them. `defaults` supplies missing fields, as in `.COM`.

namespace vms::dcl {

/// Without a use, the file is not claimed. Refuses with OPENIN.
CreatedFile open_existing(const std::string& specification, std::string_view defaults, int flags,
                          std::optional<FileUse> use = std::nullopt);
/// The next version. Refuses with OPENOUT.
CreatedFile create_file(const std::string& specification, std::string_view defaults, Facility facility = Facility::dcl,
                        const Creation& how = {});

std::shared_ptr<Source> load_procedure(const std::string& specification);
std::shared_ptr<Source> load_procedure(const CreatedFile& file);

/// For a message: as much of the full specification as can be worked out.
std::string expanded_name(const std::string& specification, std::string_view defaults);

/// Where the name begins in a full specification.
std::size_t name_offset(const std::string& specification);

bool is_regular_file(const std::string& path);
/// Whether a file is text whose last line has no line feed.
bool text_ends_in_mid_line(const std::string& path);
/// Lines would spoil a file that still has OpenVMS's counted records.
void refuse_adding_to_records(const std::string& path, Facility facility);

}  // namespace vms::dcl
