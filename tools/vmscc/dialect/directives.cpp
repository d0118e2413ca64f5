#include "vmscc/dialect/directives.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstdlib>

#include "base/text/text.h"
#include "driver/error.h"

namespace vms::cc {
namespace {

/// These steer DEC's listings, messages, optimiser or linker, and change nothing that a program computes.
constexpr std::array<std::string_view, 16> idle_pragmas{
    "module",   "standard",  "nostandard", "builtins", "message",       "inline",  "noinline", "optimize",
    "function", "intrinsic", "names",      "assert",   "extern_prefix", "linkage", "unroll",   "use_linkage"};

/// In lower case, without the underscores that DEC's headers put in front.
std::vector<std::string> words_of(std::string_view directive) {
    std::string text = to_lower(directive);
    std::ranges::replace_if(
        text, [](char c) { return !is_name_character(c); }, ' ');
    std::vector<std::string> words;
    for (const std::string& word : split(text, ' ')) {
        if (!word.empty()) words.push_back(word.starts_with("__") ? word.substr(2) : word);
    }
    words.resize(std::max<std::size_t>(words.size(), 3));
    return words;
}

}  // namespace

std::string Directives::follow_marker(std::string_view marker) {
    const std::size_t open = marker.find('"');
    const std::size_t close = marker.rfind('"');
    if (open == close) return std::string(marker);
    // The marker's own line end is still to be counted.
    line = static_cast<std::uint32_t>(std::strtoul(marker.data() + 1, nullptr, 10)) - 1;
    file = marker.substr(open + 1, close - open - 1);
    const std::string_view flags = marker.substr(close + 1);
    const bool was_in_system_header = in_system_header();
    if (flags.starts_with(" 1") && (was_in_system_header || flags.starts_with(" 1 3"))) {
        ++system_depth_;
    }
    if (flags.starts_with(" 2") && was_in_system_header) --system_depth_;
    if (!packs_members_ || was_in_system_header == in_system_header()) return std::string(marker);
    // The library's structures keep their layout whatever the program has asked for.
    return (was_in_system_header ? "#pragma pack(pop)\n" : "#pragma pack(push)\n#pragma pack()\n") +
           std::string(marker);
}

std::string Directives::rewrite_pragma(const std::string& name, const std::string& argument,
                                       std::string_view directive) {
    const bool is_environment = name == "environment";
    if (name == "extern_model" || is_environment) {
        if (argument == "save") {
            extern_models_.push_back(extern_models_.back());
        } else if (argument != "restore") {
            extern_models_.back() = argument == "globalvalue";
        } else if (extern_models_.size() > 1) {
            extern_models_.pop_back();
        }
        if (!is_environment) return {};
    }
    packs_members_ |= name == "nomember_alignment" || (name == "pack" && !in_system_header());
    if (name == "nomember_alignment") return "#pragma pack(1)";
    if (name == "member_alignment" || is_environment) {
        return argument == "save"      ? "#pragma pack(push)"
               : argument == "restore" ? "#pragma pack(pop)"
                                       : "#pragma pack()";
    }
    if (name.ends_with("pointer_size")) {
        if (name == "pointer_size" || (argument != "long" && argument != "64")) return {};
        throw Error(
            fmt::format("{}:{}: error: 64-bit pointers beside 32-bit ones are not supported", printable(file), line));
    }
    return std::ranges::count(idle_pragmas, name) != 0 ? "" : std::string(directive);
}

std::string Directives::rewrite(std::string_view directive) {
    if (!directive.starts_with("#pragma"))
        return directive.starts_with("# ") ? follow_marker(directive) : std::string(directive);
    const std::vector<std::string> words = words_of(directive);
    return rewrite_pragma(words[1], words[2], directive);
}

}  // namespace vms::cc
