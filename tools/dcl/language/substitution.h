#pragma once

#include <string>
#include <string_view>

#include "dcl/language/expression.h"

namespace vms::dcl {

/// Replaces `'NAME'` outside quotes and `''NAME'` inside them; NAME may be a call of a lexical function.
/// An undefined symbol gives nothing. Outside quotes, the text put in is scanned in its turn.
std::string substitute(std::string_view text, Vocabulary& vocabulary);

/// In a comment only `'F$VERIFY(...)'` is carried out.
std::string substitute_in_comment(std::string_view comment, Vocabulary& vocabulary);

/// A line of a command, divided before substitution.
struct LineParts {
    std::string_view code;  ///< Without the hyphen that continues it.
    std::string_view tail;  ///< That hyphen and the comment.
    bool continues = false;
};

LineParts divide_line(std::string_view line);

}  // namespace vms::dcl
