#include "base/files/spec_syntax.h"

#include <fmt/core.h>
#include <rmsdef.h>

#include <algorithm>
#include <charconv>
#include <climits>

#include "base/text/text.h"

namespace vms {
namespace {

constexpr std::size_t none = std::string_view::npos;
constexpr std::string_view top_directory = "000000";
constexpr std::string_view ellipsis = "...";

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_control(char c) { return static_cast<unsigned char>(c) < ' ' || c == '\x7f'; }

/// Like `find_first_of`, but passes over escaped characters.
std::size_t find_any(std::string_view text, std::string_view wanted, std::size_t from = 0) {
    for (std::size_t at = from; at < text.size(); at += text[at] == '^' ? 2 : 1) {
        if (wanted.find(text[at]) != none) return at;
    }
    return none;
}

std::size_t find_last_dot(std::string_view text) {
    std::size_t last = none;
    for (std::size_t at = find_any(text, "."); at != none; at = find_any(text, ".", at + 1)) last = at;
    return last;
}

std::string take(std::string_view& text, std::size_t length) {
    std::string taken(text.substr(0, length));
    text.remove_prefix(taken.size());
    return taken;
}

bool is_version_number(std::string_view text) {
    constexpr std::size_t most_digits = 9;
    if (text.starts_with('-') && text.size() > 1) text.remove_prefix(1);
    return text.size() <= most_digits && std::ranges::all_of(text, is_digit);
}

void split_file_name(std::string_view text, FileSpec& spec) {
    std::size_t version_at = find_any(text, ";");
    if (const std::size_t dot = find_last_dot(text); version_at == none && dot != find_any(text, ".")) {
        if (is_version_number(text.substr(dot + 1))) version_at = dot;
    }
    std::string_view file = text.substr(0, version_at);
    spec.version = text.substr(file.size());
    spec.name = take(file, find_last_dot(file));
    spec.type = file;
    const std::string_view number = trim(std::string_view(spec.version).substr(spec.version.empty() ? 0 : 1));
    require(find_any(spec.name, ":[]<>\"") == none, RMS$_FNM);
    require(find_any(spec.type, ":[]<>\"") == none, RMS$_TYP);
    require(number == "*" || is_version_number(number), RMS$_VER);
}

/// `[200,7]` is `[200007]`.
DirectoryField parse_uic_directory(const std::vector<std::string>& parts, Wildcards wildcards) {
    constexpr std::size_t digits = 3;
    Pattern name;
    for (const std::string& part : parts) {
        require(part != "*" || wildcards == Wildcards::allowed, RMS$_WLD);
        name += part == "*" ? std::string(digits, '%') : fmt::format("{:0>{}}", part, digits);
    }
    return {name == top_directory ? std::vector<Pattern>() : std::vector{name}};
}

bool is_uic_part(const std::string& part) {
    return part == "*" || (!part.empty() && part.size() <= 3 && part.find_first_not_of("01234567") == none);
}

DirectoryField parse_directory(std::string_view inside, Wildcards wildcards) {
    if (const auto parts = split(inside, ','); parts.size() == 2 && std::ranges::all_of(parts, is_uic_part))
        return parse_uic_directory(parts, wildcards);
    DirectoryField field{.is_relative = inside.empty() || inside.starts_with('.')};
    const auto take_ellipsis = [&] {
        if (!inside.starts_with(ellipsis)) return false;
        require(wildcards == Wildcards::allowed, RMS$_WLD);
        inside.remove_prefix(ellipsis.size());
        field.names.emplace_back(any_directories);
        return true;
    };
    if (!take_ellipsis() && inside.starts_with('.')) inside.remove_prefix(1);
    for (bool is_first = !field.is_relative; !inside.empty(); is_first = false) {
        const std::string name(trim(take(inside, find_any(inside, "."))));
        require(!name.empty(), RMS$_DIR);
        if (name.find_first_not_of('-') == none) {
            field.is_relative |= is_first;
            field.names.insert(field.names.end(), name.size(), Pattern(parent_directory));
        } else if (name != top_directory || !is_first) {
            field.names.push_back(unescape_field(name, RMS$_DIR, wildcards));
            require(field.names.back() != "." && field.names.back() != "..", RMS$_DIR);
        }
        field.is_root = !take_ellipsis() && take(inside, 1) == "." && inside.empty();
    }
    return field;
}

/// Delimiters become hexadecimal, because old programs search a specification for them.
std::string escape_field(const Pattern& pattern) {
    const std::string name = as_name(pattern);
    std::string text;
    for (std::size_t at = 0; at < name.size(); ++at) {
        const char c = name[at];
        const bool is_wildcard = pattern[at] == '*' || pattern[at] == '%';
        if (c == '.' || c == ' ') {
            text += c == '.' ? "^." : "^_";
        } else if (!is_wildcard && (is_control(c) || std::string_view("^[]<>:;,*%?!\"'&@=()").find(c) != none)) {
            text += fmt::format("^{:02X}", static_cast<unsigned char>(c));
        } else {
            text += c;
        }
    }
    return text;
}

std::optional<std::uint32_t> take_hexadecimal(std::string_view& text, std::size_t prefix, std::size_t count) {
    std::uint32_t code = 0;
    const std::string_view digits = text.substr(prefix, count);
    if (digits.size() != count || std::from_chars(digits.begin(), digits.end(), code, 16).ptr != digits.end())
        return std::nullopt;
    text.remove_prefix(prefix + count);
    return code;
}

/// What follows a `^`.
std::string take_escaped(std::string_view& text) {
    if (const auto byte = take_hexadecimal(text, 0, 2)) return {static_cast<char>(*byte)};
    if (const auto unit = to_upper(text.front()) == 'U' ? take_hexadecimal(text, 1, 4) : std::nullopt) {
        return to_eight_bit(std::string{'\xFE', '\xFF', static_cast<char>(*unit >> 8U), static_cast<char>(*unit)});
    }
    const std::string escaped = take(text, 1);
    return escaped == "_" ? " " : escaped;
}

}  // namespace

Result<FileSpec> parse_file_spec(std::string_view text) try {
    require(text.size() < PATH_MAX && std::ranges::none_of(text, is_control), RMS$_SYN);
    FileSpec spec;
    if (const std::size_t colons = text.find("::"); colons != none) spec.node = take(text, colons + 2);
    if (const std::size_t colon = find_any(text, ":[<"); colon != none && text[colon] == ':') {
        require(colon > 0, RMS$_DEV);
        spec.device = take(text, colon + 1);
    }
    while (text.starts_with('[') || text.starts_with('<')) {
        const std::size_t close = find_any(text, "[]<>:;", 1);
        require(close != none && text[close] == (text.front() == '[' ? ']' : '>'), RMS$_DIR);
        spec.directory += take(text, close + 1);
    }
    split_file_name(text, spec);
    return spec;
} catch (const Failure& failure) {
    return failure.status;
}

bool is_linux_path(std::string_view text) { return text.find('/') != none || text == "." || text == ".."; }

std::vector<DirectoryField> parse_directories(std::string_view text, Wildcards wildcards) {
    std::vector<DirectoryField> fields;
    while (!text.empty()) {
        require(fields.empty() || fields.back().is_root, RMS$_DIR);
        const std::string bracketed = take(text, find_any(text, "]>") + 1);
        fields.push_back(parse_directory(std::string_view(bracketed).substr(1, bracketed.size() - 2), wildcards));
    }
    return fields;
}

Pattern as_pattern(std::string_view name) {
    Pattern pattern(name);
    std::ranges::replace(pattern, '*', '/');
    std::ranges::replace(pattern, '%', '\0');
    return pattern;
}

std::string as_name(Pattern pattern) {
    std::ranges::replace(pattern, '/', '*');
    std::ranges::replace(pattern, '\0', '%');
    return pattern;
}

bool is_wild_directory(const Pattern& name) { return name == any_directories || has_wildcard(name); }

Pattern unescape_field(std::string_view text, Status if_bad, Wildcards wildcards) {
    Pattern pattern;
    while (!text.empty()) {
        std::string plain = take(text, text.find('^'));
        std::ranges::replace(plain, '?', '%');
        require(wildcards == Wildcards::allowed || !has_wildcard(plain), RMS$_WLD);
        pattern += plain;
        if (take(text, 1).empty()) break;
        require(!text.empty(), if_bad);
        const std::string escaped = take_escaped(text);
        require(escaped.find_first_of(std::string_view("/\0", 2)) == none, if_bad);
        pattern += as_pattern(escaped);
    }
    return pattern;
}

std::vector<Pattern> names_in_path(std::string_view path) {
    std::vector<Pattern> names;
    for (const std::string& name : split(path, '/')) {
        if (!name.empty() && name != ".") names.push_back(as_pattern(name));
    }
    return names;
}

std::string Disk::text() const {
    if (!concealed_name.empty()) return concealed_name;
    std::string top = directory_field(names_in_path(root));
    return std::string(root_device) + (root == "/" ? "" : top.insert(top.size() - 1, "."));
}

std::string directory_field(const std::vector<Pattern>& names) {
    std::string text;
    bool needs_dot = false;
    for (const Pattern& name : names) {
        const bool is_ellipsis = name == any_directories;
        if (is_ellipsis && text.empty()) text = top_directory;
        if (std::exchange(needs_dot, !is_ellipsis) && !is_ellipsis) text += '.';
        if (is_ellipsis || name == parent_directory) {
            text += is_ellipsis ? ellipsis : "-";
        } else if (name.find_first_not_of('-') == none || name == top_directory) {
            text += fmt::format("^{:02X}{}", int{name.front()}, name.substr(1));
        } else {
            text += escape_field(name);
        }
    }
    return fmt::format("[{}]", text.empty() ? top_directory : text);
}

std::string directory_specification(std::string_view path, const Disk& disk) {
    const std::string whole = std::string(path) + '/';
    if (!whole.starts_with(disk.root)) return Disk().text() + directory_field(names_in_path(whole));
    return disk.text() + directory_field(names_in_path(whole.substr(disk.root.size())));
}

std::string name_specification(const Pattern& name) {
    const std::size_t dot = name.ends_with('.') ? none : name.rfind('.');
    return escape_field(name.substr(0, dot)) + '.' + (dot == none ? "" : escape_field(name.substr(dot + 1)));
}

}  // namespace vms
