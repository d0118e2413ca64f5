#include "names/logical_names.h"

#include <lnmdef.h>

#include "base/linux/fork_safe_mutex.h"
#include "base/linux/inherited_file.h"
#include "base/linux/io.h"
#include "names/name_space.h"
#include "wire/codec.h"

namespace vms {
namespace {

struct Listing {
    std::string table;
    std::vector<std::string> names;
};

// Never destroyed: exit handlers translate names.
Listing* listing = nullptr;
wire::NameTables* own_tables = nullptr;
NameSpace* name_space = nullptr;

// A child keeps the process names, but may become another user or start another session.
ForkSafeMutex names_mutex([] { name_space = nullptr; });

Status save(const wire::NameTables& tables, int fd) {
    return replace_contents(fd, wire::encode(tables.contents())) ? SS$_NORMAL : SS$_INSFMEM;
}

Status load(wire::NameTables& tables, int fd) {
    const auto changes = wire::decode<std::vector<wire::NameChange>>(load_contents(fd));
    if (!changes) return SS$_BADPARAM;
    tables = {};
    for (const wire::NameChange& change : *changes) (void)tables.apply(change);
    return SS$_NORMAL;
}

wire::NameTables& process_tables() {
    if (own_tables == nullptr) {
        own_tables = new wire::NameTables;
        if (const std::optional<int> fd = InheritedFile::find(process_names_variable)) (void)load(*own_tables, *fd);
    }
    return *own_tables;
}

NameSpace& current_names() {
    if (name_space == nullptr) name_space = new NameSpace(process_tables());
    name_space->refresh();
    return *name_space;
}

Status change(NameSpace& names, const wire::NameChange& wanted) {
    or_fail(wanted.validity());
    const Status status = names.apply(wanted);
    if (!status.ok() || !NameSpace::is_private(wanted.table) || wanted.entry.mode == PSL$C_USER) return status;
    // On OpenVMS an image shares its process with DCL, so such a name outlives it.
    const std::optional<int> fd = InheritedFile::find(process_names_variable);
    if (fd && InheritedFile::is_from_parent(*fd)) or_fail(save(process_tables(), *fd));
    return status;
}

void check_length(std::string_view name) { require(!name.empty() && name.size() <= LNM$C_NAMLENGTH, SS$_IVLOGNAM); }

std::vector<std::string_view> tables_to_change(NameSpace& names, std::string_view tables) {
    check_length(tables);
    names.prepare_to_change(tables);
    std::vector<std::string_view> named = names.tables_of(tables);
    require(!named.empty(), SS$_NOLOGTAB);
    return named;
}

}  // namespace

std::optional<Translation> find_logical_name(std::string_view tables, std::string_view name, std::uint8_t mode,
                                             bool case_blind) {
    check_length(tables);
    check_length(name);
    const std::lock_guard lock(names_mutex);
    const NameSpace& names = current_names();
    for (const std::string_view table : names.tables_of(tables)) {
        if (const auto* entry = names.find(table, name, mode, case_blind))
            return Translation{std::string(table), *entry};
    }
    return std::nullopt;
}

Status define_logical_name(std::string_view tables, wire::LogicalName entry, std::string& used_table) {
    check_length(entry.name);
    const std::lock_guard lock(names_mutex);
    NameSpace& names = current_names();
    used_table = tables_to_change(names, tables).front();
    return change(names, {used_table, std::move(entry)});
}

Status delete_logical_name(std::string_view tables, const std::optional<std::string>& name, std::uint8_t mode) {
    if (name) check_length(*name);
    const std::lock_guard lock(names_mutex);
    NameSpace& names = current_names();
    for (const std::string_view table : tables_to_change(names, tables)) {
        const wire::NameChange deletion{std::string(table), {name.value_or(""), mode}, true};
        if (names.outcome_of(deletion).ok()) return change(names, deletion);
    }
    return SS$_NOLOGNAM;
}

std::optional<std::string> logical_name_at(std::string_view tables, std::size_t index) {
    const std::lock_guard lock(names_mutex);
    const NameSpace& names = current_names();
    const std::vector<std::string_view> named = names.tables_of(tables);
    require(!named.empty(), SS$_NOLOGTAB);
    if (listing == nullptr) listing = new Listing;
    if (index == 0 || listing->table != named.front())
        *listing = {std::string(named.front()), names.names_in(named.front())};
    return index < listing->names.size() ? std::optional(listing->names[index]) : std::nullopt;
}

std::vector<std::string> translate_logical_name(std::string_view name) {
    std::vector<std::string> texts;
    if (name.empty() || name.size() > LNM$C_NAMLENGTH) return texts;
    if (std::optional<Translation> found = find_logical_name(file_tables, name, PSL$C_USER, true)) {
        for (wire::Equivalence& value : found->entry.values) texts.push_back(std::move(value.text));
    }
    return texts;
}

std::vector<Equivalence> translate_for_files(std::string_view name) {
    std::vector<Equivalence> values;
    if (name.empty() || name.size() > LNM$C_NAMLENGTH) return values;
    if (std::optional<Translation> found = find_logical_name(tables_holding(name), name, PSL$C_USER, true)) {
        for (wire::Equivalence& value : found->entry.values)
            values.push_back({std::move(value.text), value.attributes});
    }
    return values;
}

Status save_process_default(int fd) {
    const std::lock_guard lock(names_mutex);
    wire::NameTables tables;
    for (const wire::NameChange& change : process_tables().contents()) {
        if (change.entry.name == default_record_name || change.entry.name == default_device_name)
            (void)tables.apply(change);
    }
    return save(tables, fd);
}

Status save_process_names(int fd) {
    const std::lock_guard lock(names_mutex);
    return save(process_tables(), fd);
}

Status load_process_names(int fd) {
    const std::lock_guard lock(names_mutex);
    return load(process_tables(), fd);
}

}  // namespace vms
