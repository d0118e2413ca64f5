#pragma once

#include <histedit.h>

#include <optional>
#include <string>

namespace vms::dcl {

/// Reads commands from the terminal, with editing and a history that lasts for the process.
class Terminal {
public:
    Terminal();
    Terminal(const Terminal&) = delete;
    Terminal& operator=(const Terminal&) = delete;
    ~Terminal();

    /// Nothing at the end of input. Ctrl/C throws `Interrupt`.
    std::optional<std::string> read_line(std::string prompt);

private:
    static char* prompt_of(EditLine* editor);

    History* history_;
    EditLine* editor_;
    std::string prompt_;
};

}  // namespace vms::dcl
