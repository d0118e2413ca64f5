// Units that are not files: the standard streams, and mailboxes.

#include <efndef.h>
#include <iodef.h>
#include <iosbdef.h>
#include <unistd.h>

#include "base/files/file_spec.h"
#include "caller/lent_string.h"
#include "fortran/records.h"
#include "generated/routines/sys/io.h"
#include "io/channels.h"
#include "io/device_names.h"
#include "names/file_names.h"
#include "rms/record_file.h"

namespace vms::fortran {
namespace {

/// The stream whose last line was left without its end, for an answer or for more text.
std::FILE* unfinished = nullptr;

void finish_line() {
    if (std::FILE* stream = std::exchange(unfinished, nullptr)) std::fputc('\n', stream);
}

class Terminal : public Records {
public:
    Terminal(std::FILE* output, std::string carriage_control)
        : output_(output), carriage_control_(std::move(carriage_control)) {}

    std::optional<std::string> get() override {
        std::fflush(output_);
        std::fflush(stdout);
        std::optional<std::string> line = input_.get();
        // At a terminal, the user's Return has ended the prompt's line.
        if (isatty(STDIN_FILENO) != 0) unfinished = nullptr;
        finish_line();
        return line;
    }

    void put(std::string record, bool is_prompt) override {
        constexpr std::string_view controls(" 01+$\0", 6);
        char control = carriage_control_ == "NONE" ? '\0' : ' ';
        if (carriage_control_ == "FORTRAN" && !record.empty() && controls.find(record[0]) != std::string_view::npos) {
            control = record[0];
            record.erase(0, 1);
        }
        if (output_ != stdout) std::fflush(stdout);
        if ((control != '+' && control != '\0') || unfinished != output_) finish_line();
        if (control == '0' || control == '1') record.insert(0, 1, control == '0' ? '\n' : '\f');
        unfinished = is_prompt || control == '$' || control == '\0' ? output_ : nullptr;
        if (unfinished == nullptr) record += '\n';
        require_io(std::fwrite(record.data(), 1, record.size(), output_) == record.size(), FOR$_ERRDURWRI);
        if (unfinished != nullptr) flush();
    }

    void flush() override { require_io(std::fflush(output_) == 0, FOR$_ERRDURWRI); }

    std::string close() override {
        if (carriage_control_ != "NONE") finish_line();
        return {};
    }

private:
    RecordFile input_{stdin};
    std::FILE* output_;
    std::string carriage_control_;
};

class Mailbox : public Records {
public:
    explicit Mailbox(const std::string& name);
    ~Mailbox() override;
    Mailbox(const Mailbox&) = delete;
    Mailbox& operator=(const Mailbox&) = delete;

    std::optional<std::string> get() override {
        std::string message(UINT16_MAX, '\0');
        const _iosb result = transfer(IO$_READVBLK, message);
        if (result.iosb$w_status == SS$_ENDOFFILE) return std::nullopt;
        or_fail(result.iosb$w_status);
        return message.substr(0, result.iosb$w_bcnt);
    }

    void put(std::string record, bool /*is_prompt*/) override {
        or_fail(transfer(IO$_WRITEVBLK | IO$M_NOW, record).iosb$w_status);
    }

    void end_file() override {
        std::string nothing;
        or_fail(transfer(IO$_WRITEOF | IO$M_NOW, nothing).iosb$w_status);
    }

private:
    [[nodiscard]] _iosb transfer(int function, std::string& buffer) const {
        _iosb result{};
        or_fail(routines::sys_qiow(EFN$C_ENF, channel_, function, Address::of(&result), {}, 0,
                                   Address::of(buffer.data()).value(), buffer.size(), 0, 0, 0, 0));
        return result;
    }

    std::uint16_t channel_ = 0;
};

Mailbox::Mailbox(const std::string& name) {
    const LentString lent(name);
    or_fail(routines::sys_assign(lent.descriptor(), Address::of(&channel_), 0, {}, 0));
}

Mailbox::~Mailbox() try { deassign_channel(channel_); } catch (const Failure&) {
    return;  // The program has deassigned it.
}

}  // namespace

std::unique_ptr<Records> open_terminal(Connection& connection) {
    const Result<std::string> path = find_file(connection.name, connection.default_name, translate_for_open);
    if (!path.ok()) return nullptr;
    const std::optional<int> fd = standard_descriptor(*path);
    if (!fd && (*path != "/dev/tty" || isatty(STDIN_FILENO) == 0 || isatty(STDOUT_FILENO) == 0)) return nullptr;
    if (connection.carriage_control.empty()) connection.carriage_control = "FORTRAN";
    return std::make_unique<Terminal>(fd == STDERR_FILENO ? stderr : stdout, connection.carriage_control);
}

std::unique_ptr<Records> open_mailbox(Connection& connection) {
    try {
        if (find_device(connection.name).kind != DeviceAddress::Kind::mailbox) return nullptr;
    } catch (const Failure&) {
        return nullptr;
    }
    if (connection.carriage_control.empty()) connection.carriage_control = "FORTRAN";
    return std::make_unique<Mailbox>(connection.name);
}

}  // namespace vms::fortran
