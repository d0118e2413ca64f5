#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "dcl/language/value.h"

namespace vms::dcl {

struct Symbol {
    std::string name;
    /// How much of the name must be given: 3 for `PUR*GE`.
    std::size_t shortest = 0;
    Value value;

    [[nodiscard]] bool answers_to(std::string_view word) const {
        return word.size() >= shortest && name.starts_with(word);
    }
};

/// The global symbols, or the local ones of one command level. Names are in upper case.
class SymbolTable {
public:
    [[nodiscard]] const Symbol* find(std::string_view word) const;
    void set(std::string_view name, Value value) { set(name, name.size(), std::move(value)); }
    /// Refuses a name that could be taken for an abbreviation of another.
    void set(std::string_view name, std::size_t shortest, Value value);
    void erase(const std::string& name);
    /// In order of name.
    [[nodiscard]] std::vector<Symbol> matching(std::string_view pattern) const;

private:
    std::map<std::string, Symbol, std::less<>> symbols_;
};

}  // namespace vms::dcl
