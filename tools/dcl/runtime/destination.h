#pragma once

#include <string>

#include "dcl/runtime/file_utility.h"

namespace vms::dcl {

/// The output of COPY or APPEND, which takes its missing fields from each input.
class Destination {
public:
    enum class Use { new_file, existing_file };

    Destination(const std::string& text, Facility facility, Use use);

    /// Whether each input gets a file of its own.
    [[nodiscard]] bool is_many() const { return is_many_; }
    /// Whether a copy starts from its original's number, and takes a higher one if it must.
    [[nodiscard]] bool maximizes_version_of(const Operand& input) const;

    /// Refuses with OPENOUT.
    [[nodiscard]] NewFile new_file_for(const Operand& input) const;
    [[nodiscard]] Result<FoundFile> existing_for(const Operand& input) const;
    [[noreturn]] void refuse_for(const Operand& input, Status cause) const;

private:
    [[nodiscard]] Expansion meaning_for(const Operand& input) const;

    std::string text_;
    Facility facility_;
    Use use_;
    bool keeps_name_ = false;
    bool is_many_ = false;
    bool has_version_ = false;
};

}  // namespace vms::dcl
