#include "sys/queues/query_call.h"

#include <jbcmsgdef.h>

#include <algorithm>

#include "base/instance/queue_names.h"
#include "base/text/text.h"
#include "names/file_ids.h"
#include "names/logical_names.h"
#include "wire/bytes.h"
#include "wire/codec.h"
#include "wire/job_request.h"

namespace vms {
namespace {

using wire::bytes_of;
using wire::QuiType;

/// The rest of a longword is zeroed, since programs read one even when the length says a byte.
void store_number(const Item& item, std::string_view value) {
    if (value.size() < sizeof(std::uint32_t)) {
        Item{.length = item.length, .buffer = item.buffer}.store(bytes_of(std::uint32_t{0}));
    }
    item.store(value);
}

void store_time(const Item& item, std::string_view value) {
    const auto instant = wire::from_bytes<Instant>(value);
    if (value.empty() && item.length != 0) Item{item.length, 0, item.buffer}.store(bytes_of(Instant{}));
    item.store(instant.ticks > 0 ? bytes_of(to_local(instant)) : value);
}

void store_file_identification(const Item& item, std::string_view value) {
    const std::optional<wire::FileReference> file = wire::decode<wire::FileReference>(value);
    item.store(file ? remember_file(*file) : "");
}

}  // namespace

QueryCall::QueryCall(std::uint16_t function, std::vector<Item> items)
    : selection{.function = function}, outputs(std::move(items)) {
    require(function >= QUI$K_MIN_FUNC && function <= QUI$K_MAX_FUNC, SS$_BADPARAM);
    if (wire::find_qui_function(function) == nullptr) refusal = JBC$_INVFUNCOD;
    step.items.reserve(outputs.size());
    std::erase_if(outputs, [&](const Item& item) {
        require(item.code <= QUI$K_MAX_ITEM, SS$_BADPARAM);
        const wire::QuiItem* spec = wire::find_qui_item(item.code);
        if (spec != nullptr && spec->is_input()) {
            // One item list often serves several functions.
            if (spec->is_valid_for(function)) read_input(*spec, item);
            return true;
        }
        item.check_writable();
        if (spec != nullptr && spec->is_valid_for(function)) step.items.push_back(item.code);
        return false;
    });
    constexpr std::uint32_t modes = QUI$M_SEARCH_WILDCARD | QUI$M_SEARCH_THIS_JOB | QUI$M_SEARCH_FREEZE_CONTEXT;
    step.filter = flags & ~modes;
    step.frozen = has_flag(QUI$M_SEARCH_FREEZE_CONTEXT);
}

void QueryCall::read_input(const wire::QuiItem& spec, const Item& item) {
    const std::string value = item.buffer.read_bytes(item.length);
    const auto limited = [&](std::string text, std::size_t longest) {
        if (text.empty() || text.size() > longest) refusal = JBC$_INVPARLEN;
        return text;
    };
    const auto unpadded = [&] { return std::string(trim(value.substr(0, value.find('\0')))); };
    if (spec.type == QuiType::longword_input && value.size() != sizeof(std::uint32_t)) refusal = JBC$_INVPARLEN;
    switch (item.code) {
        case QUI$_SEARCH_FLAGS: flags = wire::from_bytes<std::uint32_t>(value); break;
        case QUI$_SEARCH_NUMBER: selection.number = wire::from_bytes<std::uint32_t>(value); break;
        case QUI$_SEARCH_USERNAME: selection.username = limited(unpadded(), 12); break;
        case QUI$_SEARCH_JOB_NAME: selection.job_name = limited(unpadded(), 39); break;
        default:
            // A blank name counts as none, as when it is only a placeholder beside THIS_JOB or a number.
            if (!unpadded().empty()) selection.name = limited(resolve_queue_name(value, translate_logical_name), 31);
    }
}

void QueryCall::store_outputs(const QueueWalk& walk) const {
    for (const Item& item : outputs) {
        const wire::QuiItem* spec = wire::find_qui_item(item.code);
        const std::string_view value = walk.value_of(item.code);
        if (spec == nullptr || !spec->is_valid_for(selection.function)) {
            item.store({});
        } else if (item.code == QUI$_INTERVENING_JOBS) {
            item.store(bytes_of(step.intervening_jobs));
        } else if (item.code == QUI$_INTERVENING_BLOCKS) {
            item.store(bytes_of(step.intervening_blocks));
        } else if (item.code == QUI$_FILE_IDENTIFICATION) {
            store_file_identification(item, value);
        } else if (spec->type == QuiType::time) {
            store_time(item, value);
        } else if (spec->type == QuiType::number || spec->type == QuiType::uic) {
            store_number(item, value);
        } else {
            item.store(value);
        }
    }
}

}  // namespace vms
