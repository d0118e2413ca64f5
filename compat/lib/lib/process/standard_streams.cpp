// These share the C library's streams, so that they mix with `printf` and `fgets`.

#include <libdef.h>
#include <rmsdef.h>
#include <unistd.h>

#include <cstdio>

#include "asts/input_wait.h"
#include "caller/any_string.h"
#include "generated/routines/lib/process.h"

namespace vms::routines {
namespace {

/// One more than a descriptor can hold, so that a longer line still counts as truncated.
constexpr std::size_t longest_kept_line = 65'536;

bool put(const std::string& text) {
    return std::fwrite(text.data(), 1, text.size(), stdout) == text.size() && std::fflush(stdout) == 0;
}

Result<std::string> read_line() {
    std::string line;
    std::clearerr(stdin);
    while (true) {
        wait_for_input(stdin);
        const int next = std::getchar();
        if (next == EOF && std::ferror(stdin) != 0) return Status{RMS$_RER};
        if (next == EOF && line.empty()) return Status{RMS$_EOF};
        if (next == EOF || next == '\n') break;
        if (line.size() <= longest_kept_line) line += static_cast<char>(next);
    }
    if (line.ends_with('\r')) line.pop_back();
    return line;
}

}  // namespace

Status lib_put_output(Address message_string) {
    return put(read_any_string(message_string) + '\n') ? SS$_NORMAL : RMS$_WER;
}

Status lib_get_input(Address resultant_string, Address prompt_string, Address resultant_length) {
    const std::string prompt = prompt_string ? read_any_string(prompt_string) : "";
    // A bad descriptor is refused before it can cost a line of input.
    copy_to_string(resultant_string, "", resultant_length);
    if (isatty(fileno(stdin)) != 0) put(prompt);
    return copy_to_string(resultant_string, or_fail(read_line()), resultant_length) ? SS$_NORMAL : LIB$_INPSTRTRU;
}

}  // namespace vms::routines
