#include "catalogue/catalogue.h"

#include <filesystem>
#include <regex>
#include <stdexcept>

#include "base/linux/io.h"
#include "base/text/text.h"

namespace vms {

std::map<std::string, std::string> headers_in(const std::string& directory) {
    std::map<std::string, std::string> headers;
    for (const auto& entry : std::filesystem::directory_iterator(directory)) {
        if (entry.path().extension() == ".h") headers[entry.path().filename()] = read_file(entry.path()).value_or("");
    }
    return headers;
}

std::set<std::string> functions_declared_in(const std::string& header_text) {
    static const std::regex declaration(R"(\n[a-zA-Z_][^\n(#]*?(?:\(\(\w+\)\) \w+|\()?[ *]([a-z_][\w$]*) ?\()");
    std::set<std::string> names;
    for (std::sregex_iterator each(header_text.begin(), header_text.end(), declaration), last; each != last; ++each) {
        names.insert(each->str(1));
    }
    return names;
}

std::string qualifiers_of(const dcl::CommandSpec& command, bool absent) {
    std::set<std::string> names;
    for (const dcl::QualifierSpec& each : command.qualifiers) {
        if ((each.support == Support::absent) == absent) names.insert('/' + std::string(each.name));
    }
    return join({names.begin(), names.end()}, " ");
}

std::string note_on(const dcl::CommandSpec& command) {
    const std::string missing = qualifiers_of(command, true);
    if (missing.empty()) return std::string(command.note);
    return std::string(command.note) + (command.note.empty() ? "" : " ") + "It lacks " + missing + '.';
}

Support support_of(const dcl::CommandSpec& command) {
    return qualifiers_of(command, true).empty() ? command.support : Support::partial;
}

std::string support_cells(std::string_view name, Support support, std::string_view note) {
    if (support == Support::partial && trim(note).empty())
        throw std::logic_error(std::string(name) + " is partial, and has no note on what differs");
    const char* word = support == Support::full ? "full" : support == Support::partial ? "partial" : "absent";
    return std::string(word).append(" | ").append(note);
}

std::string support_cells(const dcl::CommandSpec& command) {
    const bool lacks_only_qualifiers = command.support == Support::full && support_of(command) == Support::partial;
    return support_cells(command.name, support_of(command),
                         lacks_only_qualifiers ? "Some qualifiers are absent." : command.note);
}

}  // namespace vms
