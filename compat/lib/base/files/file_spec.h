#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/files/files.h"
#include "base/files/spec_expansion.h"
#include "base/status/status.h"

// From `DEV:[DIR.SUB]NAME.TYPE;V`, or a Linux path, to an absolute Linux path.

namespace vms {

/// A file that a specification has led to. Its `specification` shows the device as it was reached.
struct FoundFile : BoundFile {
    Disk disk;
    std::uint32_t version = 0;
    std::uint32_t age = 0;  ///< Under `;*`, how many versions are newer.
    /// Its directory's names from the first wildcard on, which an output's wildcards take.
    std::vector<Pattern> wild_directories;
    bool has_wild_version = false;
    bool is_held_open = false;
    bool is_directory = false;

    [[nodiscard]] std::string unconcealed_specification() const;
};

/// A version's number and full name take a look at its directory, which opening the newest does not need.
enum class Naming : std::uint8_t { unneeded, in_full };

/// An existing file: of a search list, the first that there is.
Result<FoundFile> look_up_file(std::string_view spec, const Defaults& defaults, const FileTranslator& translate,
                               Naming naming = Naming::in_full);
Result<FoundFile> look_up_file(const std::vector<Expansion>& meanings, Naming naming);
/// The same for one meaning of a specification. With `;*` it gives every version, newest first.
Result<std::vector<FoundFile>> look_up_versions(const Expansion& file, const Place& place, Naming naming);
/// Those of these versions that the expansion asks for.
std::vector<FoundFile> choose_versions(const Versions& versions, const Expansion& file, const Place& place);

/// Which failure to report when no place of a search list has the file. Throws one that ends the search.
Status worse_failure(Status earlier, Status later);

/// Opens that very file, and claims it unless DCL has it open for the process. The descriptor closes on exec.
Result<UniqueFd> open_found_file(const FoundFile& file, int flags, std::optional<FileUse> use = std::nullopt);

/// The path of an existing file. `defaults` supplies missing fields, as in `SYS$LOGIN:.COM`.
Result<std::string> find_file(std::string_view spec, std::string_view defaults, const FileTranslator& translate);
Result<std::string> find_file(std::string_view spec, const Defaults& defaults, const FileTranslator& translate);

struct NewFile {
    std::string path;  ///< It ends with `;N` if a version was asked for.
    Disk disk;
};

/// Where a new file would go, in the first place of a search list. Its directory must exist.
Result<NewFile> name_new_file(const Expansion& file);
Result<NewFile> name_new_file(std::string_view spec, const Defaults& defaults, const FileTranslator& translate);
Result<std::string> path_for_new_file(std::string_view spec, std::string_view defaults,
                                      const FileTranslator& translate);
Result<std::string> path_for_new_file(std::string_view spec, const Defaults& defaults, const FileTranslator& translate);

Result<CreatedFile> create_named_file(const Result<NewFile>& file, const Creation& how = {});

/// It is that file even if a newer version has taken its name already.
FoundFile identify_created(const CreatedFile& file);

/// The path, with a final slash, of the directory that `[A.B]`, `[A]B.DIR`, a logical name or a Linux path names.
Result<std::string> find_directory(std::string_view spec, const FileTranslator& translate);

/// The same for a directory that need not exist yet.
Result<NewFile> name_new_directory(std::string_view spec, const FileTranslator& translate);

/// With a final slash if it is the Linux path of a directory, so that defaults can add a name.
std::string as_place(std::string spec);

}  // namespace vms
