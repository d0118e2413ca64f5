#pragma once

#include <functional>
#include <memory>
#include <string>

#include "fortran/specifiers.h"

namespace vms::fortran {

/// The records that one READ or WRITE works through.
struct RecordStream {
    bool is_input = false;
    bool takes_blanks_as_zeros = false;
    bool has_carriage_control = true;
    std::size_t list_width = 80;
    /// Fails with FOR$_ENDDURREA.
    std::function<std::string()> get;
    std::function<void(std::string record, bool is_prompt)> put;
};

/// One READ or WRITE, which is given its list an item at a time.
class Transfer {
public:
    virtual ~Transfer() = default;
    virtual void item(const Datum& datum) = 0;
    virtual void finish() = 0;
};

/// A `<N>` in the format stands for the specifier of that name, whose value may change between items.
std::unique_ptr<Transfer> formatted_transfer(RecordStream stream, std::string_view format,
                                             const Specifiers& specifiers);
std::unique_ptr<Transfer> list_input(RecordStream stream);
std::unique_ptr<Transfer> list_output(RecordStream stream);
std::unique_ptr<Transfer> namelist_transfer(RecordStream stream, const Specifiers& specifiers);

/// As list-directed output shows it.
std::string list_form(const Datum& datum);

/// Opens the unit if need be, finds the record, and chooses the kind of transfer.
std::unique_ptr<Transfer> start_transfer(std::string_view verb, const Specifiers& specifiers);

}  // namespace vms::fortran
