#pragma once

#include <map>
#include <set>
#include <string>

#include "dcl/language/command.h"

// What the compatibility page and vmsscan both work out from the tables.

namespace vms {

/// The text of each header in a directory, by file name. Throws if there is no such directory.
std::map<std::string, std::string> headers_in(const std::string& directory);

std::set<std::string> functions_declared_in(const std::string& header_text);

/// Those that are absent, or the others, with blanks between them.
std::string qualifiers_of(const dcl::CommandSpec& command, bool absent);

/// A command with an absent qualifier is partial.
Support support_of(const dcl::CommandSpec& command);

}  // namespace vms
