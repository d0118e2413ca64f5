#include "supervisor/pam_session.h"

#include <security/pam_appl.h>

#include <cstdlib>
#include <span>

#include "base/linux/lazy_library.h"
#include "exec/run_files/run_file.h"

namespace vms::jobctl {
namespace {

void* find_in_pam(const char* name) { return find_in_library("libpam.so.0", name); }

struct Libpam {
    VMS_LAZY_FUNCTION(find_in_pam, pam_acct_mgmt);
    VMS_LAZY_FUNCTION(find_in_pam, pam_close_session);
    VMS_LAZY_FUNCTION(find_in_pam, pam_end);
    VMS_LAZY_FUNCTION(find_in_pam, pam_getenvlist);
    VMS_LAZY_FUNCTION(find_in_pam, pam_open_session);
    VMS_LAZY_FUNCTION(find_in_pam, pam_set_item);
    VMS_LAZY_FUNCTION(find_in_pam, pam_start_confdir);
    VMS_LAZY_FUNCTION(find_in_pam, pam_strerror);
};

const Libpam& libpam() {
    static const Libpam library;
    return library;
}

/// Nobody is there to answer a question. The last complaint goes into `said`.
int listen_to_pam(int count, const pam_message** messages, pam_response** answers, void* said) {
    for (const pam_message* message : std::span(messages, count)) {
        if (message->msg_style == PAM_PROMPT_ECHO_ON || message->msg_style == PAM_PROMPT_ECHO_OFF) return PAM_CONV_ERR;
        if (message->msg_style == PAM_ERROR_MSG) *static_cast<std::string*>(said) = message->msg;
    }
    *answers = static_cast<pam_response*>(std::calloc(count, sizeof(pam_response)));
    return PAM_SUCCESS;
}

}  // namespace

PamSession::PamSession(const std::string& login, const std::string& directory) {
    const Libpam& pam = libpam();
    if (pam.pam_start_confdir == nullptr) {
        refusal_ = "PAM is configured, but libpam.so.0 is missing or older than 1.4";
        return;
    }
    const pam_conv conversation{listen_to_pam, &refusal_};
    int& result = last_result_;
    result = pam.pam_start_confdir(pam_service, login.c_str(), &conversation,
                                   directory.empty() ? nullptr : directory.c_str(), &handle_);
    if (result == PAM_SUCCESS) result = pam.pam_set_item(handle_, PAM_TTY, "batch");
    if (result == PAM_SUCCESS) result = pam.pam_acct_mgmt(handle_, 0);
    // As on OpenVMS, an expired password does not stop a batch job.
    if (result == PAM_SUCCESS || result == PAM_NEW_AUTHTOK_REQD) result = pam.pam_open_session(handle_, 0);
    is_open_ = result == PAM_SUCCESS;
    refusal_ = is_open_
                   ? ""
                   : "PAM refuses " + login + ": " + (refusal_.empty() ? pam.pam_strerror(handle_, result) : refusal_);
}

PamSession::~PamSession() {
    if (is_open_) last_result_ = libpam().pam_close_session(handle_, PAM_SILENT);
    if (handle_ != nullptr) libpam().pam_end(handle_, last_result_);
}

std::vector<std::string> PamSession::environment() const {
    std::vector<std::string> entries;
    char** const list = libpam().pam_getenvlist(handle_);
    for (char** entry = list; entry != nullptr && *entry != nullptr; ++entry) {
        entries.emplace_back(*entry);
        std::free(*entry);
    }
    std::free(list);
    return entries;
}

}  // namespace vms::jobctl
