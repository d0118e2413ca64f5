#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "dcl/language/command.h"
#include "dcl/language/errors.h"
#include "dcl/language/source.h"

namespace vms::dcl {

/// What ON and SET NOON have set. The default is `ON ERROR THEN EXIT`.
struct ErrorAction {
    bool enabled = true;
    std::uint32_t severity = STS$K_ERROR;
    std::optional<std::string> command;

    [[nodiscard]] bool applies_to(Status status) const {
        return enabled && !status.ok() && status.severity() >= severity;
    }
};

/// The lines that are an image's input.
struct DataLines {
    std::string text;
    std::size_t end = 0;  ///< The record after them.
};

/// Where one procedure or subroutine stands. Each `@` and CALL starts a new level.
struct Level {
    std::shared_ptr<Source> source;
    std::size_t current = no_record;  ///< The first record of the running command.
    std::size_t next = 0;
    /// The SUBROUTINE that CALL entered.
    std::size_t subroutine = no_record;
    ErrorAction on_error;
    /// The command of ON CONTROL_Y.
    std::optional<std::string> on_interrupt;
    std::vector<std::size_t> gosub_returns;
    /// From a block's IF until its THEN.
    std::optional<bool> condition;
    bool entering_else = false;
    /// An image has run, so data lines that it left are not commands.
    bool after_image = false;
    /// Commands inside commands, as in `IF ... THEN IF ...`.
    std::size_t nesting = 0;
    /// Of labels that share a name, the one passed last is the target.
    std::map<std::string, std::size_t> passed_labels;
    /// Set to end the level.
    std::optional<Completion> exit;

    [[nodiscard]] const Record& record() const { return *source->find(current); }
    [[nodiscard]] bool at_terminal() const { return source->origin() == Source::Origin::terminal; }

    /// The record after the end of a SUBROUTINE or DECK.
    [[nodiscard]] std::size_t after_block(std::size_t start) const;
    void jump(std::size_t target);
    /// If there is no such label, the procedure goes to its end and `missing` is reported.
    void go_to(const std::string& label, Status missing = CLI$_USGOTO);

    /// Whether SYS$INPUT is the lines after the running command.
    [[nodiscard]] bool has_data_lines() const;
    [[nodiscard]] DataLines data_lines() const;
    /// Moves on to the next command. Returns whether anything but blank lines was passed over.
    bool skip_data_lines();
};

}  // namespace vms::dcl
