#include "base/files/versions.h"

#include <dirent.h>
#include <sys/stat.h>

#include <algorithm>
#include <charconv>
#include <functional>
#include <map>
#include <memory>

#include "base/text/text.h"

namespace vms {
namespace {

/// Takes `;N` off the end of a name.
std::optional<std::uint32_t> take_version(std::string_view& name) {
    constexpr std::size_t most_digits = 9;
    const std::size_t semicolon = name.rfind(';');
    if (semicolon == std::string_view::npos) return std::nullopt;
    const std::string_view digits = name.substr(semicolon + 1);
    std::uint32_t number = 0;
    if (digits.empty() || digits.size() > most_digits || digits.front() == '0' ||
        std::from_chars(digits.begin(), digits.end(), number).ptr != digits.end()) {
        return std::nullopt;
    }
    name = name.substr(0, semicolon);
    return number;
}

/// Returns whether the directory could be listed.
template <typename Visit>
bool for_each_entry(const std::string& directory, const Visit& visit) {
    const std::unique_ptr<DIR, int (*)(DIR*)> listing(opendir(directory.c_str()), closedir);
    if (!listing) return false;
    while (const dirent* entry = readdir(listing.get())) visit(std::string_view(entry->d_name));
    return true;
}

bool has_entry(const std::string& path) {
    struct stat entry {};
    return lstat(path.c_str(), &entry) == 0;
}

}  // namespace

VersionedPath::VersionedPath(std::string_view path) : directory(path.substr(0, path.rfind('/') + 1)) {
    path.remove_prefix(directory.size());
    version = take_version(path);
    name = path;
}

Listing list_directory(const std::string& directory) {
    Listing::value_type entries;
    const bool is_listed = for_each_entry(directory, [&](std::string_view entry) {
        std::string_view name = entry;
        take_version(name);
        entries.emplace(to_upper(name), entry);
    });
    return is_listed ? Listing(std::move(entries)) : std::nullopt;
}

Versions::Versions(const VersionedPath& path, const Listing* listing) : file_(path) {
    std::map<std::string, std::vector<std::uint32_t>> spellings;
    const auto consider = [&](std::string_view entry) {
        const std::optional<std::uint32_t> number = take_version(entry);
        if (!equal_ignoring_case(entry, path.name)) return;
        std::vector<std::uint32_t>& numbers = spellings[std::string(entry)];
        if (number) numbers.push_back(*number);
    };
    const bool is_listed = listing != nullptr ? listing->has_value() : for_each_entry(path.directory, consider);
    if (listing != nullptr && is_listed) {
        for (auto [each, end] = (*listing)->equal_range(to_upper(path.name)); each != end; ++each)
            consider(each->second);
    }
    has_one_spelling_ = is_listed && spellings.size() <= 1;
    if (!spellings.empty() && !spellings.contains(path.name)) file_.name = spellings.begin()->first;
    numbers_ = std::move(spellings[file_.name]);
    std::ranges::sort(numbers_, std::greater());
    // Asked for by name, since a directory may be open to search and closed to listing.
    has_plain_name_ = has_entry(file_.plain());
}

std::optional<std::string> Versions::path_of(std::uint32_t version) const {
    if (has_plain_name_ && version == newest()) return file_.plain();
    if (std::ranges::count(numbers_, version) == 0) return std::nullopt;
    return file_.numbered(version);
}

std::vector<std::string> Versions::newest_first() const {
    std::vector<std::string> paths;
    if (has_plain_name_) paths.push_back(file_.plain());
    for (const std::uint32_t number : numbers_) paths.push_back(file_.numbered(number));
    return paths;
}

std::optional<std::string> find_entry(const std::string& directory, const std::string& name) {
    if (has_entry(directory + name)) return name;
    std::optional<std::string> found;
    for_each_entry(directory, [&](std::string_view entry) {
        if (equal_ignoring_case(entry, name) && (!found || entry < *found)) found = entry;
    });
    return found;
}

}  // namespace vms
