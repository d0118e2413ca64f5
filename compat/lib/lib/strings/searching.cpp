#include "generated/routines/lib/strings.h"
#include "lib/strings/results.h"

namespace vms::routines {

Status lib_index(Address source_string, Address sub_string) {
    return one_based(text_of(source_string).find(text_of(sub_string)));
}

Status lib_locc(Address character_string, Address source_string) {
    return one_based(text_of(source_string).find_first_of(text_of(character_string).substr(0, 1)));
}

Status lib_skpc(Address character_string, Address source_string) {
    return one_based(text_of(source_string).find_first_not_of(text_of(character_string).substr(0, 1)));
}

Status lib_len(Address source_string) { return text_of(source_string).size(); }

Status lib_matchc(Address sub_string, Address source_string) {
    const std::string wanted = text_of(sub_string);
    const std::size_t index = text_of(source_string).find(wanted);
    return index == std::string::npos ? 0 : index + wanted.size() + 1;
}

}  // namespace vms::routines
