#pragma once

#include <set>

#include "vmscobol/tokens.h"

namespace vms::cc::cobol {

struct Translation {
    std::string cobol;              ///< In free format.
    std::vector<Location> origins;  ///< Of each of its lines.
    std::string glue;               ///< C, to go before GnuCOBOL's.
};

/// A program's own name that is among `reserved_words` gets another. Throws `Error`, with the place.
Translation translate_tokens(Tokens tokens, const std::set<std::string>& reserved_words);

}  // namespace vms::cc::cobol
