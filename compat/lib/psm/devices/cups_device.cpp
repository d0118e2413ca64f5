#include <cups/cups.h>
#include <rmsdef.h>

#include <array>

#include "base/linux/io.h"
#include "base/linux/lazy_library.h"
#include "base/linux/passwd.h"
#include "base/status/status.h"
#include "base/text/text.h"
#include "psm/devices/spool.h"

namespace vms::symbiont {
namespace {

void* load(const char* name) {
    // libvms is in every program, and few of them print, so it does not link libcups.
    void* const function = find_in_library("libcups.so.2", name);
    if (function == nullptr) throw BadTarget{"CUPS queues need libcups.so.2 (Debian's libcups2)"};
    return function;
}

struct Cups {
    VMS_LAZY_FUNCTION(load, cupsCancelJob2);
    VMS_LAZY_FUNCTION(load, cupsCreateJob);
    VMS_LAZY_FUNCTION(load, cupsEncryption);
    VMS_LAZY_FUNCTION(load, cupsGetResponse);
    VMS_LAZY_FUNCTION(load, cupsLastError);
    VMS_LAZY_FUNCTION(load, cupsLastErrorString);
    VMS_LAZY_FUNCTION(load, cupsServer);
    VMS_LAZY_FUNCTION(load, cupsSetServer);
    VMS_LAZY_FUNCTION(load, cupsSetUser);
    VMS_LAZY_FUNCTION(load, cupsStartDocument);
    VMS_LAZY_FUNCTION(load, cupsWriteRequestData);
    VMS_LAZY_FUNCTION(load, httpClose);
    VMS_LAZY_FUNCTION(load, httpConnect2);
    VMS_LAZY_FUNCTION(load, httpSetTimeout);
    VMS_LAZY_FUNCTION(load, httpUpdate);
    VMS_LAZY_FUNCTION(load, httpWait);
    VMS_LAZY_FUNCTION(load, ippDelete);
    VMS_LAZY_FUNCTION(load, ippGetStatusCode);
    VMS_LAZY_FUNCTION(load, ippPort);
};

constexpr int connect_limit_ms = 3000;
constexpr double stop_check_seconds = 1;

/// Any other refusal is about the queue, and would fail every job behind this one too.
bool is_jobs_own_fault(ipp_status_t status) {
    // libcups turns HTTP's "too large" into the second.
    return status == IPP_STATUS_ERROR_REQUEST_ENTITY || status == IPP_STATUS_ERROR_REQUEST_VALUE ||
           status == IPP_STATUS_ERROR_DOCUMENT_FORMAT_NOT_SUPPORTED ||
           status == IPP_STATUS_ERROR_DOCUMENT_FORMAT_ERROR || status == IPP_STATUS_ERROR_DOCUMENT_UNPRINTABLE;
}

std::string login_of(uid_t uid) {
    return find_passwd_entry(uid).value_or(PasswdEntry{.login = std::to_string(uid)}).login;
}

/// Each job becomes a CUPS job of the submitter's. It counts as printed once the CUPS server has it.
class CupsDevice final : public SpoolingDevice {
public:
    CupsDevice(const std::string& destination, Rendering rendering, const std::string& queue, DeviceWaits& waits)
        : SpoolingDevice(spool_directory(), rendering, queue, waits),
          printer_(destination.substr(0, destination.find('@'))) {
        // libcups keeps its settings for each thread, and a stream has its own.
        cups_.cupsSetServer(printer_ == destination ? nullptr : destination.substr(printer_.size() + 1).c_str());
    }

    /// Nothing is on paper before the job is complete, so there is no page to restart from.
    std::optional<std::uint64_t> secure() override { return std::nullopt; }
    void cancel_task() override { truncate(job_.finished_length); }
    void abandon_job() noexcept override { job_.finished_length == 0 ? discard() : cancel_task(); }

private:
    struct Refusal {
        ipp_status_t status;
        std::string reason;
    };

    void publish() override {
        const bool is_drawn = rendering_ == Rendering::pdf && !job_.is_passall;
        const UniqueFd pdf = is_drawn ? create(path_ + ".pdf") : UniqueFd();
        if (is_drawn) {
            unlink((path_ + ".pdf").c_str());
            render_pdf(pdf.get());
        }
        const char* const format = is_drawn                       ? "application/pdf"
                                   : rendering_ == Rendering::pdf ? CUPS_FORMAT_AUTO
                                                                  : CUPS_FORMAT_RAW;
        int failures = 0;
        while (const std::optional<std::string> trouble = submit(is_drawn ? pdf.get() : file_.get(), format)) {
            waits_.retry_later("CUPS queue " + printer_ + ": " + *trouble, failures);
        }
        waits_.flow();
    }

