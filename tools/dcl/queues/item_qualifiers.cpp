#include "dcl/queues/item_qualifiers.h"

#include "base/text/text.h"
#include "dcl/language/times.h"
#include "dcl/language/value.h"
#include "wire/sjc_table.h"

namespace vms::dcl {
namespace {

ItemQualifier row(std::string_view name, Takes takes, std::string_view summary, std::uint16_t negative,
                  std::function<void(const QualifierUse&)> add) {
    return {{name, takes, negative != 0, Support::full, summary}, std::move(add), {negative}};
}

bool is_keyword(const std::string& text, std::string_view keyword) {
    return !text.empty() && keyword.starts_with(to_upper(text));
}

ItemQualifier working_set_item(std::string_view name, std::string_view summary, std::uint16_t item,
                               std::uint16_t none) {
    return row(name, Takes::value, summary, 0, [=](const QualifierUse& given) {
        given.add_limit(item, none, is_keyword(given.value(), "NONE") ? "" : given.value());
    });
}

void add_characteristics(const QualifierUse& given) {
    for (const std::string& each : given.values) {
        given.add_name_or_number(SJC$_CHARACTERISTIC_NAME, SJC$_CHARACTERISTIC_NUMBER, each);
    }
}

}  // namespace

std::uint32_t QualifierUse::number(const std::string& text, std::uint32_t least, std::uint32_t most) const {
    const std::int64_t number = parse_number(text);
    if (number < least || number > most) reject(text);
    return number;
}

void QualifierUse::add_number(std::uint16_t code, const std::string& text) const {
    const wire::SjcItem& item = *wire::find_sjc_item(code);
    request.add_number(code, number(text, item.least, item.most));
}

void QualifierUse::add_text(std::uint16_t code, const std::string& text) const {
    const wire::SjcItem& item = *wire::find_sjc_item(code);
    // A name may be a logical one, so only the service knows its length.
    if (!item.is_name() && (text.size() < item.least || text.size() > item.most)) reject(text);
    request.add(code, text);
}

void QualifierUse::add_limit(std::uint16_t code, std::uint16_t none, const std::string& text) const {
    if (text.empty() || parse_number(text) == 0) {
        request.add(none);
    } else {
        add_number(code, text);
    }
}

std::pair<std::string, std::string> QualifierUse::bounds() const {
    if (values.size() > 2) reject(values[2]);
    return {values.size() == 2 ? values.front() : "", values.back()};
}

void QualifierUse::add_name_or_number(std::uint16_t name_code, std::uint16_t number_code,
                                      const std::string& text) const {
    parse_integer(text) ? add_number(number_code, text) : add_text(name_code, text);
}

const std::string& QualifierUse::value_of(const Option& option) const {
    if (!option.value) refuse(option.negated ? CLI$_NOTNEG : CLI$_VALREQ, option.keyword);
    return *option.value;
}

ItemQualifier switch_item(std::string_view name, std::string_view summary, std::uint16_t item, std::uint16_t negative) {
    return row(name, Takes::nothing, summary, negative, [=](const QualifierUse& given) { given.request.add(item); });
}

ItemQualifier number_item(std::string_view name, std::string_view summary, std::uint16_t item, std::uint16_t negative) {
    return row(name, Takes::value, summary, negative,
               [=](const QualifierUse& given) { given.add_number(item, given.value()); });
}

ItemQualifier string_item(std::string_view name, std::string_view summary, std::uint16_t item, std::uint16_t negative) {
    return row(name, Takes::value, summary, negative,
               [=](const QualifierUse& given) { given.add_text(item, given.value()); });
}

ItemQualifier list_item(std::string_view name, std::string_view summary, std::uint16_t item, std::uint16_t negative) {
    return row(name, Takes::list, summary, negative,
               [=](const QualifierUse& given) { given.add_text(item, join(given.values, ",")); });
}

ItemQualifier cpu_item(std::string_view name, std::string_view summary, std::uint16_t item, std::uint16_t none) {
    return row(name, Takes::value, summary, 0, [=](const QualifierUse& given) {
        const std::string& text = given.value();
        if (is_keyword(text, "NONE")) {
            given.request.add(none);
            return;
        }
        // Zero means no limit, so a tiny one is rounded up.
        const Ticks length = is_keyword(text, "INFINITE") ? 0 : parse_delta_time(text);
        const Ticks hundredths = (length + ticks_per_hundredth - 1) / ticks_per_hundredth;
        if (hundredths > UINT32_MAX) given.reject(text);
        given.request.add_number(item, hundredths);
    });
}

ItemQualifier custom_item(std::string_view name, Takes takes, std::string_view summary,
                          void (*add)(const QualifierUse&), std::uint16_t negative) {
    return row(name, takes, summary, negative, add);
}

std::uint16_t SeparatorItems::chosen_by(const Option& option) const {
    if (option.negated) return none;
    return option.value && choose_keyword(to_upper(*option.value), {"ALL", "ONE"}) == "ONE" ? one : all;
}

ItemQualifier characteristics_item() {
    return custom_item("CHARACTERISTICS", Takes::list,
                       "By name or number. A job runs only where its queue has them all.", add_characteristics,
                       SJC$_NO_CHARACTERISTICS);
}

ItemQualifiers memory_items() {
    return {number_item("RAD", "The resource affinity domain for batch jobs.", SJC$_RAD, SJC$_NO_RAD),
            working_set_item("WSDEFAULT", "The initial working set, or NONE.", SJC$_WSDEFAULT, SJC$_NO_WSDEFAULT),
            working_set_item("WSEXTENT", "The largest working set, or NONE.", SJC$_WSEXTENT, SJC$_NO_WSEXTENT),
            working_set_item("WSQUOTA", "The assured working set, or NONE.", SJC$_WSQUOTA, SJC$_NO_WSQUOTA)};
}

ItemQualifiers operator+(ItemQualifiers rows, const ItemQualifiers& more) {
    rows.insert(rows.end(), more.begin(), more.end());
    return rows;
}

std::vector<QualifierSpec> specs_of(const ItemQualifiers& rows, const std::vector<QualifierSpec>& others) {
    std::vector<QualifierSpec> specs = others;
    for (const ItemQualifier& each : rows) specs.push_back(each.spec);
    return specs;
}

void add_item(JobRequest& request, const ItemQualifier& row, const Qualifier* qualifier, Facility facility) {
    if (qualifier == nullptr) return;
    if (qualifier->negated) {
        for (const std::uint16_t item : row.negative_items) request.add(item);
    } else {
        row.add({*qualifier, request, facility});
    }
}

void add_items(JobRequest& request, const ItemQualifiers& rows, const Command& command, Facility facility) {
    for (const ItemQualifier& each : rows) add_item(request, each, command.find(each.spec.name), facility);
}

}  // namespace vms::dcl
