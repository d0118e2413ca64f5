#include "psm/task.h"

#include <psmdef.h>
#include <rmsdef.h>
#include <smbmsgdef.h>

#include "base/messages/messages.h"
#include "base/text/text.h"
#include "caller/guarded.h"
#include "psm/file_printer.h"
#include "psm/pages/banners.h"

namespace vms::symbiont {
namespace {

Document document_for(const Request& request, const Items& items) {
    return {.entry = request.entry,
            .time_queued = items.number<std::int64_t>(SMBMSG$K_TIME_QUEUED),
            .job_name = std::string(trim(items.text(SMBMSG$K_JOB_NAME))),
            .owner = request.submitter.uid,
            .group = request.submitter.gid,
            .width = items.number(SMBMSG$K_FORM_WIDTH),
            .length = items.number(SMBMSG$K_FORM_LENGTH),
            .reruns = request.reruns,
            .is_restarting = items.any_bit(SMBMSG$K_REQUEST_CONTROL, SMBMSG$M_RESTARTING),
            .output_limit = request.output_limit};
}

StandardText message_lines(const std::string& vector) {
    StandardText text{.has_lines = true};
    for (std::size_t at = 0; at + sizeof(Status) <= vector.size(); at += sizeof(Status)) {
        std::uint32_t condition = 0;
        std::memcpy(&condition, &vector[at], sizeof condition);
        if (condition != 0)
            text.records.push_back(find_message(condition).line(message_part::all, at == 0 ? '%' : '-'));
    }
    return text;
}

class Task {
public:
    Task(const Request& request, StreamControl& stream_control, Output& output, Printer& printer)
        : request_(request),
          stream_control_(stream_control),
          items_(stream_control.items()),
          output_(output),
          printer_(printer),
          pipeline_(stream_control, output, printer.position, [this] { begin_page(); }),
          file_(request, stream_control, output, pipeline_) {}

    void run(Status announced) {
        error_ = announced;
        try {
            print();
        } catch (const StreamReset&) {
            (void)stream_control_.end_task();
            return;
        }
        printer_.position = pipeline_.formatter().position();
        const std::optional<Status> stop_condition = stream_control_.end_task();
        wire::SymbiontNotice notice{.code = SMBMSG$K_TASK_COMPLETE,
                                    .pages = page_count_,
                                    .reads = file_.record_count(),
                                    .writes = output_.take_write_count()};
        if (stop_condition) notice.code = SMBMSG$K_STOP_TASK;
        if (stop_condition || !error_.ok()) notice.errors = {stop_condition.value_or(error_)};
        stream_control_.report(notice);
    }

private:
    void print() {
        attempt([this] { print_file(); });
        const bool was_stopped = is_stopped_;
        attempt([this] { print_ending(); });
        if (is_stopped_ && !was_stopped) attempt([this] { print_ending(); });
        const auto ending = is_abnormal()    ? &Device::end_job
                            : is_last_task() ? &Device::complete_job
                                             : &Device::end_task;
        if (!attempt([&] { output_.end_task(ending); })) output_.abandon_job();
    }

    /// Returns whether the work ran to its end.
    bool attempt(const std::function<void()>& work) {
        try {
            work();
            return true;
        } catch (const StreamReset&) {
            throw;
        } catch (const TaskStopped&) {
            is_stopped_ = true;
            pipeline_.recover();
            output_.cancel();
        } catch (...) {
            const Status status = status_of_current_exception("psm$print");
            if (error_.ok()) error_ = status;
            if (pipeline_.is_diverted()) pipeline_.recover();
            pipeline_.formatter().position().control_string = Position::ControlString::none;
        }
        return false;
    }

    void print_file() {
        const std::optional<Checkpoint>& restart = file_.restart();
        output_.begin_task(document_for(request_, items_),
                           restart ? std::optional(restart->device_offset) : std::nullopt);
        or_fail(error_);
        if (separates(SMBMSG$M_FIRST_FILE_OF_JOB) || printer_.job_count == 0) {
            ++printer_.job_count;
            printer_.file_count = 0;
        }
        ++printer_.file_count;
        if (items_.any_bit(SMBMSG$K_REQUEST_CONTROL, SMBMSG$M_PAUSE_COMPLETE) && !stream_control_.has_resumption())
            stream_control_.pause_here();
        const bool is_first = !std::exchange(printer_.has_printed, true);
        run_routine(PSM$K_JOB_SETUP, [&] { return is_first ? first_job_setup() : StandardText(); });
        run_modules(PSM$K_FORM_SETUP, SMBMSG$K_FORM_SETUP_MODULES);
        if (separates(SMBMSG$M_JOB_FLAG | SMBMSG$M_JOB_BURST)) run_banner(PSM$K_JOB_FLAG);
        if (separates(SMBMSG$M_JOB_BURST)) run_banner(PSM$K_JOB_BURST);
        run_modules(PSM$K_FILE_SETUP, SMBMSG$K_FILE_SETUP_MODULES);
        if (separates(SMBMSG$M_FILE_FLAG | SMBMSG$M_FILE_BURST)) run_banner(PSM$K_FILE_FLAG);
        if (separates(SMBMSG$M_FILE_BURST)) run_banner(PSM$K_FILE_BURST);
        run_form_feed(PSM$K_FILE_SETUP_2);
        or_fail(request_.input_status);
        if (request_.input.is_open()) return file_.print();
        require(items_.has(SMBMSG$K_MESSAGE_VECTOR), PSM$_NOFILEID);
    }

