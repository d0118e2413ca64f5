#pragma once

#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "base/instance.h"
#include "exec/event_loop.h"
#include "wire/identity.h"

namespace vms::jobctl {

/// The only writer of the job, group and system logical name tables.
class NameService {
public:
    using Definitions = std::map<std::string, std::vector<std::string>>;

    /// `configured` names go into the system table.
    NameService(EventLoop& loop, const Instance& instance, const Definitions& configured);
    ~NameService();

    /// Answers the body of a `wire::Service::logical_names` request.
    std::string handle(const wire::Caller& caller, std::string_view request);

    [[nodiscard]] std::vector<std::string> translate_system_name(std::string_view name) const;

private:
    class Tables;
    std::unique_ptr<Tables> tables_;
};

}  // namespace vms::jobctl
