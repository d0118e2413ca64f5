#include "vmsscan/findings.h"

#include <fmt/core.h>

#include <array>
#include <map>
#include <nlohmann/json.hpp>

#include "base/text/text.h"
#include "base/text/unicode.h"

namespace vms::scan {
namespace {

using Json = nlohmann::ordered_json;

constexpr int format_version = 1;
constexpr std::array worst_first{Support::absent, Support::partial, Support::full};

std::string_view word_for(Support support) {
    return support == Support::full ? "supported" : support == Support::partial ? "partial" : "absent";
}

std::string_view word_for(Kind kind) {
    constexpr std::array words{"routine", "function",  "header",  "item",   "constant",
                               "command", "qualifier", "lexical", "program"};
    return words.at(static_cast<std::size_t>(kind));
}

using Uses = std::map<std::pair<Kind, std::string>, std::vector<const Finding*>>;

Uses uses_with(Support support, const Report& report) {
    Uses uses;
    for (const Finding& each : report.findings) {
        if (each.support == support) uses[{each.kind, each.name}].push_back(&each);
    }
    return uses;
}

}  // namespace

std::string as_text(const Report& report, bool shows_all) {
    std::string text;
    std::vector<std::string> counts;
    for (const Support support : worst_first) {
        const Uses uses = uses_with(support, report);
        counts.push_back(fmt::format("{} {}", uses.size(), word_for(support)));
        const std::size_t start = text.size();
        for (const auto& [what, places] : uses) {
            for (const Finding* each : places) {
                if (!shows_all && !each->is_problem()) continue;
                const bool explains = each == places.front() && !each->note.empty();
                text += printable(fmt::format("{}:{}: {} {} {}{}", each->file, each->line, word_for(support),
                                              word_for(each->kind), each->name, explains ? ": " + each->note : "")) +
                        '\n';
            }
        }
        if (text.size() > start) text += '\n';
    }
    for (const SkippedFile& each : report.skipped)
        text += printable(each.file + ": not scanned: " + each.reason) + '\n';
    if (!report.skipped.empty()) text += '\n';
    const std::size_t count = report.files.size();
    return text + fmt::format("{} file{} scanned. Different names used: {}.\n", count, count == 1 ? "" : "s",
                              join(counts, ", "));
}

std::string as_json(const Report& report, bool shows_all) {
    Json json{{"version", format_version},
              {"summary", Json::object()},
              {"files", Json::array()},
              {"skipped", Json::array()},
              {"findings", Json::array()}};
    for (const Support support : worst_first)
        json["summary"][std::string(word_for(support))] = uses_with(support, report).size();
    for (const std::string& file : report.files) json["files"].push_back(to_utf8(file));
    for (const SkippedFile& each : report.skipped) {
        json["skipped"].push_back({{"file", to_utf8(each.file)}, {"reason", to_utf8(each.reason)}});
    }
    for (const Finding& each : report.findings) {
        if (!shows_all && !each.is_problem()) continue;
        json["findings"].push_back({{"file", to_utf8(each.file)},
                                    {"line", each.line},
                                    {"kind", word_for(each.kind)},
                                    {"name", to_utf8(each.name)},
                                    {"support", word_for(each.support)},
                                    {"note", to_utf8(each.note)}});
    }
    return json.dump(2, ' ', true) + '\n';
}

}  // namespace vms::scan
