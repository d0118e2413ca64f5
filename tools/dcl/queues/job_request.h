#pragma once

#include <jbcmsgdef.h>
#include <sjcdef.h>

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/time/time.h"
#include "dcl/files/streams.h"
#include "dcl/language/command.h"

namespace vms::dcl {

/// A call of `$SNDJBC`, built an item at a time.
class JobRequest {
public:
    struct Reply {
        Status status;            ///< The service's if that is a failure, else the I/O status block's.
        std::uint32_t entry = 0;  ///< Of a job that has been created.
        std::string text;         ///< The state of a job that has been closed.
    };

    explicit JobRequest(std::uint16_t function) : function_(function) {}

    JobRequest& add(std::uint16_t code, std::string_view text = {});
    JobRequest& add_number(std::uint16_t code, std::uint32_t number);
    JobRequest& add_time(std::uint16_t code, SystemTime time);
    [[nodiscard]] bool has(std::uint16_t code) const;

    [[nodiscard]] Reply send() const;
    /// Sends it as the whole of a command's work, and reports any status but plain success.
    [[nodiscard]] Completion carry_out(const Streams& streams) const;

private:
    struct Item {
        std::uint16_t code;
        std::string value;
    };

    std::uint16_t function_;
    std::vector<Item> items_;
};

/// Tells the controller which of the job's files is about to run, counted from 1.
void announce_job_file(std::uint32_t number);

/// Stores what BATCH$RESTART will be if the job runs again.
Status checkpoint_job(std::string_view value);

}  // namespace vms::dcl
