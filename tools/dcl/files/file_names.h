#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "base/files/files.h"
#include "dcl/language/errors.h"
#include "dcl/language/source.h"

// Files by the names that commands give them. `defaults` supplies missing fields, as in `.COM`.

namespace vms::dcl {

/// Refuses with OPENIN.
CreatedFile open_existing(const std::string& specification, std::string_view defaults, int flags);
/// The next version. Refuses with OPENOUT.
CreatedFile create_file(const std::string& specification, std::string_view defaults, Facility facility = Facility::dcl);

std::shared_ptr<Source> load_procedure(const std::string& specification);
std::shared_ptr<Source> load_procedure(const CreatedFile& file);

/// For a message: as much of the full specification as can be worked out.
std::string expanded_name(const std::string& specification, std::string_view defaults);

/// `DEV:[DIR]NAME.TYPE;V` of a file that exists.
std::string full_name(const std::string& path);

/// Where the name begins in a full specification.
std::size_t name_offset(const std::string& specification);

bool is_regular_file(const std::string& path);
/// Whether a file is text whose last line has no line feed.
bool text_ends_in_mid_line(const std::string& path);
/// Lines would spoil a file that still has OpenVMS's counted records.
void refuse_adding_to_records(const std::string& path, Facility facility);

/// The Linux directory for a device and directory; for "", the default one.
Result<std::string> directory_path(const std::string& place);

/// `DEV:[DIR]`
std::string default_directory();
Status set_default_directory(const std::string& specification);

}  // namespace vms::dcl