    void print_ending() {
        if (items_.has(SMBMSG$K_MESSAGE_VECTOR)) {
            run_routine(PSM$K_FILE_INFORMATION, [&] { return message_lines(items_.text(SMBMSG$K_MESSAGE_VECTOR)); });
        }
        if (!error_.ok()) run_routine(PSM$K_FILE_ERRORS, [&] { return error_text(); });
        if (ends_with(SMBMSG$M_FILE_TRAILER, SMBMSG$M_FILE_TRAILER_ABORT)) run_banner(PSM$K_FILE_TRAILER);
        const bool resets = ends_with(SMBMSG$M_JOB_RESET, SMBMSG$M_JOB_RESET_ABORT);
        attempt([&] {
            run_routine(PSM$K_JOB_RESET,
                        [&] { return StandardText{.modules = resets ? items_.text(SMBMSG$K_JOB_RESET_MODULES) : ""}; });
        });
        if (ends_with(SMBMSG$M_JOB_TRAILER, SMBMSG$M_JOB_TRAILER_ABORT)) run_banner(PSM$K_JOB_TRAILER);
        run_form_feed(PSM$K_JOB_COMPLETION);
        pipeline_.flush();
    }

    StandardText first_job_setup() {
        StandardText text{.modules = items_.text(SMBMSG$K_JOB_RESET_MODULES)};
        if (items_.any_bit(SMBMSG$K_PRINT_CONTROL, SMBMSG$M_NO_INITIAL_FF)) return text;
        // Nobody knows where the paper is, so this form feed is not dropped as needless.
        pipeline_.formatter().position().page_open = pipeline_.formatter().position().page_used = true;
        text.records = {"\f"};
        return text;
    }

    [[nodiscard]] StandardText error_text() const {
        StandardText text{
            {"Error printing " + printable(items_.text(SMBMSG$K_FILE_SPECIFICATION)), message_line(error_)}, true};
        if (error_ == RMS$_FNF && request_.input_status == error_)
            text.records.push_back("-PSM-I-TEXT, " + request_.fate_of_input);
        return text;
    }

    void run_routine(std::uint32_t routine, const std::function<StandardText()>& standard) {
        pipeline_.run_routine(routine, pipeline_.bare_layout(), standard);
    }

    void run_modules(std::uint32_t routine, std::uint16_t item) {
        run_routine(routine, [&] { return StandardText{.modules = items_.text(item)}; });
    }

    void run_form_feed(std::uint32_t routine) {
        run_routine(routine, [] { return StandardText{{"\f"}}; });
    }

    void run_banner(std::uint32_t routine) {
        const int fd = is_replaced(PSM$K_MAIN_INPUT) ? -1 : request_.input.get();
        run_routine(routine, [&] {
            return StandardText{banner_page(routine, {items_, fd, printer_.job_count, printer_.file_count})};
        });
    }

    void begin_page() {
        const bool needs_sheet = printer_.sheet_is_used && items_.any_bit(SMBMSG$K_PRINT_CONTROL, SMBMSG$M_SHEET_FEED);
        if (file_.is_printing()) {
            if (!file_.begin_page(needs_sheet)) return;
        } else if (!is_stopped_ && (needs_sheet || stream_control_.pause_is_asked())) {
            pipeline_.flush();
            stream_control_.pause_here();
        }
        printer_.sheet_is_used = true;
        ++page_count_;
    }

    [[nodiscard]] bool separates(std::uint32_t bits) const { return items_.any_bit(SMBMSG$K_SEPARATION_CONTROL, bits); }
    [[nodiscard]] bool is_abnormal() const { return is_stopped_ || !error_.ok(); }
    [[nodiscard]] bool ends_with(std::uint32_t normally, std::uint32_t abnormally) const {
        return separates(is_abnormal() ? normally | abnormally : normally);
    }
    [[nodiscard]] bool is_last_task() const {
        return separates(SMBMSG$M_LAST_FILE_OF_JOB) &&
               items_.number(SMBMSG$K_FILE_COUNT) >= items_.number(SMBMSG$K_FILE_COPIES) &&
               items_.number(SMBMSG$K_JOB_COUNT) >= items_.number(SMBMSG$K_JOB_COPIES);
    }

    const Request& request_;
    StreamControl& stream_control_;
    const Items& items_;
    Output& output_;
    Printer& printer_;
    Pipeline pipeline_;
    FilePrinter file_;
    Status error_;
    bool is_stopped_ = false;
    std::uint32_t page_count_ = 0;
};

}  // namespace

void run_task(const Request& request, StreamControl& stream_control, Output& output, Printer& printer) {
    if (!request.input_status.ok() && any_is_replaced()) {
        // The program's routines could open the file by name, so they never hear of this task.
        acknowledge_task(request.stream);
        output.abandon_job();
        return stream_control.report({.code = SMBMSG$K_TASK_COMPLETE, .errors = {request.input_status}});
    }
    const Status announced = stream_control.announce(request);
    acknowledge_task(request.stream);
    Task(request, stream_control, output, printer).run(announced);
}

}  // namespace vms::symbiont
