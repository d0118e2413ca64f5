#include "vmscc/source_copies.h"

#include <algorithm>
#include <filesystem>

#include "base/files/file_spec.h"
#include "base/linux/io.h"
#include "base/text/text.h"
#include "driver/error.h"
#include "vmscc/dialect/joined_words.h"

namespace vms::cc {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view blanks = " \t\f\v";

void skip_blanks(std::string_view& text) { text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size())); }

std::string take_word(std::string_view& text) {
    skip_blanks(text);
    std::string word(text.begin(), std::ranges::find_if_not(text, is_name_character));
    text.remove_prefix(word.size());
    return word;
}

}  // namespace

SourceCopies::SourceCopies(const Options& options, Workspace& workspace)
    : options_(options), workspace_(workspace), system_directories_{header_directory()} {
    if (!options.is_native) system_directories_.push_back(header_directory() + "/crtl");
}

std::optional<std::string> SourceCopies::find_include(const std::string& name, char opener,
                                                      const std::string& directory) {
    const Words own = opener == '<' ? options_.include_directories : Words{directory} + options_.include_directories;
    const auto among_own = [&](const Words& places, const std::string& wanted) -> std::optional<std::string> {
        const std::optional<std::string> path = find_source(wanted, places, {".H"});
        return path ? std::optional('"' + copy_of(*path) + '"') : std::nullopt;
    };
    const auto among_system = [&](const std::string& wanted) -> std::optional<std::string> {
        const std::optional<std::string> path = find_source(wanted, system_directories_, {".H"});
        return path ? std::optional('<' + fs::path(*path).filename().string() + '>') : std::nullopt;
    };
    // A device or directory of the old machine may not exist here, and DEC C itself ignores the `sys/` of a header.
    const std::string file = name.substr(name.find_last_of(options_.is_native ? ":]>" : ":]>/") + 1);
    std::optional<std::string> found = opener == '\0' ? among_system(file) : std::nullopt;
    if (!found) found = among_own(own, name);
    if (!found && !is_linux_path(file)) found = among_system(file);
    if (!found && (file != name || !options_.is_native)) found = among_own(Words{directory, "."} + own, file);
    if (found || !options_.is_native) return found;
    const std::string usual = to_lower(file) + (file.find('.') == std::string::npos ? ".h" : "");
    std::error_code ignored;
    return fs::exists("/usr/include/" + usual, ignored) ? std::optional('<' + usual + '>') : std::nullopt;
}

std::string SourceCopies::rewrite_line(std::string_view line, const std::string& directory) {
    std::string_view rest = line;
    skip_blanks(rest);
    if (!rest.starts_with('#')) return std::string(line);
    rest.remove_prefix(1);
    const std::string directive = take_word(rest);
    if (directive == "module") return "#pragma module" + std::string(rest);
    skip_blanks(rest);
    if (directive != "include" || rest.empty()) return std::string(line);
    const char opener = rest.front() == '<' || rest.front() == '"' ? rest.front() : '\0';
    const std::size_t end = opener == '\0' ? rest.find_first_of(" \t\f/") : rest.find(opener == '<' ? '>' : '"', 1);
    const std::size_t start = opener == '\0' ? 0 : 1;
    const std::string name(trim(rest.substr(start, end - start)));
    const std::string_view after = end == std::string_view::npos ? "" : rest.substr(end + start);
    // One that is not found may be a macro, or in a branch that is never taken. The preprocessor will say.
    const std::optional<std::string> found = name.empty() ? std::nullopt : find_include(name, opener, directory);
    return found ? "#include " + *found + std::string(after) : std::string(line);
}

std::string SourceCopies::copy_of(const std::string& path) {
    const auto [known, is_new] = copy_by_real_path_.try_emplace(fs::weakly_canonical(path));
    if (!is_new) return known->second;
    std::string copy = known->second = workspace_.new_path("source.c");
    original_by_copy_[copy] = path;
    can_be_quoted_ &= read_file(path).value_or("").find('\0') == std::string::npos;
    const std::string directory = directory_of(path);
    std::string text = "#line 1 " + c_string(path) + '\n';
    try {
        WordJoiner joiner;
        for (const std::string& line : split(load_source(path), '\n')) {
            const std::optional<std::string> of_macro = joiner.rewrite(line);
            text.append(of_macro ? *of_macro : rewrite_line(line, directory)) += '\n';
        }
    } catch (const Error& error) {
        text += "#error " + c_string(error.what()) + '\n';
    }
    save(copy, text);
    return copy;
}

Words SourceCopies::diagnostic_options() const {
    return can_be_quoted_ ? Words() : Words{"-fno-diagnostics-show-caret"};
}

std::string SourceCopies::with_original_paths(std::string text) const {
    constexpr std::string_view ending = "source.c";
    const std::string& start = workspace_.directory();
    for (std::size_t at = text.find(start); at != std::string::npos; at = text.find(start, at + 1)) {
        const std::size_t length = text.find(ending, at + start.size()) + ending.size() - at;
        const auto original = original_by_copy_.find(text.substr(at, length));
        if (original == original_by_copy_.end()) continue;
        const std::string quoted = c_string(original->second);
        text.replace(at, length, quoted.substr(1, quoted.size() - 2));
    }
    return text;
}

}  // namespace vms::cc
