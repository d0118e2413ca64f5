#include "dcl/language/symbol_table.h"

#include "base/text/text.h"
#include "dcl/language/errors.h"

namespace vms::dcl {

const Symbol* SymbolTable::find(std::string_view word) const {
    for (auto at = symbols_.lower_bound(word); at != symbols_.end() && at->first.starts_with(word); ++at) {
        if (at->second.answers_to(word)) return &at->second;
    }
    return nullptr;
}

void SymbolTable::set(std::string_view name, std::size_t shortest, Value value) {
    if (const auto same = symbols_.find(name); same != symbols_.end() && same->second.shortest == shortest) {
        same->second.value = std::move(value);
        return;
    }
    // A symbol whose whole name is a form of the new one gives way; any other overlap is a conflict.
    std::vector<std::string> superseded;
    for (std::size_t length = shortest; length <= name.size(); ++length) {
        const Symbol* other = find(name.substr(0, length));
        if (other == nullptr) continue;
        if (!name.starts_with(other->name)) refuse(CLI$_ABSYMD);
        superseded.push_back(other->name);
    }
    for (const std::string& other : superseded) erase(other);
    symbols_.emplace(name, Symbol{std::string(name), shortest, std::move(value)});
}

void SymbolTable::erase(const std::string& name) { symbols_.erase(name); }

std::vector<Symbol> SymbolTable::matching(std::string_view pattern) const {
    std::vector<Symbol> found;
    for (const auto& [name, symbol] : symbols_) {
        if (matches_wildcard(pattern, name)) found.push_back(symbol);
    }
    return found;
}

}  // namespace vms::dcl
