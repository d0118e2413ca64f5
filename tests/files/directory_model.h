#pragma once

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

namespace vms::test {

/// One OpenVMS disk, as the manuals describe it.
class DirectoryModel {
public:
    using Path = std::vector<std::string>;
    /// A number; 0 for the newest, or -1 for the one before it.
    using Version = int;
    static constexpr Version oldest = -100;

    struct Name {
        Path directory;
        std::string name;
        bool operator<(const Name& other) const {
            return std::tie(directory, name) < std::tie(other.directory, other.name);
        }
    };

    /// Each directory with the version limit of its files.
    explicit DirectoryModel(std::map<Path, std::size_t> directories) : directories_(std::move(directories)) {}

    [[nodiscard]] std::optional<int> find(const Name& file, Version version) const {
        const std::vector<int> all = numbers_of(file);
        const std::size_t age = version == oldest ? all.size() - 1 : -version;
        if (version <= 0) return age < all.size() ? std::optional(all[age]) : std::nullopt;
        return std::ranges::count(all, version) != 0 ? std::optional(version) : std::nullopt;
    }

    /// Newest first.
    [[nodiscard]] std::vector<int> numbers_of(const Name& file) const {
        std::vector<int> all;
        if (!files_.contains(file)) return all;
        for (const auto& [number, text] : files_.at(file)) all.insert(all.begin(), number);
        return all;
    }

    /// 0 asks for the next number.
    bool create(const Name& file, int number, const std::string& text) {
        if (!directories_.contains(file.directory)) return false;
        if (number == 0) number = find(file, 0).value_or(0) + 1;
        std::map<int, std::string>& versions = files_[file];
        if (!versions.emplace(number, text).second) return false;
        const std::size_t limit = directories_.at(file.directory);
        if (limit != 0 && versions.size() > limit && versions.begin()->first != number)
            versions.erase(versions.begin());
        return true;
    }

    std::string take(const Name& file, int number) { return files_.at(file).extract(number).mapped(); }
    [[nodiscard]] const std::string& text_of(const Name& file, int number) const { return files_.at(file).at(number); }

    void rename(const Name& from, int number, const Name& to, int new_number) {
        const std::string text = take(from, number);
        if (!create(to, new_number, text)) files_[from][number] = text;
    }

    /// A line for each version, as F$SEARCH orders them.
    [[nodiscard]] std::string listing() const {
        std::string text;
        for (const auto& [file, versions] : files_) {
            for (const int number : numbers_of(file))
                text +=
                    fmt::format("APP:{}{};{} {}\n", absolute(file.directory), file.name, number, versions.at(number));
        }
        return text;
    }

    static std::string absolute(const Path& directory) {
        std::string text;
        for (const std::string& name : directory) text += (text.empty() ? "" : ".") + name;
        return '[' + (text.empty() ? "000000" : text) + ']';
    }

private:
    std::map<Path, std::size_t> directories_;
    std::map<Name, std::map<int, std::string>> files_;
};

}  // namespace vms::test
