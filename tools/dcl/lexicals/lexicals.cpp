#include "dcl/lexicals/lexicals.h"

#include <algorithm>

#include "dcl/language/abbreviation.h"
#include "dcl/language/errors.h"

namespace vms::dcl {

const std::vector<Lexical>& lexical_table() {
    static const std::vector<Lexical> table = [] {
        std::vector<Lexical> all;
        for (const auto group : {string_lexicals, process_lexicals, name_lexicals, file_lexicals, time_lexicals,
                                 system_lexicals, queue_lexicals}) {
            const std::vector<Lexical> rows = group();
            all.insert(all.end(), rows.begin(), rows.end());
        }
        for (const std::string_view name :
             {"F$CONTEXT", "F$CSID", "F$CUNITS", "F$DEVICE", "F$FID_TO_NAME", "F$GETENV", "F$LICENSE", "F$MULTIPATH"}) {
            all.push_back({.name = name, .support = Support::absent});
        }
        return all;
    }();
    return table;
}

const Lexical& choose_lexical(std::string_view name) {
    const auto match = match_prefix(lexical_table(), name);
    if (match.row == nullptr) refuse(match.ambiguous ? CLI$_ABFNAM : CLI$_IVFNAM, std::string(name) + '(');
    if (match.row->support == Support::absent) refuse_unsupported(match.row->name);
    return *match.row;
}

std::string keyword_argument(const std::optional<Value>& argument, std::string_view otherwise) {
    const std::string keyword = argument ? to_upper(trim(argument->string())) : "";
    return keyword.empty() ? std::string(otherwise) : keyword;
}

void refuse_item(std::string_view function, const std::string& item, std::string_view real_items) {
    if (std::ranges::count(split(real_items, ' '), item) == 0) refuse(CLI$_IVKEYW, item);
    refuse_unsupported(std::string(function) + " item " + item);
}

}  // namespace vms::dcl
