#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "base/instance/translator.h"

namespace vms {

struct Equivalence {
    std::string text;
    std::uint32_t attributes = 0;  ///< LNM$M_CONCEALED and LNM$M_TERMINAL

    bool operator==(const Equivalence&) const = default;
};

/// The values of a logical name in LNM$FILE_DEV, or of `default_record_name` in LNM$PROCESS_DIRECTORY.
using FileTranslator = std::function<std::vector<Equivalence>(std::string_view name)>;

/// Holds the default directory, so that it goes wherever the process's logical names do.
constexpr std::string_view default_record_name = "VMS$DEFAULT_DIRECTORY";
constexpr std::string_view default_device_name = "SYS$DISK";

/// The tables in which a `FileTranslator` looks for a name.
constexpr std::string_view tables_holding(std::string_view name) {
    return name == default_record_name ? "LNM$PROCESS_DIRECTORY" : "LNM$FILE_DEV";
}

/// For a caller that only opens files, and does not show their names.
inline FileTranslator without_attributes(Translator translate) {
    return [translate = std::move(translate)](std::string_view name) {
        std::vector<Equivalence> values;
        for (std::string& text : translate(name)) values.push_back({std::move(text)});
        return values;
    };
}

}  // namespace vms
