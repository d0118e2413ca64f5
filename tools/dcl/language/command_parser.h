#pragma once

#include "dcl/language/command.h"
#include "dcl/language/expression.h"

namespace vms::dcl {

/// Reads what follows a command's name. The vocabulary supplies the value of an `&NAME` element.
///
///     command   = [ = values ] { qualifier | parameter }
///     qualifier = / [NO]name [ (= | :) values ]
///     values    = value | ( value { , value } )
///     value     = element | keyword=( value { , value } )
///     parameter = element { { qualifier } (, | +) element }
Command parse_command(const CommandSpec& spec, Scanner scanner, const Vocabulary& vocabulary);

/// Whether unquoted text begins as a Linux path does.
bool starts_path(std::string_view text);

/// A file name: a word or, with its case kept, a Linux path.
std::string take_file_name(Scanner& scanner, std::string_view delimiters);

}  // namespace vms::dcl
