#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "dcl/procedure.h"

namespace vms::test {

/// Defines APP: as a concealed device whose top is the directory `disk`, and makes it the default.
inline const std::string on_application_disk = R"($ SET NOON
$ SAY := WRITE SYS$OUTPUT
$ ROOT = F$ENVIRONMENT("DEFAULT") - "]" + ".DISK.]"
$ DEFINE/TRANSLATION_ATTRIBUTES=(CONCEALED,TERMINAL) APP 'ROOT'
$ SET DEFAULT APP:[000000]
)";

/// Each file holds its own path under `disk`.
inline void lay_out(std::initializer_list<std::string> paths) {
    std::filesystem::create_directories("disk");
    for (const std::string& path : paths) {
        std::filesystem::create_directories(std::filesystem::path("disk/" + path).parent_path());
        if (!path.ends_with('/')) write_file("disk/" + path, path + '\n');
    }
}

inline std::string printed_on_disk(std::string_view procedure) {
    lay_out({});
    return printed_by(on_application_disk + lines(procedure));
}

inline const std::string list_all = "$ DIRECTORY/NOHEADING/NOTRAILING/EXCLUDE=*.DIR APP:[000000...]\n";

}  // namespace vms::test
