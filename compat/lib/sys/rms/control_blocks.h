#pragma once

#include <functional>
#include <string>

#include "asts/asts.h"
#include "base/files/file_search.h"
#include "base/files/files.h"
#include "caller/memory/address.h"
#include "generated/rms_blocks.h"

// The files of this folder are compiled once for each data model.

namespace vms {

/// What RMS keeps in a block's STV field beside the status.
struct DetailedFailure : Failure {
    std::uint32_t detail;
};

/// Each gives the completion status to the block and to the matching routine, and writes the block back.
Status with_fab(Address fab, Address error_routine, Address success_routine,
                const std::function<Status(blocks::FAB&)>& work);
Status with_rab(Address rab, Address error_routine, Address success_routine,
                const std::function<Status(blocks::RAB&)>& work);

blocks::FAB read_fab(Address fab);

/// A FAB's name block, which it may not have. Changes are written back as they are made.
class NameBlock {
public:
    explicit NameBlock(const blocks::FAB& fab);

    [[nodiscard]] bool exists() const { return static_cast<bool>(address_); }
    [[nodiscard]] Address address() const { return address_; }
    [[nodiscard]] const blocks::NAM& fields() const { return fields_; }
    [[nodiscard]] const std::string& specification() const { return specification_; }
    /// The FAB's default name, then the related file's.
    [[nodiscard]] const Defaults& defaults() const { return defaults_; }
    /// Empty unless the FAB asks to be opened by its name block, and that names a file.
    [[nodiscard]] std::string identification() const;

    /// Fills in the expanded string. Fails for bad syntax only.
    ParsedName expand();
    void set_result(const BoundFile& file);
    void set_context(std::uint32_t context);

private:
    void store(const std::string& text, CallerPointer buffer, std::uint8_t size, std::uint8_t& length, Status if_short);

    Address address_;
    blocks::NAM fields_{};
    std::uint32_t options_;
    std::string specification_;
    Defaults defaults_;
};

/// Fills in the extended attribute blocks of an open file.
void describe_in_xabs(const blocks::FAB& fab, int fd);
/// Gives a file the protection and revision time that the blocks ask for.
void apply_xabs(const blocks::FAB& fab, int fd, bool is_closing);

}  // namespace vms
