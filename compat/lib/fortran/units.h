#pragma once

#include <map>
#include <memory>

#include "base/records/fortran_units.h"
#include "fortran/records.h"
#include "fortran/specifiers.h"

namespace vms::fortran {

struct Unit {
    Connection connection;
    std::unique_ptr<Records> records;
    std::int64_t next_record = 1;
    std::optional<Datum> associated_variable;
};

/// Shared, because an AST may close a unit in the middle of a statement.
const std::map<int, std::shared_ptr<Unit>>& open_units();
std::shared_ptr<Unit> find_unit(int number);
/// By whatever device the file was reached.
bool is_connected_to(const Connection& connection, const std::string& path);

void open_unit(const Specifiers& specifiers);
/// Opens FORnnn.DAT if the unit is not open.
std::shared_ptr<Unit> unit_for_transfer(int number, bool is_input, bool is_formatted);
void close_unit(const Specifiers& specifiers);
void inquire(const Specifiers& specifiers);

/// What supplies the parts that a FILE specifier lacks.
std::string default_name(const Specifiers& specifiers);

}  // namespace vms::fortran
