#include "dcl/queues/query.h"

#include <efndef.h>
#include <iosbdef.h>
#include <starlet.h>

#include <memory>

#include "base/text/text.h"
#include "common/call_arguments.h"
#include "dcl/language/errors.h"
#include "wire/bytes.h"
#include "wire/own_items.h"
#include "wire/qui_table.h"

namespace vms::dcl {

std::string Description::text(std::uint16_t item) const {
    const auto found = values.find(item);
    return found != values.end() ? found->second : "";
}

std::uint32_t Description::number(std::uint16_t item) const { return wire::from_bytes<std::uint32_t>(text(item)); }

SystemTime Description::time(std::uint16_t item) const { return wire::from_bytes<SystemTime>(text(item)); }

std::string Description::characteristics() const {
    std::vector<std::string> numbers;
    std::size_t number = 0;
    for (const unsigned char byte : text(QUI$_CHARACTERISTICS)) {
        for (unsigned mask = 1; mask <= UINT8_MAX; mask <<= 1U, ++number) {
            if ((byte & mask) != 0) numbers.push_back(std::to_string(number));
        }
    }
    return join(numbers, ",");
}

Result<Description> ask_about(std::uint16_t function, const Search& search, const std::vector<std::uint16_t>& items,
                              std::uint32_t* context) {
    struct Answer {
        char bytes[4096];
        std::uint16_t length;
    };
    std::string acl(std::ranges::count(items, wire::acl_text) != 0 ? wire::longest_acl_text : 0, '\0');
    const auto answers = std::make_unique_for_overwrite<Answer[]>(items.size());
    std::vector list{text_item(QUI$_SEARCH_FLAGS, wire::bytes_of(search.flags))};
    if (search.number) list.push_back(text_item(QUI$_SEARCH_NUMBER, wire::bytes_of(*search.number)));
    if (!search.username.empty()) list.push_back(text_item(QUI$_SEARCH_USERNAME, search.username));
    if (!search.name.empty()) {
        list.push_back(
            text_item(function == QUI$_DISPLAY_ENTRY ? QUI$_SEARCH_JOB_NAME : QUI$_SEARCH_NAME, search.name));
    }
    for (std::size_t i = 0; i < items.size(); ++i) {
        answers[i].length = 0;
        list.push_back(items[i] == wire::acl_text
                           ? ILE3{wire::longest_acl_text, items[i], acl.data(), &answers[i].length}
                           : buffer_item(items[i], answers[i].bytes, &answers[i].length));
    }
    list.emplace_back();

    IOSB result{};
    const Status sent = sys$getquiw(EFN$C_ENF, function, context, list.data(), &result);
    const Status status = sent.ok() ? result.iosb$l_getxxi_status : sent;
    if (!status.ok()) return status;
    Description description;
    for (std::size_t i = 0; i < items.size(); ++i) {
        const char* bytes = items[i] == wire::acl_text ? acl.data() : answers[i].bytes;
        if (answers[i].length > 0) description.values[items[i]].assign(bytes, answers[i].length);
    }
    return description;
}

Query::~Query() {
    if (context_ != new_context) (void)ask_about(QUI$_CANCEL_OPERATION, {}, {}, &context_);
}

Result<Description> Query::next(std::uint16_t function, const Search& search) {
    std::vector<std::uint16_t> items;
    for (const std::uint16_t code : wanted_) {
        if (wire::find_qui_item(code)->is_valid_for(function)) items.push_back(code);
    }
    if (!wanted_.empty()) return ask_about(function, search, items, &context_);
    for (const wire::QuiItem& item : wire::qui_items()) {
        const bool is_shown = !item.is_input() && item.code != QUI$_FILE_IDENTIFICATION;
        if (is_shown && item.is_valid_for(function)) items.push_back(item.code);
    }
    return ask_about(function, search, items, &context_);
}

void Query::expect_end_of_walk(std::uint16_t function, Status status) {
    const wire::QuiFunction& endings = *wire::find_qui_function(function);
    if (status != endings.no_more && status != endings.no_match) refuse(inhibited(status));
}

}  // namespace vms::dcl
