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

/// What differs from OpenVMS, with the absent qualifiers.
std::string note_on(const dcl::CommandSpec& command);

/// A command with an absent qualifier is partial.
Support support_of(const dcl::CommandSpec& command);

/// A row's two cells on the compatibility page. Throws if it is partial and nothing says what differs.
std::string support_cells(std::string_view name, Support support, std::string_view note);
std::string support_cells(const dcl::CommandSpec& command);

}  // namespace vms
