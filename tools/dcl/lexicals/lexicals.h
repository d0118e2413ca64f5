#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "dcl/language/expression.h"

// Each file in this folder declares its lexical functions beside their code.

namespace vms::dcl {

const std::vector<Lexical>& lexical_table();
/// Refuses a name that is unknown, ambiguous or not implemented.
const Lexical& choose_lexical(std::string_view name);

std::vector<Lexical> string_lexicals();
std::vector<Lexical> process_lexicals();
std::vector<Lexical> name_lexicals();
std::vector<Lexical> file_lexicals();
std::vector<Lexical> time_lexicals();
std::vector<Lexical> system_lexicals();
std::vector<Lexical> queue_lexicals();

/// An argument that names an item: in upper case, without blanks around it.
std::string keyword_argument(const std::optional<Value>& argument, std::string_view otherwise = {});

/// Refuses an item that has no value here. `real_items` are those of OpenVMS, with blanks between them.
[[noreturn]] void refuse_item(std::string_view function, const std::string& item, std::string_view real_items);

}  // namespace vms::dcl