    /// Returns what went wrong, if trying again may help.
    std::optional<std::string> submit(int file, const char* format) {
        cups_.cupsSetUser(login_of(job_.document.owner).c_str());
        const std::unique_ptr<http_t, decltype(cups_.httpClose)> server(
            cups_.httpConnect2(cups_.cupsServer(), cups_.ippPort(), nullptr, AF_UNSPEC, cups_.cupsEncryption(), 1,
                               connect_limit_ms, nullptr),
            cups_.httpClose);
        if (!server) return std::string("cannot connect to ") + cups_.cupsServer();
        const auto goes_on = [](http_t* /*server*/, void* waits) {
            return static_cast<DeviceWaits*>(waits)->must_stop() ? 0 : 1;
        };
        cups_.httpSetTimeout(server.get(), stop_check_seconds, goes_on, &waits_);

        std::string name = "fit-to-page";
        std::string value = "true";
        cups_option_t option{name.data(), value.data()};
        const int option_count = file == file_.get() ? 0 : 1;
        const std::string title = safe_file_name(job_.document.job_name);
        const int job = cups_.cupsCreateJob(server.get(), printer_.c_str(), title.c_str(), option_count, &option);
        const std::optional<Refusal> refusal =
            job != 0 ? send_document(server.get(), job, title, file, format) : last_refusal();
        if (!refusal) return std::nullopt;
        if (job != 0) cups_.cupsCancelJob2(server.get(), printer_.c_str(), job, 0);
        if (is_jobs_own_fault(refusal->status)) {
            tell_controllers_log("CUPS queue " + printer_ + " refused " + title + ": " + refusal->reason);
            fail(SS$_REJECT);
        }
        return refusal->reason;
    }

    /// When no answer comes, libcups still has the success of the request before.
    [[nodiscard]] Refusal last_refusal() const {
        const ipp_status_t status = cups_.cupsLastError();
        const char* const text = cups_.cupsLastErrorString();
        return {status, status > IPP_STATUS_OK_CONFLICTING && text != nullptr ? text : "the connection was lost"};
    }

    /// A server that has had too much says so and hangs up, which can fail a write before libcups has looked.
    Refusal refusal_of_write(http_t* server, http_status_t status) const {
        for (int tries = 0; tries < 3 && status < HTTP_STATUS_BAD_REQUEST && cups_.httpWait(server, 100) != 0; ++tries)
            status = cups_.httpUpdate(server);
        if (status == HTTP_STATUS_REQUEST_TOO_LARGE) return {IPP_STATUS_ERROR_REQUEST_ENTITY, "it is too large"};
        if (status == HTTP_STATUS_OK) cups_.ippDelete(cups_.cupsGetResponse(server, resource().c_str()));
        return last_refusal();
    }

    std::optional<Refusal> send_document(http_t* server, int job, const std::string& title, int file,
                                         const char* format) const {
        http_status_t status = cups_.cupsStartDocument(server, printer_.c_str(), job, title.c_str(), format, 1);
        std::string chunk(1 << 16, '\0');
        for (off_t offset = 0; status == HTTP_STATUS_CONTINUE;) {
            const ssize_t count = pread(file, chunk.data(), chunk.size(), offset);
            require(count >= 0, RMS$_RER);
            if (count == 0) break;
            status = cups_.cupsWriteRequestData(server, chunk.data(), count);
            offset += count;
        }
        if (status != HTTP_STATUS_CONTINUE) return refusal_of_write(server, status);
        const std::unique_ptr<ipp_t, decltype(cups_.ippDelete)> answer(
            cups_.cupsGetResponse(server, resource().c_str()), cups_.ippDelete);
        if (answer && cups_.ippGetStatusCode(answer.get()) <= IPP_STATUS_OK_CONFLICTING) return std::nullopt;
        return last_refusal();
    }

    [[nodiscard]] std::string resource() const { return "/printers/" + printer_; }

    Cups cups_;
    std::string printer_;
};

}  // namespace

std::unique_ptr<Device> open_cups(const std::string& destination, Rendering rendering, const std::string& queue,
                                  DeviceWaits& waits) {
    return std::make_unique<CupsDevice>(destination, rendering, queue, waits);
}

}  // namespace vms::symbiont
