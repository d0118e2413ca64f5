#pragma once

#include <string_view>

#include "base/linux/inherited_file.h"
#include "dcl/runtime/interpreter.h"

namespace vms::dcl {

/// What LIB$GET_SYMBOL, LIB$SET_SYMBOL and LIB$GET_FOREIGN work on while an image runs.
class SharedCliState {
public:
    SharedCliState(Interpreter& interpreter, std::string_view foreign_line);

    [[nodiscard]] std::string environment_entry() const { return file_.environment_entry(); }
    /// Call once the image has ended.
    void take_changes();

private:
    Interpreter& interpreter_;
    InheritedFile file_;
};

/// Takes the symbols of a program that has started this process with LIB$SPAWN.
void inherit_spawners_symbols(Interpreter& interpreter);

}  // namespace vms::dcl
