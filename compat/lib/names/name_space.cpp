#include "names/name_space.h"

#include <lnmdef.h>

#include <algorithm>
#include <filesystem>
#include <set>

#include "client/controller_link.h"
#include "wire/codec.h"
#include "wire/endpoint.h"
#include "wire/standard_names.h"

namespace vms {
namespace {

/// Search lists multiply when they nest.
constexpr int most_table_translations = 1024;

Status ask_controller(const wire::NameChange& change) {
    const std::string reply = call_controller(wire::Service::logical_names, wire::encode(change));
    return wire::decode<Status>(reply).value_or(SS$_PROTOCOL);
}

}  // namespace

NameSpace::NameSpace(wire::NameTables& own)
    : own_(own),
      system_(wire::system_names_path(instance_)),
      user_(wire::user_names_path(instance_, geteuid())),
      session_(getsid(0)) {
    if (!instance_.is_system() && instance_.make_private_directories()) system_.make_placeholder();
}

/// A running controller makes a user's segment on request. One is started only for the names in its configuration.
bool NameSpace::wants_controller() {
    const auto is_served = [&] { return wire::Endpoint(instance_, wire::controller_socket).is_served(); };
    if (!std::exchange(has_asked_controller_, true) && !instance_.is_system()) {
        std::error_code missing;
        std::error_code ignored;
        const auto published = std::filesystem::last_write_time(wire::system_names_path(instance_), ignored);
        for (const std::string& file : {instance_.configuration_file(), instance_.imported_names_file()}) {
            const auto configured = std::filesystem::last_write_time(file, missing);
            if (!missing && (!system_.is_published() || (configured >= published && !is_served()))) return true;
        }
    }
    return !user_.is_published() && system_.is_published() && is_served();
}

void NameSpace::refresh() {
    const bool is_new_segment = system_.catch_up();
    if (!is_new_segment && !user_.is_published()) return;
    const bool is_new_user_segment = user_.catch_up();
    if (!is_new_segment && !is_new_user_segment) return;
    if (wants_controller()) {
        try {
            (void)ask_controller({});
        } catch (const Failure&) {
            // `jobctl start` has said why, and the process's own names still translate.
        }
        system_.catch_up();
        user_.catch_up();
    }
    set_standard_names();
}

void NameSpace::set_standard_names() {
    const wire::LogicalName* group = user_.tables().find(wire::process_directory, "LNM$GROUP", PSL$C_USER, false);
    const bool knows_group = group != nullptr && !group->values.empty();
    standard_ = wire::standard_process_names(instance_, wire::job_table_of(session_),
                                             knows_group ? group->values.front().text : wire::group_table_of(0));
}

const wire::NameTables& NameSpace::holder_of(std::string_view table) const {
    if (is_private(table)) return own_;
    return wire::is_system_wide(table) ? system_.tables() : user_.tables();
}

const wire::LogicalName* NameSpace::find(std::string_view table, std::string_view name, std::uint8_t mode,
                                         bool case_blind) const {
    const wire::LogicalName* defined = holder_of(table).find(table, name, mode, case_blind);
    return defined != nullptr ? defined : standard_.find(table, name, mode, case_blind);
}

std::vector<std::string> NameSpace::names_in(std::string_view table) const {
    std::set<std::string> names;
    for (const wire::NameTables* layer : {&holder_of(table), &standard_}) {
        for (const wire::NameChange& each : layer->contents(table)) {
            if (each.table == table) names.insert(each.entry.name);
        }
    }
    return {names.begin(), names.end()};
}

void NameSpace::add_tables(std::string_view name, int depth, int& steps, std::vector<std::string_view>& tables) const {
    require(depth <= LNM$C_MAXDEPTH && ++steps <= most_table_translations, SS$_TOOMANYLNAM);
    const wire::LogicalName* entry = find(wire::process_directory, name, PSL$C_USER, false);
    if (entry == nullptr) entry = find(wire::system_directory, name, PSL$C_USER, false);
    if (entry == nullptr) return;
    if ((entry->attributes & LNM$M_TABLE) != 0) tables.emplace_back(entry->name);
    for (const wire::Equivalence& value : entry->values) add_tables(value.text, depth + 1, steps, tables);
}

std::vector<std::string_view> NameSpace::tables_of(std::string_view name) const {
    std::vector<std::string_view> tables;
    int steps = 0;
    add_tables(name, 0, steps, tables);
    return tables;
}

void NameSpace::prepare_to_change(std::string_view tables) {
    const std::vector<std::string_view> named = tables_of(tables);
    const bool is_group = (named.empty() ? tables : named.front()).starts_with(wire::group_table_prefix);
    if (!is_group && std::ranges::all_of(named, is_private)) return;
    if (is_group && !user_.is_published()) or_fail(ask_controller({}));
    session_ = getsid(0);
    user_.catch_up();
    set_standard_names();
}

Status NameSpace::apply(const wire::NameChange& change) {
    if (is_private(change.table)) return own_.apply(change);
    const Status status = ask_controller(change);
    if (user_.catch_up()) set_standard_names();
    return status;
}

}  // namespace vms
