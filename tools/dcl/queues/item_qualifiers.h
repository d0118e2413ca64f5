#pragma once

#include <functional>
#include <vector>

#include "dcl/language/errors.h"
#include "dcl/queues/job_request.h"

// Qualifiers that stand for items of `$SNDJBC`. One row declares the qualifier and says which items it gives.

namespace vms::dcl {

/// A qualifier as it was typed, and the request that it is to become part of.
struct QualifierUse : Qualifier {
    JobRequest& request;
    Facility facility;

    [[nodiscard]] const std::string& value() const { return values.front(); }
    [[noreturn]] void reject(const std::string& text) const { refuse_value(facility, name, text); }
    [[nodiscard]] std::uint32_t number(const std::string& text, std::uint32_t least, std::uint32_t most) const;
    /// These refuse a value or a length that the item does not allow.
    void add_number(std::uint16_t code, const std::string& text) const;
    void add_text(std::uint16_t code, const std::string& text) const;
    /// `""` and 0 give the item `none`.
    void add_limit(std::uint16_t code, std::uint16_t none, const std::string& text) const;
    /// Of the values `(lower,upper)`, or `upper` alone.
    [[nodiscard]] std::pair<std::string, std::string> bounds() const;
    /// A form or a characteristic, which may be given either way.
    void add_name_or_number(std::uint16_t name_code, std::uint16_t number_code, const std::string& text) const;
    /// The value of a keyword that must have one.
    [[nodiscard]] const std::string& value_of(const Option& option) const;
};

struct ItemQualifier {
    QualifierSpec spec;
    std::function<void(const QualifierUse&)> add;
    /// What the negative form gives instead.
    std::vector<std::uint16_t> negative_items;
};

using ItemQualifiers = std::vector<ItemQualifier>;

// A row with a `negative` item may be negated.

ItemQualifier switch_item(std::string_view name, std::string_view summary, std::uint16_t item,
                          std::uint16_t negative = 0);
ItemQualifier number_item(std::string_view name, std::string_view summary, std::uint16_t item,
                          std::uint16_t negative = 0);
ItemQualifier string_item(std::string_view name, std::string_view summary, std::uint16_t item,
                          std::uint16_t negative = 0);
/// The values go as one string, with commas between them.
ItemQualifier list_item(std::string_view name, std::string_view summary, std::uint16_t item,
                        std::uint16_t negative = 0);
/// A delta time, INFINITE or NONE.
ItemQualifier cpu_item(std::string_view name, std::string_view summary, std::uint16_t item, std::uint16_t none);
ItemQualifier custom_item(std::string_view name, Takes takes, std::string_view summary,
                          void (*add)(const QualifierUse&), std::uint16_t negative = 0);

/// The items of a flag, burst or trailer page.
struct SeparatorItems {
    std::uint16_t all;
    std::uint16_t one;
    std::uint16_t none;

    [[nodiscard]] std::uint16_t chosen_by(const Option& option) const;
};

constexpr SeparatorItems burst_items{SJC$_FILE_BURST, SJC$_FILE_BURST_ONE, SJC$_NO_FILE_BURST};
constexpr SeparatorItems flag_items{SJC$_FILE_FLAG, SJC$_FILE_FLAG_ONE, SJC$_NO_FILE_FLAG};
constexpr SeparatorItems trailer_items{SJC$_FILE_TRAILER, SJC$_FILE_TRAILER_ONE, SJC$_NO_FILE_TRAILER};

// Rows that jobs and queues share.

ItemQualifier characteristics_item();
/// The working set and the resource affinity domain.
ItemQualifiers memory_items();

ItemQualifiers operator+(ItemQualifiers rows, const ItemQualifiers& more);

/// For a command's row: the rows' qualifiers, then those that its handler reads itself.
std::vector<QualifierSpec> specs_of(const ItemQualifiers& rows, const std::vector<QualifierSpec>& others = {});

/// `qualifier` may be null.
void add_item(JobRequest& request, const ItemQualifier& row, const Qualifier* qualifier, Facility facility);
void add_items(JobRequest& request, const ItemQualifiers& rows, const Command& command,
               Facility facility = Facility::queue_manager);

}  // namespace vms::dcl
