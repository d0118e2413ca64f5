#pragma once

#include <sys/stat.h>

#include <optional>
#include <string>
#include <vector>

#include "base/files/file_spec.h"
#include "base/time/time.h"
#include "dcl/language/command.h"

namespace vms::dcl {

/// What the file system knows of a file.
struct FileFacts {
    /// Nothing, with the cause in errno, if it cannot be examined.
    static std::optional<FileFacts> of(const std::string& path);

    /// As OpenVMS would show its mode: the system may do anything, and whoever may write may delete.
    [[nodiscard]] std::uint16_t protection() const;
    [[nodiscard]] std::uint64_t blocks() const;

    mode_t mode = 0;
    uid_t owner = 0;
    std::uint64_t size = 0;
    std::uint64_t allocated_blocks = 0;
    SystemTime created;
    SystemTime modified;
};

/// The qualifiers that choose among the files that fit a specification.
std::vector<QualifierSpec> with_selection(std::vector<QualifierSpec> qualifiers);

class FileSelection {
public:
    explicit FileSelection(const Command& command);

    [[nodiscard]] bool admits(const FoundFile& file) const;

private:
    std::optional<SystemTime> before_;
    std::optional<SystemTime> since_;
    bool by_modification_;
    std::optional<std::uint32_t> owner_;
    std::vector<FileSpec> excluded_;
};

/// The specifications of one list. Each takes the fields that it lacks from the one before it.
class FileList {
public:
    explicit FileList(std::string defaults) : defaults_(std::move(defaults)) {}

    struct Element {
        std::string name;  ///< If there are no files: in full, for a message.
        Result<std::vector<FoundFile>> files;
    };

    Element next(const std::string& specification, const FileSelection& selection);

private:
    std::string defaults_;
    FileSpec earlier_;
};

}  // namespace vms::dcl
