#include "sys/queues/getqui.h"

#include <efndef.h>
#include <fmt/core.h>
#include <jbcmsgdef.h>
#include <libdef.h>

#include <array>

#include "base/security/uic.h"
#include "base/text/text.h"
#include "base/time/time_text.h"
#include "caller/any_string.h"
#include "generated/routines/lib/system.h"
#include "wire/bytes.h"

namespace vms::routines {
namespace {

using wire::from_bytes;
using wire::QuiType;

std::size_t size_as_value(const wire::QuiItem& item) {
    if (item.code == QUI$_CONDITION_VECTOR) return sizeof(std::uint32_t);
    switch (item.type) {
        case QuiType::number:
        case QuiType::uic: return 4;
        case QuiType::time: return 8;
        case QuiType::characteristics: return 16;
        default: return 0;
    }
}

std::string list_of_bits(std::string_view bits) {
    std::vector<std::string> numbers;
    for (std::size_t bit = 0; bit < bits.size() * 8; ++bit) {
        if ((bits[bit / 8] & (1U << (bit % 8))) != 0) numbers.push_back(std::to_string(bit));
    }
    return join(numbers, ",");
}

std::string as_text(const wire::QuiItem& item, std::string_view value) {
    if (size_as_value(item) == 0 || value.empty()) return std::string(value);
    const auto number = from_bytes<std::uint32_t>(value);
    switch (item.type) {
        case QuiType::uic: return numeric_uic(number);
        case QuiType::time: return or_fail(format_time(from_bytes<SystemTime>(value)));
        case QuiType::characteristics: return list_of_bits(value);
        default:
            return item.code == QUI$_RAD ? std::to_string(static_cast<std::int32_t>(number)) : std::to_string(number);
    }
}

std::uint16_t read_code(Address argument) {
    const auto code = argument.read<std::uint32_t>();
    require(code <= UINT16_MAX, SS$_BADPARAM);
    return static_cast<std::uint16_t>(code);
}

}  // namespace

Status lib_getqui(Address function_code, Address item_code, Address search_number, Address search_name,
                  Address search_flags, Address resultant_value, Address resultant_string, Address resultant_length) {
    require(static_cast<bool>(function_code), LIB$_WRONUMARG);
    const std::uint16_t function = read_code(function_code);
    std::vector<Item> items;
    if (search_number) items.push_back({4, QUI$_SEARCH_NUMBER, search_number});
    if (search_flags) items.push_back({4, QUI$_SEARCH_FLAGS, search_flags});
    const std::string name = search_name ? read_any_string(search_name) : "";
    if (!trim(name).empty()) {
        const std::uint16_t code = function == QUI$_DISPLAY_ENTRY ? QUI$_SEARCH_USERNAME : QUI$_SEARCH_NAME;
        items.push_back({static_cast<std::uint16_t>(name.size()), code, Address::of(name.data())});
    }

    std::array<char, 4096> buffer{};
    std::uint16_t length = 0;
    const wire::QuiItem* item = item_code ? wire::find_qui_item(read_code(item_code)) : nullptr;
    if (item_code) {
        require(item != nullptr && !item->is_input(), SS$_BADPARAM);
        require(resultant_string || size_as_value(*item) != 0, LIB$_INVARG);
        items.push_back({buffer.size(), item->code, Address::of(buffer.data()), Address::of(&length)});
    }

    std::array<Status, 2> iosb;
    const Completion completion(EFN$C_ENF, Address::of(&iosb), {}, 0);
    start_query(completion, QueryCall(function, std::move(items)), {});
    completion.await();
    or_fail(iosb[0]);
    if (item == nullptr) return SS$_NORMAL;
    if (resultant_value) resultant_value.write_bytes({buffer.data(), size_as_value(*item)});
    if (!resultant_string) return SS$_NORMAL;
    const bool fitted = copy_to_string(resultant_string, as_text(*item, {buffer.data(), length}), resultant_length);
    return fitted ? SS$_NORMAL : LIB$_STRTRU;
}

}  // namespace vms::routines
