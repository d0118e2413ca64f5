#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/files/file_spec.h"

// Specifications with wildcards: `*` and `%` in any field but the device, `...` in a directory, and `;*`.

namespace vms {

/// How far a specification without wildcards goes through a search list.
enum class Reach : std::uint8_t { first_file, every_place };

/// All that match, by directory, then name, then newest version first. A directory matches as `NAME.DIR`. Fails with
/// RMS$_FNF or RMS$_DNF rather than find nothing.
Result<std::vector<FoundFile>> search_files(std::string_view spec, const Defaults& defaults,
                                            const FileTranslator& translate, Reach reach = Reach::first_file);

Result<std::vector<FoundFile>> search_files(const std::vector<Expansion>& meanings, Reach reach);

/// The directories that a specification without a name stands for, each with a final slash.
Result<std::vector<Place>> search_directories(std::string_view spec, const FileTranslator& translate);

/// Hands out the results of a search one at a time, leaving out those that have gone meanwhile.
class FileScan {
public:
    FileScan() = default;
    explicit FileScan(std::vector<FoundFile> files) : files_(std::move(files)) {}

    std::optional<FoundFile> next();

private:
    std::vector<FoundFile> files_;
    std::size_t position_ = 0;
};

enum class Concealment : std::uint8_t { kept, removed };

struct ParsedName {
    FileSpec fields;  ///< Every one but the node. The name is in upper case, and wildcards are still there.
    Place place;
    Expansion expansion;
    bool is_wild = false;  ///< In any member of its search list.
    bool is_search_list = false;

    [[nodiscard]] std::string text() const {
        return fields.device + fields.directory + fields.name + fields.type + fields.version;
    }
};

/// As `$PARSE` and `F$PARSE` do: the first meaning of a specification, whether or not such a file exists.
Result<ParsedName> parse_name(std::string_view spec, const Defaults& defaults, const FileTranslator& translate,
                              Concealment concealment = Concealment::kept);
/// Fails with the RMS status.
ParsedName parse_name(const std::vector<Expansion>& meanings, Concealment concealment = Concealment::kept);

/// For the message that a file was not found: the last meaning, or else the specification as it was given.
std::string name_last_tried(const std::string& spec, const Defaults& defaults, const FileTranslator& translate);

}  // namespace vms
