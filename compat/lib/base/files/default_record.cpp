#include "base/files/default_record.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>

namespace vms {
namespace {

/// It starts with the format of the record.
std::string working_directory_identity() {
    struct stat facts {};
    fstatat(AT_FDCWD, "", &facts, AT_EMPTY_PATH);
    return fmt::format("1:{}:{}", facts.st_dev, facts.st_ino);
}

}  // namespace

std::optional<DefaultRecord> DefaultRecord::read(const FileTranslator& translate) {
    const std::vector<Equivalence> values = translate(default_record_name);
    if (values.size() < 2) return std::nullopt;
    DefaultRecord record{.device = values[1].text, .holds = values[0].text == working_directory_identity()};
    for (auto value = values.begin() + 2; value != values.end(); ++value)
        record.directory.push_back(as_pattern(value->text));
    return record;
}

std::vector<Equivalence> DefaultRecord::to_values() const {
    std::vector<Equivalence> values{{working_directory_identity()}, {device}};
    for (const Pattern& name : directory) values.push_back({as_name(name)});
    return values;
}

}  // namespace vms
