#pragma once

#include <string>
#include <vector>

struct pam_handle;

namespace vms::jobctl {

/// PAM's account and session steps for one job. What they set holds for this process and its children for good.
class PamSession {
public:
    /// `directory` is "" for the machine's own configuration.
    PamSession(const std::string& login, const std::string& directory);
    PamSession(const PamSession&) = delete;
    PamSession& operator=(const PamSession&) = delete;
    ~PamSession();

    /// Why the job may not run, or "".
    [[nodiscard]] const std::string& refusal() const { return refusal_; }
    /// `NAME=value` entries.
    [[nodiscard]] std::vector<std::string> environment() const;

private:
    pam_handle* handle_ = nullptr;
    bool is_open_ = false;
    int last_result_ = 0;
    std::string refusal_;
};

}  // namespace vms::jobctl
