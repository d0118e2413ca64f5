#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/linux/unique_fd.h"
#include "dcl/runtime/interpreter.h"

namespace vms::dcl {

/// A file for an image to read. If it is the procedure's data lines and any are read, the level moves past them.
class ImageInput {
public:
    ImageInput(Interpreter& interpreter, const Target& target, std::string_view defaults = ".DAT");
    ImageInput(Interpreter& interpreter, UniqueFd fd) : level_(interpreter.level()), fd_(std::move(fd)) {}
    ImageInput(const ImageInput&) = delete;
    ImageInput& operator=(const ImageInput&) = delete;
    ~ImageInput();

    [[nodiscard]] int fd() const { return fd_.get(); }

private:
    UniqueFd open_data_lines(Interpreter& interpreter);

    Level& level_;
    std::optional<std::size_t> data_end_;
    UniqueFd fd_;
};

/// The path of a program, with the type .EXE or with none. `place` is where to look by default.
std::string find_image(const std::string& specification, std::string_view place);

/// Runs a program, without a shell, and returns its whole status. `command[0]` is its path.
Status run_image(const std::vector<std::string>& command, int input, Interpreter& interpreter,
                 std::string_view foreign_line = {});

/// The foreign command or `@` command for a verb that names a file in DCL$PATH.
std::optional<std::string> find_in_dcl_path(const std::string& verb);

}  // namespace vms::dcl
