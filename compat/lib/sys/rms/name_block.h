#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/files/file_search.h"
#include "sys/rms/control_blocks.h"

namespace vms {

/// A FAB's file name, and its name block, which it may not have. Changes are written back as they are made.
class NameBlock {
public:
    explicit NameBlock(const blocks::FAB& fab);

    [[nodiscard]] bool exists() const { return static_cast<bool>(address_); }
    [[nodiscard]] Address address() const { return address_; }
    [[nodiscard]] const blocks::NAM& fields() const { return fields_; }
    [[nodiscard]] const std::string& specification() const { return specification_; }
    /// Empty unless the FAB asks to be opened by its name block, and that names a file.
    [[nodiscard]] std::string identification() const;

    /// The device of the resultant name that it holds, if any.
    [[nodiscard]] Disk resultant_disk() const;

    /// With the FAB's default name, the related files' names and the process's default.
    [[nodiscard]] std::vector<Expansion> meanings(Wildcards wildcards) const;
    /// Fills in the expanded string. Fails for bad syntax only.
    ParsedName expand(const std::vector<Expansion>& meanings);
    void set_directory(const std::string& path);
    void set_result(const FoundFile& file);
    void add_flags(std::uint32_t flags);
    void set_context(std::uint32_t context);

private:
    [[nodiscard]] std::string identification_bytes() const;
    [[nodiscard]] Defaults defaults() const;
    [[nodiscard]] std::optional<FoundFile> related_input() const;
    [[nodiscard]] bool conceals() const { return (fields_.nam$b_nop & NAM$M_NOCONCEAL) == 0; }
    void store(const std::string& text, CallerPointer buffer, std::uint8_t size, std::uint8_t& length, Status if_short);

    Address address_;
    blocks::NAM fields_{};
    std::uint32_t options_;
    std::string specification_;
    std::string default_name_;
};

}  // namespace vms
