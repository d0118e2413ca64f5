#pragma once

#include <shrdef.h>

#include <string>
#include <vector>

#include "base/files/file_spec.h"
#include "dcl/files/file_list.h"
#include "dcl/runtime/images.h"

namespace vms::dcl {

/// One thing that a file command was given: a file, or a stream such as SYS$INPUT.
struct Operand {
    Target target;
    /// Making or deleting one version renames others, so a file is known by more than its path.
    FoundFile file;
    std::string name;
};

/// One run of a command that works through a list of files. Trouble with one file is reported and the rest go on;
/// the worst of it is the command's status.
class FileUtility {
public:
    FileUtility(Interpreter& interpreter, const Command& command, Facility facility)
        : interpreter_(interpreter), command_(command), facility_(facility), selection_(command) {}

    /// How to report a specification that fits nothing. Message 0 is silence.
    struct IfMissing {
        std::uint32_t message = SHR$_SEARCHFAIL;
        std::uint32_t severity = STS$K_WARNING;
    };

    /// What the first parameter names, by name and then newest version first.
    std::vector<Operand> find_files(const std::string& defaults, IfMissing if_missing);
    /// The same, but streams count too.
    std::vector<Operand> find_inputs(const std::string& defaults, IfMissing if_missing);

    /// Calls `work` for each operand that /CONFIRM lets through, and reports what it throws.
    template <typename Work>
    void for_each(const std::vector<Operand>& operands, const Work& work) {
        for (const Operand& operand : operands) {
            try {
                if (is_confirmed(operand)) work(operand);
            } catch (const CommandError& error) {
                complain(error);
            }
        }
    }

    /// Throws OPENIN.
    [[nodiscard]] ImageInput open(const Operand& operand) const;
    [[nodiscard]] CommandError error(std::uint32_t message, const std::string& name, Status cause,
                                     std::uint32_t severity = STS$K_ERROR) const;
    void complain(const CommandError& error);
    /// Only with /LOG.
    void log(std::uint32_t message, const std::vector<FaoValue>& arguments, std::uint32_t severity = STS$K_INFO) const;
    [[nodiscard]] Completion completion() const { return {status_}; }

private:
    std::vector<Operand> find(const std::string& defaults, IfMissing if_missing, bool takes_streams);
    bool is_confirmed(const Operand& operand);

    Interpreter& interpreter_;
    const Command& command_;
    Facility facility_;
    FileSelection selection_;
    Status status_ = utility_success;
    /// The answer for every file to come, after ALL or QUIT.
    std::optional<bool> standing_answer_;
};

/// With /LOG, /CONFIRM and those that select files.
std::vector<QualifierSpec> with_file_qualifiers(std::vector<QualifierSpec> qualifiers);

}  // namespace vms::dcl
