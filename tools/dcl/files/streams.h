#pragma once

#include <unistd.h>

#include <array>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/linux/unique_fd.h"
#include "base/messages/messages.h"
#include "dcl/language/line_reader.h"

namespace vms::dcl {

/// A file between OPEN and CLOSE.
struct OpenFile {
    UniqueFd fd;
    bool is_writable = false;
    /// Only for a file that was opened to be read.
    std::optional<LineReader> reader;
    /// The file's last line has no line feed yet.
    bool ends_in_mid_line = false;
};

/// What a name stands for, once logical names have been followed.
struct Target {
    enum class Kind { file, open_file, input, output, error, terminal, null };

    Kind kind = Kind::file;
    std::string name;
};

/// The parts of a message, as SET MESSAGE names them.
constexpr std::array<std::pair<std::string_view, std::uint32_t>, 4> message_qualifiers{
    {{"FACILITY", message_part::facility},
     {"SEVERITY", message_part::severity},
     {"IDENTIFICATION", message_part::ident},
     {"TEXT", message_part::text}}};

/// The process's open files: SYS$OUTPUT, SYS$ERROR, SYS$COMMAND and those of OPEN. Nothing written is buffered,
/// so a log is always up to date and in order with what images write.
class Streams {
public:
    /// Sends output and errors to other files for as long as it lives. A closed descriptor changes nothing.
    class Redirection {
    public:
        Redirection(Streams& streams, UniqueFd output, UniqueFd error = UniqueFd());
        Redirection(const Redirection&) = delete;
        Redirection& operator=(const Redirection&) = delete;
        ~Redirection() { exchange(); }

    private:
        void exchange();

        Streams& streams_;
        UniqueFd output_;
        UniqueFd error_;
        bool has_output_;
        bool has_error_;
    };

    [[nodiscard]] int output() const { return output_.is_open() ? output_.get() : STDOUT_FILENO; }
    [[nodiscard]] int error() const { return error_.is_open() ? error_.get() : STDERR_FILENO; }
    LineReader& terminal() { return terminal_; }
    std::map<std::string, OpenFile>& files() { return files_; }

    /// A line for SYS$OUTPUT, with its control characters made harmless.
    void print(std::string_view line) const;
    /// Messages go to SYS$ERROR, and also to a SYS$OUTPUT that a procedure has sent elsewhere.
    void report(const std::vector<std::string>& lines) const;

    /// The `message_part` bits that SET MESSAGE has left on.
    std::uint32_t& message_parts() { return message_parts_; }
    /// A line from SYS$COMMAND. Only a terminal is shown the question.
    std::optional<std::string> ask(std::string_view question);

    [[nodiscard]] Target resolve(const std::string& name) const;
    /// A file gets a new version.
    [[nodiscard]] UniqueFd open_output(const Target& target, std::string_view defaults) const;
    /// The lines of an open file that READ has not had yet, which it then never will.
    UniqueFd open_remainder(const std::string& name);

    /// Follows the definition of a process logical name, which matters if it names a standard stream.
    void redefine(const std::string& name, const std::string& value, bool for_next_image);
    void undefine(const std::string& name, bool for_next_image);
    /// SYS$INPUT as an image sees it.
    [[nodiscard]] Target image_input() const;
    /// Puts the user-mode definitions of SYS$OUTPUT and SYS$ERROR into effect.
    [[nodiscard]] Redirection redirect_for_image();
    void forget_image_definitions() { for_next_image_.clear(); }

private:
    UniqueFd output_;
    UniqueFd error_;
    std::optional<std::string> input_;
    std::map<std::string, std::string> for_next_image_;
    std::map<std::string, OpenFile> files_;
    std::uint32_t message_parts_ = message_part::all;
    LineReader terminal_{STDIN_FILENO};
};

/// Refuses with the RMS status of a failure.
void write_text(int fd, std::string_view text);
/// A copy that is closed on exec.
UniqueFd duplicate(int fd);
UniqueFd open_null_device();
bool is_same_file(int one, int other);
/// A file without a name, ready to be read.
UniqueFd file_holding(std::string_view text);

}  // namespace vms::dcl
