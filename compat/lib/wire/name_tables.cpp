#include "wire/name_tables.h"

#include <fmt/core.h>
#include <lnmdef.h>

#include <algorithm>

#include "base/text/text.h"

namespace vms::wire {
namespace {

std::size_t size_of_entry(const LogicalName& entry) {
    constexpr std::size_t overhead = 32;
    std::size_t size = overhead + entry.name.size();
    for (const Equivalence& value : entry.values) size += overhead + value.text.size();
    return size;
}

bool has_valid_length(std::string_view text) { return !text.empty() && text.size() <= LNM$C_NAMLENGTH; }

bool forbids_aliases(const LogicalName& entry) { return (entry.attributes & LNM$M_NO_ALIAS) != 0; }

bool removes(const NameChange& change, const LogicalName& old) {
    const LogicalName& entry = change.entry;
    if (!entry.name.empty() && entry.name != old.name) return false;
    return change.is_deletion || forbids_aliases(entry) ? old.mode >= entry.mode : old.mode == entry.mode;
}

}  // namespace

std::string job_table_of(std::uint32_t session) { return fmt::format("{}{:08X}", job_table_prefix, session); }

std::string group_table_of(std::uint32_t uic) { return fmt::format("{}{:06o}", group_table_prefix, uic >> 16); }

Status NameChange::validity() const {
    if (!has_valid_length(entry.name) && !(is_deletion && entry.name.empty())) return SS$_IVLOGNAM;
    const bool is_in_directory = table == process_directory || table == system_directory;
    if (is_in_directory && (entry.name.size() > LNM$C_TABNAMLEN || !std::ranges::all_of(entry.name, is_name_character)))
        return SS$_IVLOGNAM;
    const bool has_bad_attributes = (entry.attributes & ~(LNM$M_NO_ALIAS | LNM$M_CONFINE | LNM$M_CRELOG)) != 0;
    if (has_bad_attributes || entry.mode > PSL$C_USER || entry.values.size() > max_equivalences) return SS$_BADPARAM;
    for (const Equivalence& value : entry.values) {
        if (!has_valid_length(value.text)) return SS$_IVLOGNAM;
        if ((value.attributes & ~(LNM$M_CONCEALED | LNM$M_TERMINAL)) != 0) return SS$_BADPARAM;
    }
    return SS$_NORMAL;
}

std::size_t NameChange::size() const { return size_of_entry(entry); }

bool NameTables::IgnoringCase::operator()(std::string_view left, std::string_view right) const {
    if (left.size() != right.size()) return left.size() < right.size();
    const auto upper = [](char c) { return to_upper(c); };
    return std::ranges::lexicographical_compare(left, right, {}, upper, upper);
}

const LogicalName* NameTables::find(std::string_view table, std::string_view name, std::uint8_t mode,
                                    bool case_blind) const {
    const auto found = tables_.find(table);
    if (found == tables_.end()) return nullptr;
    const auto rank = [&](const LogicalName& entry) { return std::pair(entry.mode, entry.name == name); };
    const LogicalName* best = nullptr;
    for (auto [each, end] = found->second.names.equal_range(name); each != end; ++each) {
        const LogicalName& entry = each->second;
        if (entry.mode > mode || (!case_blind && entry.name != name)) continue;
        if (best == nullptr || rank(entry) > rank(*best)) best = &entry;
    }
    return best;
}

Status NameTables::outcome_of(const NameChange& change) const {
    const LogicalName& entry = change.entry;
    if (change.is_deletion) {
        const LogicalName* outermost = find(change.table, entry.name, PSL$C_USER, false);
        return entry.name.empty() || (outermost != nullptr && outermost->mode >= entry.mode) ? SS$_NORMAL
                                                                                             : SS$_NOLOGNAM;
    }
    const LogicalName* old = find(change.table, entry.name, entry.mode, false);
    if (old != nullptr && old->mode == entry.mode) return SS$_SUPERSEDE;
    return old != nullptr && forbids_aliases(*old) ? SS$_DUPLNAM : SS$_NORMAL;
}

Status NameTables::apply(const NameChange& change) {
    const Status outcome = outcome_of(change);
    if (!outcome.ok()) return outcome;
    Table& table = tables_[change.table];
    const std::string& name = change.entry.name;
    auto [each, end] = name.empty() ? std::pair(table.names.begin(), table.names.end()) : table.names.equal_range(name);
    while (each != end) {
        const bool goes = removes(change, each->second);
        if (goes) table.size -= size_of_entry(each->second);
        each = goes ? table.names.erase(each) : std::next(each);
    }
    if (!change.is_deletion) {
        table.names.emplace(name, change.entry);
        table.size += change.size();
    }
    if (table.names.empty()) tables_.erase(change.table);
    return outcome;
}

void NameTables::define(std::string_view table, std::string name, const std::vector<std::string>& texts,
                        std::uint8_t mode) {
    NameChange change{std::string(table), {std::move(name), mode}};
    for (const std::string& text : texts) {
        const bool is_root = text.ends_with(".]") || text.ends_with(".>");
        change.entry.values.push_back({text, is_root ? LNM$M_CONCEALED : 0U});
    }
    (void)apply(change);
}

std::vector<NameChange> NameTables::contents(std::string_view prefix) const {
    std::vector<NameChange> changes;
    for (auto table = tables_.lower_bound(prefix); table != tables_.end() && table->first.starts_with(prefix);
         ++table) {
        for (const auto& [name, entry] : table->second.names) changes.push_back({table->first, entry});
    }
    return changes;
}

std::size_t NameTables::size_of(std::string_view prefix) const {
    std::size_t size = 0;
    for (auto table = tables_.lower_bound(prefix); table != tables_.end() && table->first.starts_with(prefix);
         ++table) {
        size += table->second.size;
    }
    return size;
}

}  // namespace vms::wire
