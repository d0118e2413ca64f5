#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "dcl/language/abbreviation.h"
#include "dcl/language/protection.h"
#include "dcl/language/times.h"
#include "dcl/lexicals/lexicals.h"
#include "dcl/queues/listing.h"
#include "dcl/system/identifiers.h"
#include "wire/bytes.h"
#include "wire/qui_table.h"

namespace vms::dcl {
namespace {

/// A keyword of F$GETQUI: a function, a search flag, an item, or one bit of an item.
struct Keyword {
    std::string_view name;
    std::uint16_t code = 0;
    std::uint32_t mask = 0;
};

using Keywords = std::vector<Keyword>;

std::string_view without_prefix(std::string_view symbol) { return symbol.substr(symbol.find('_') + 1); }

const Keywords& functions() {
    static const Keywords rows = [] {
        Keywords all;
        for (const wire::QuiFunction& each : wire::qui_functions())
            all.push_back({without_prefix(each.name), each.code});
        return all;
    }();
    return rows;
}

// clang-format off
#define SEARCH(name) {#name, QUI$_SEARCH_FLAGS, QUI$M_SEARCH_##name}
const Keywords search_flags{
    SEARCH(ALL_JOBS), SEARCH(BATCH), SEARCH(EXECUTING_JOBS), SEARCH(FREEZE_CONTEXT), SEARCH(GENERIC),
    SEARCH(HOLDING_JOBS), SEARCH(PENDING_JOBS), SEARCH(PRINTER), SEARCH(RETAINED_JOBS), SEARCH(SERVER),
    SEARCH(SYMBIONT), SEARCH(TERMINAL), SEARCH(THIS_JOB), SEARCH(TIMED_RELEASE_JOBS), SEARCH(WILDCARD)};

#define BIT(item, name) {#name, QUI$_##item, QUI$M_##name}
#define FILE_FLAG(name) BIT(FILE_FLAGS, FILE_##name)
#define JOB_FLAG(name) BIT(JOB_FLAGS, JOB_##name)
#define JOB_STATE(name) BIT(JOB_STATUS, JOB_##name)
#define MANAGER_STATE(name) BIT(MANAGER_STATUS, MANAGER_##name)
#define REASON(name) BIT(PENDING_JOB_REASON, PEND_##name)
#define QUEUE_FLAG(name) BIT(QUEUE_FLAGS, QUEUE_##name)
#define QUEUE_STATE(name) BIT(QUEUE_STATUS, QUEUE_##name)
constexpr Keyword bits[] = {
    FILE_FLAG(BURST), FILE_FLAG(DELETE), FILE_FLAG(DOUBLE_SPACE), FILE_FLAG(FLAG), FILE_FLAG(PAGE_HEADER),
    FILE_FLAG(PAGINATE), FILE_FLAG(PASSALL), FILE_FLAG(TRAILER),
    BIT(FILE_STATUS, FILE_CHECKPOINTED), BIT(FILE_STATUS, FILE_EXECUTING),
    BIT(FORM_FLAGS, FORM_SHEET_FEED), BIT(FORM_FLAGS, FORM_TRUNCATE), BIT(FORM_FLAGS, FORM_WRAP),
    JOB_FLAG(CPU_LIMIT), JOB_FLAG(ERROR_RETENTION), JOB_FLAG(FILE_BURST), JOB_FLAG(FILE_BURST_ONE),
    JOB_FLAG(FILE_FLAG), JOB_FLAG(FILE_FLAG_ONE), JOB_FLAG(FILE_PAGINATE), JOB_FLAG(FILE_TRAILER),
    JOB_FLAG(FILE_TRAILER_ONE), JOB_FLAG(LOG_DELETE), JOB_FLAG(LOG_NULL), JOB_FLAG(LOG_SPOOL), JOB_FLAG(LOWERCASE),
    JOB_FLAG(NOTIFY), JOB_FLAG(RAD), JOB_FLAG(RESTART), JOB_FLAG(RETENTION), JOB_FLAG(WSDEFAULT), JOB_FLAG(WSEXTENT),
    JOB_FLAG(WSQUOTA),
    JOB_STATE(ABORTING), JOB_STATE(EXECUTING), JOB_STATE(HOLDING), JOB_STATE(INACCESSIBLE), JOB_STATE(PENDING),
    JOB_STATE(REFUSED), JOB_STATE(REQUEUE), JOB_STATE(RETAINED), JOB_STATE(STALLED), JOB_STATE(STARTING),
    JOB_STATE(SUSPENDED), JOB_STATE(TIMED_RELEASE),
    MANAGER_STATE(FAILOVER), MANAGER_STATE(RUNNING), MANAGER_STATE(START_PENDING), MANAGER_STATE(STARTING),
    MANAGER_STATE(STOPPED), MANAGER_STATE(STOPPING),
    REASON(CHAR_MISMATCH), REASON(JOB_SIZE_MAX), REASON(JOB_SIZE_MIN), REASON(LOWERCASE_MISMATCH), REASON(NO_ACCESS),
    REASON(QUEUE_BUSY), REASON(QUEUE_STATE), REASON(STOCK_MISMATCH),
    QUEUE_FLAG(ACL_SPECIFIED), QUEUE_FLAG(AUTOSTART), QUEUE_FLAG(BATCH), QUEUE_FLAG(CPU_DEFAULT), QUEUE_FLAG(CPU_LIMIT),
    QUEUE_FLAG(FILE_BURST), QUEUE_FLAG(FILE_BURST_ONE), QUEUE_FLAG(FILE_FLAG), QUEUE_FLAG(FILE_FLAG_ONE),
    QUEUE_FLAG(FILE_PAGINATE), QUEUE_FLAG(FILE_TRAILER), QUEUE_FLAG(FILE_TRAILER_ONE), QUEUE_FLAG(GENERIC),
    QUEUE_FLAG(GENERIC_SELECTION), QUEUE_FLAG(JOB_BURST), QUEUE_FLAG(JOB_FLAG), QUEUE_FLAG(JOB_SIZE_SCHED),
    QUEUE_FLAG(JOB_TRAILER), QUEUE_FLAG(NO_INITIAL_FF), QUEUE_FLAG(PRINTER), QUEUE_FLAG(RAD),
    QUEUE_FLAG(RECORD_BLOCKING), QUEUE_FLAG(RETAIN_ALL), QUEUE_FLAG(RETAIN_ERROR), QUEUE_FLAG(SWAP),
    QUEUE_FLAG(TERMINAL), QUEUE_FLAG(WSDEFAULT), QUEUE_FLAG(WSEXTENT), QUEUE_FLAG(WSQUOTA),
    BIT(QUEUE_FLAGS, SECURITY_INACCESSIBLE),
    QUEUE_STATE(ALIGNING), QUEUE_STATE(AUTOSTART_INACTIVE), QUEUE_STATE(AVAILABLE), QUEUE_STATE(BUSY),
    QUEUE_STATE(CLOSED), QUEUE_STATE(DISABLED), QUEUE_STATE(IDLE), QUEUE_STATE(LOWERCASE), QUEUE_STATE(PAUSED),
    QUEUE_STATE(PAUSING), QUEUE_STATE(REMOTE), QUEUE_STATE(RESETTING), QUEUE_STATE(RESUMING), QUEUE_STATE(SERVER),
    QUEUE_STATE(STALLED), QUEUE_STATE(STARTING), QUEUE_STATE(STOP_PENDING), QUEUE_STATE(STOPPED),
    QUEUE_STATE(STOPPING), QUEUE_STATE(UNAVAILABLE)};
// clang-format on

const Keywords& items() {
    static const Keywords rows = [] {
        Keywords all{{"FILE_DEVICE", QUI$_FILE_IDENTIFICATION}, {"FILE_DID", QUI$_FILE_IDENTIFICATION}};
        all.insert(all.end(), std::begin(bits), std::end(bits));
        for (const wire::QuiItem& each : wire::qui_items()) {
            if (!each.is_input()) all.push_back({without_prefix(each.name), each.code});
        }
        return all;
    }();
    return rows;
}

/// These names differ only late, so unlike a command's keywords they are not cut to four characters.
const Keyword& choose(const Keywords& rows, const std::string& word) {
    const auto match = match_prefix(rows, word);
    if (match.row == nullptr) refuse(match.ambiguous ? CLI$_ABKEYW : CLI$_IVKEYW, word);
    return *match.row;
}

std::string identification_part(const std::string& bytes, std::string_view part) {
    struct Identification {
        std::uint8_t device_length;
        std::array<char, 15> device;
        std::array<std::uint16_t, 3> file;
        std::array<std::uint16_t, 3> directory;
    };
    const auto id = wire::from_bytes<Identification>(bytes);
    if (part == "FILE_DEVICE") return {id.device.data(), std::min<std::size_t>(id.device_length, id.device.size())};
    const auto& words = part == "FILE_DID" ? id.directory : id.file;
    return fmt::format("({},{},{})", words[0], words[1], words[2]);
}

Value value_of(const Description& object, const Keyword& item) {
    const std::uint32_t number = object.number(item.code);
    if (item.mask != 0) return Value::truth((number & item.mask) != 0);
    if (object.text(item.code).empty()) return "";
    switch (item.code) {
        case QUI$_CPU_DEFAULT:
        case QUI$_CPU_LIMIT: return delta_text(number * ticks_per_hundredth);
        case QUI$_CONDITION_VECTOR: return static_cast<std::int32_t>(number);
        case QUI$_FILE_IDENTIFICATION: return identification_part(object.text(item.code), item.name);
        case QUI$_JOB_PID: return number != 0 ? fmt::format("{:08X}", number) : "";
        case QUI$_PROTECTION: return protection_text(number, queue_accesses, ProtectionStyle::lexical);
        default: break;
    }
    switch (wire::find_qui_item(item.code)->type) {
        case wire::QuiType::number: return static_cast<std::int32_t>(number);
        case wire::QuiType::uic: return uic_text(number);
        case wire::QuiType::time: return time_text(object.time(item.code));
        case wire::QuiType::characteristics: return object.characteristics();
        default: return object.text(item.code);
    }
}

Search search_of(std::uint16_t function, const Arguments& arguments) {
    Search search;
    for (const std::string& word : split(keyword_argument(arguments[3]), ',')) {
        search.flags |= choose(search_flags, std::string(trim(word))).mask;
    }
    const std::string object = arguments[2].value_or("").string();
    const bool has_numbers =
        function == QUI$_DISPLAY_ENTRY || function == QUI$_DISPLAY_FORM || function == QUI$_DISPLAY_CHARACTERISTIC;
    const std::optional<std::int32_t> number = has_numbers ? parse_integer(object) : std::nullopt;
    if (number) search.number = *number;
    if (!number) search.name = object;
    return search;
}

/// Any failure of the service gives "", which is how a procedure finds the end of a walk.
Value get_queue_information(Interpreter& /*interpreter*/, const Arguments& arguments) {
    const std::uint16_t function = choose(functions(), keyword_argument(arguments[0], "CANCEL_OPERATION")).code;
    const std::string item_name = keyword_argument(arguments[1]);
    const Keyword* item = item_name.empty() ? nullptr : &choose(items(), item_name);
    const Search search = search_of(function, arguments);
    // OpenVMS was recorded wanting a name even for the caller's own queue.
    if (function == QUI$_DISPLAY_QUEUE && (search.flags & QUI$M_SEARCH_THIS_JOB) != 0 && !arguments[2]) return "";
    const Result<Description> object =
        ask_about(function, search, item != nullptr ? std::vector{item->code} : std::vector<std::uint16_t>());
    return object.ok() && item != nullptr ? value_of(*object, *item) : "";
}

}  // namespace

std::vector<Lexical> queue_lexicals() {
    return {{"F$GETQUI", 0, 4, get_queue_information, "function, item, object, flags",
             "Tells of a queue, job, file, form, characteristic or manager."}};
}

}  // namespace vms::dcl
