// A `globalvalue` is a number that the linker knows. One of OpenVMS's own is put in place. Any other is the
// address of an absolute symbol, which the module that gives it a value defines.

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <optional>

#include "base/text/text.h"
#include "driver/system_names.h"
#include "vmscc/dialect/rewrites.h"

namespace vms::cc {
namespace {

class GlobalValues {
public:
    explicit GlobalValues(Unit& unit) : unit_(unit), tokens_(unit.tokens) {}

    void rewrite() {
        // One that has no name left, because a header's macro took it, is not in the outline.
        std::map<std::size_t, const Declaration*> declarations;
        for (const Declaration& each : unit_.outline.declarations) declarations[each.storage_class] = &each;
        for (std::size_t at = 1; at < tokens_.end(); ++at) {
            const auto found = declarations.find(at);
            const Declaration* declaration = found != declarations.end() ? found->second : nullptr;
            if (tokens_[at].is("globalvalue") || declares_value_by_pragma(declaration)) {
                at = rewrite_declaration(at, declaration);
            } else if (const auto use = replacements_.find(tokens_[at].text);
                       use != replacements_.end() && unit_.is_use(at)) {
                tokens_.replace(at, use->second);
            }
        }
    }

private:
    [[nodiscard]] bool declares_value_by_pragma(const Declaration* declaration) const {
        if (declaration == nullptr) return false;
        const Token& storage_class = tokens_[declaration->storage_class];
        return storage_class.is("extern") && storage_class.externs_are_values &&
               !declaration->declarators.front().is_function;
    }

    std::size_t rewrite_declaration(std::size_t keyword, const Declaration* declaration) {
        std::size_t end = keyword;
        while (end < tokens_.end() && !tokens_[end].is(";")) end = tokens_.next(end);
        std::string text;
        if (declaration != nullptr) {
            for (const Declarator& declarator : declaration->declarators) text += declare(*declaration, declarator);
        }
        tokens_.erase(declaration != nullptr ? declaration->begin : keyword, end + 1);
        tokens_[keyword].before = text;
        return end;
    }

    std::string declare(const Declaration& declaration, const Declarator& declarator) {
        const std::string_view name = tokens_[declarator.name].text;
        if (declarator.initializer == 0) {
            if (replacements_.contains(name)) return {};
            const std::optional<std::int32_t> known = system_value(name);
            replacements_[name] = known ? fmt::format("({})", *known) : fmt::format("((int)(long)vms$value_{})", name);
            if (!known) unit_.prelude += fmt::format(R"(extern char vms$value_{0}[] __asm__("{0}"); )", name);
            return {};
        }
        for (std::size_t at = declarator.initializer; at < declarator.end; ++at) {
            const auto use = replacements_.find(tokens_[at].text);
            if (use != replacements_.end()) tokens_.replace(at, use->second);
        }
        const std::string enumerator = fmt::format("vms$value_{}", declarator.name);
        replacements_[name] = enumerator;
        std::string text = fmt::format("enum {{ {} = (int)({}) }}; ", enumerator,
                                       tokens_.spelling(declarator.initializer + 1, declarator.end));
        const std::string definition =
            fmt::format(R"(__asm__(".weak \"{0}\"; .set \"{0}\", %c0 & 0xFFFFFFFF" : : "i"({1}));)", name, enumerator);
        if (!declaration.is_at_file_scope) return text + definition;
        return text +
               fmt::format("__attribute__((used)) static void {}_defined(void) {{ {} }}", enumerator, definition);
    }

    Unit& unit_;
    Tokens& tokens_;
    std::map<std::string_view, std::string> replacements_;
};

}  // namespace

void rewrite_global_values(Unit& unit) { GlobalValues(unit).rewrite(); }

}  // namespace vms::cc
