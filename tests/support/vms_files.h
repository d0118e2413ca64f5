#pragma once

#include <string>
#include <string_view>

#include "base/text/text.h"

// Files as a binary transfer from OpenVMS leaves them.

namespace vms::test {

/// The pad byte is whatever was in the buffer.
inline std::string variable_record(std::string_view data) {
    return std::string{static_cast<char>(data.size() % 256), static_cast<char>(data.size() / 256)}.append(data).append(
        data.size() % 2, '~');
}

/// Each line of `text` is a record, after `header` if the format is VFC.
inline std::string variable_file(std::string_view text, const std::string& header = "") {
    if (text.ends_with('\n')) text.remove_suffix(1);
    std::string file;
    for (const std::string& line : split(text, '\n')) file += variable_record(header + line);
    return file;
}

/// As DCL writes it: a new line before each record, and a carriage return after it.
inline std::string print_file(std::string_view text) { return variable_file(text, "\x01\x8D"); }

/// With the rest of its last block.
inline std::string in_whole_blocks(std::string file) { return file.append((512 - file.size() % 512) % 512, '\0'); }

/// Records that do not cross the end of a block.
inline std::string unspanned_file(std::string_view text) {
    if (text.ends_with('\n')) text.remove_suffix(1);
    std::string file;
    for (const std::string& line : split(text, '\n')) {
        const std::string record = variable_record(line);
        const std::size_t room = 512 - file.size() % 512;
        if (record.size() > room) file.append("\xFF\xFF").append(room - 2, '\x02');
        file += record;
    }
    return file;
}

}  // namespace vms::test
