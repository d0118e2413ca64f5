#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/files/default_record.h"
#include "base/files/expansion.h"

namespace vms {

/// Follows the logical names in specifications. It applies no defaults.
class Expander {
public:
    Expander(const FileTranslator& translate, Wildcards wildcards) : translate_(translate), wildcards_(wildcards) {}

    /// One for each member of a search list, in order. Fails with the RMS status.
    std::vector<Expansion> expand(std::string_view text);

    /// The process's default directory, without its device.
    const std::vector<Pattern>& default_directory();

private:
    std::vector<Expansion> expand(const Equivalence& value, int depth);
    std::vector<Expansion> expand_linux_path(const Equivalence& value, bool is_translation);
    std::vector<Expansion> expand_device(const FileSpec& spec, int depth);
    std::vector<Expansion> expand_device_value(const Equivalence& value, const FileSpec& spec, int depth);
    std::vector<Equivalence> values_of(std::string_view name);
    const std::optional<DefaultRecord>& record();
    std::vector<Pattern> working_directory();
    Expansion linux_directory(std::string_view path, Wildcards wildcards);

    const FileTranslator& translate_;
    Wildcards wildcards_;
    std::size_t steps_ = 0;
    /// The value in hand comes from the device that the default was set to.
    bool is_under_set_default_ = false;
    bool has_read_record_ = false;
    std::optional<DefaultRecord> record_;
    std::optional<std::vector<Pattern>> default_directory_;
};

/// Search lists multiply when they nest.
constexpr std::size_t max_expansions = 1024;

/// Adds names to a directory's, going up for each `-`. Fails with RMS$_DIR above the top.
void descend(std::vector<Pattern>& names, const std::vector<Pattern>& more);

}  // namespace vms
