#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "caller/memory/address.h"
#include "fortran/io_failure.h"

namespace vms::fortran {

struct KeyField {
    std::uint16_t offset = 0;
    std::uint16_t size = 0;
    bool is_integer = false;
    bool is_descending = false;
};

/// What an OPEN asks for. Opening fills in what is still empty, from the file or by default.
struct Connection {
    int number = 0;
    std::string name;
    std::string default_name;
    std::string status;
    std::string access;
    std::string organization;
    std::string record_type;
    std::string carriage_control;
    std::string disposition;
    std::size_t record_size = 0;  ///< In bytes.
    std::vector<KeyField> keys;
    bool is_formatted = true;
    bool is_read_only = false;
    bool is_shared = false;
    bool takes_blanks_as_zeros = false;
    bool is_implicit = false;  ///< No OPEN made it.
    Address user_open;
};

struct KeySearch {
    enum class Match : std::uint8_t { equal, or_next, next };
    Match match = Match::equal;
    std::string text;
    std::optional<std::int64_t> number;
};

/// What a unit is connected to. Whatever it cannot do fails.
class Records {
public:
    virtual ~Records() = default;

    /// Nothing at the end of the file.
    virtual std::optional<std::string> get() = 0;
    /// `is_prompt` is for a format with `$`.
    virtual void put(std::string record, bool is_prompt) = 0;
    virtual void end_file() {}
    virtual void rewind() {}
    virtual void backspace() { throw IoFailure{FOR$_BACERR}; }
    virtual void flush() {}
    /// Returns the path of the file, or "" if it is none on a disk.
    virtual std::string close() { return {}; }
    virtual Address rab() { return {}; }

    /// Each chooses the record that the next `get` or `put` is for.
    virtual void go_to_record(std::int64_t /*number*/) { throw IoFailure{FOR$_MIXFILACC}; }
    virtual void go_to_key(std::optional<std::size_t> /*key*/, const std::optional<KeySearch>& /*search*/) {
        throw IoFailure{FOR$_MIXFILACC};
    }

    /// Each acts on the record last read.
    virtual void rewrite(const std::string& /*record*/) { throw IoFailure{FOR$_REWRITERR}; }
    virtual void remove() { throw IoFailure{FOR$_DELERR}; }
    virtual void unlock() {}
};

// Each opens one kind, and completes the connection. One that returns null has found that the name is not its kind.

std::unique_ptr<Records> open_terminal(Connection& connection);
std::unique_ptr<Records> open_mailbox(Connection& connection);
std::unique_ptr<Records> open_keyed_file(Connection& connection);
std::unique_ptr<Records> open_rms_file(Connection& connection);

}  // namespace vms::fortran
