#pragma once

#include <string>
#include <vector>

#include "dcl/files/streams.h"
#include "dcl/queues/query.h"

// What the listings of queues, jobs and forms share.

namespace vms::dcl {

/// A line of qualifiers, which goes on under its own indent when it is full.
class QualifierLine {
public:
    explicit QualifierLine(std::size_t indent, std::string start = "");

    void add(const std::string& phrase) { phrases_.push_back(phrase); }
    void add_if(bool condition, const std::string& phrase);
    /// `name=value`, unless the value is empty.
    void add_text(const std::string& name, const std::string& value);
    void add_quoted(const std::string& name, const std::string& value);
    void add_list(const std::string& name, const std::string& values);
    void add_number_if(bool condition, const std::string& name, std::uint32_t number);
    /// Of `QUI$_WSDEFAULT` and the two like it, those that are set.
    void add_working_set(const Description& object);
    void print(const Streams& streams) const;

private:
    std::size_t indent_;
    std::vector<std::string> phrases_;
};

/// The words whose bits are set.
struct BitName {
    std::uint32_t mask;
    std::string_view name;
};
std::vector<std::string> names_of_bits(std::uint32_t bits, const std::vector<BitName>& names);

/// Of a time in hundredths of a second, where zero is no limit.
std::string cpu_limit_text(std::uint32_t hundredths);
/// With its stock, if that has another name.
std::string form_text(const std::string& name, const std::string& stock);

/// The keywords of /DEFAULT and of /SEPARATE that a queue's flags stand for.
std::vector<std::string> file_defaults(std::uint32_t flags);
std::vector<std::string> job_separators(std::uint32_t flags);

/// `batch`, `generic printer`, `logical`
std::string queue_kind(const Description& queue);
/// `idle`, `stop pending`: the main state first. A running queue that only passes jobs on has none.
std::vector<std::string> queue_states(const Description& queue);

}  // namespace vms::dcl
