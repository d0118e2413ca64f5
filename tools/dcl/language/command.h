#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/status/status.h"
#include "base/support/support.h"

// How a command is declared, and what its handler is given.

namespace vms::dcl {

class Interpreter;
struct Command;

/// What may follow the `=` of a qualifier or keyword.
/// `entries` is an optional access control entry, or a list of them, each with its parentheses.
enum class Takes { nothing, value, optional_value, list, optional_list, entries };

struct QualifierSpec {
    std::string_view name;
    Takes takes = Takes::nothing;
    bool negatable = false;
    Support support = Support::full;
    std::string_view summary;

    /// The same, with what HELP says of it.
    [[nodiscard]] constexpr QualifierSpec about(std::string_view text) const {
        return {name, takes, negatable, support, text};
    }
};

enum class Form {
    word,
    word_list,
    file,
    file_list,
    rest_of_line,  ///< Left for the handler to read: an expression, or another command.
};

struct ParameterSpec {
    Form form = Form::word;
    bool required = true;
};

/// How a command ended.
struct Completion {
    enum class Kind {
        plain,      ///< A failure's message is still to be printed.
        reported,   ///< It has been printed.
        handled,    ///< The command has branched on it, so ON takes no action.
        unchanged,  ///< `$STATUS` keeps its value.
    };

    Status status;
    Kind kind = Kind::plain;
};

constexpr Completion status_unchanged{.kind = Completion::Kind::unchanged};

/// How a utility ends when all is well.
constexpr Status utility_success = SS$_NORMAL | STS$M_INHIB_MSG;

struct CommandSpec {
    /// `OPEN`; `SET DEFAULT` if a keyword chooses the command; `DELETE/SYMBOL` or `SHOW QUEUE/FORM` if a
    /// qualifier does.
    std::string_view name;
    Completion (*handler)(Interpreter&, const Command&) = nullptr;
    std::string_view summary;
    std::vector<ParameterSpec> parameters;
    std::vector<QualifierSpec> qualifiers;
    /// For the keyword, as in `SET VERIFY=IMAGE`.
    Takes keyword_takes = Takes::nothing;
    /// A program on OpenVMS: the data lines after it are its own, and user-mode logical names end with it.
    bool is_image = false;
    Support support = Support::full;
    std::string_view note;  ///< What differs from OpenVMS, if it is partial.
};

struct Qualifier {
    std::string_view name;  ///< In full.
    bool negated = false;
    std::vector<std::string> values;
    /// The parameter and the element of it that the qualifier follows, if that is in a list.
    std::optional<std::pair<std::size_t, std::size_t>> position;
    /// The values with their quotes, unless one has a list of its own.
    std::vector<std::string> as_typed;
};

/// A parsed command. Its words are without quotes, and in upper case where they had none.
struct Command {
    const CommandSpec* spec = nullptr;
    std::vector<std::vector<std::string>> parameters;
    std::vector<Qualifier> qualifiers;
    std::vector<std::string> keyword_values;
    std::string_view rest_of_line;

    /// The last mention of a qualifier, which is the one that counts.
    [[nodiscard]] const Qualifier* find(std::string_view qualifier) const;
    /// For one element of a list: the qualifier that follows it, else the one on the command.
    [[nodiscard]] const Qualifier* find_for(std::string_view qualifier, std::size_t parameter,
                                            std::size_t element) const;
    [[nodiscard]] bool has(std::string_view qualifier) const;
    [[nodiscard]] bool negates(std::string_view qualifier) const;
    [[nodiscard]] std::optional<std::string> value(std::string_view qualifier) const;
    [[nodiscard]] const std::string& word(std::size_t parameter) const { return parameters.at(parameter).front(); }
    /// Refuses the command if it has both.
    void forbid_together(std::string_view qualifier, std::string_view other) const;
};

/// The full spelling of a keyword that may be abbreviated.
std::string_view choose_keyword(std::string_view word, const std::vector<std::string_view>& keywords);

/// One of a qualifier's values in the form `[NO]KEYWORD[=value]`.
struct Option {
    std::string_view keyword;  ///< In full, without NO.
    bool negated = false;
    std::optional<std::string> value;
};

Option choose_option(std::string_view text, const std::vector<std::string_view>& keywords);

/// Refuses anything but an integer.
std::int32_t parse_number(const std::string& text);

}  // namespace vms::dcl
