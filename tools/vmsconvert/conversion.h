#pragma once

#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

#include "base/records/record_format.h"

namespace vms::convert {

/// Why a file cannot be converted as asked.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// What the user knows of a file and its bytes cannot show.
struct Settings {
    enum class Records { recognised, variable, vfc, fixed };

    Records records = Records::recognised;
    std::size_t size = 0;  ///< Of a fixed record, or of a VFC record's control area.
    bool has_fortran_control = false;
    bool is_data = false;
};

struct Conversion {
    std::string description;              ///< Of the file as it came.
    std::optional<std::string> contents;  ///< Nothing if it stays as it is.
    std::optional<RecordFormat> format;   ///< For a data file: what RMS has to be told.
    bool is_text = true;
    bool is_damaged = false;  ///< The description says how.
};

/// Throws `Error` if the file contradicts the settings.
Conversion convert(std::string_view bytes, const Settings& settings);

}  // namespace vms::convert
