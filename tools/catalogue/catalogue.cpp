#include "catalogue/catalogue.h"

#include <filesystem>
#include <regex>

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
    static const std::regex declaration(R"(\n[a-zA-Z_][^\n(#]*?(?:\(\(\w+\)\) \w+|\()?[ *]([a-z_][\w$]*)\()");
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

Support support_of(const dcl::CommandSpec& command) {
    return qualifiers_of(command, true).empty() ? command.support : Support::partial;
}

}  // namespace vms
