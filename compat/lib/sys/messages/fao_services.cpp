#include "sys/messages/fao_services.h"

#include <functional>

#include "base/messages/fao.h"
#include "caller/layouts.h"
#include "caller/strings.h"
#include "generated/routines/sys/messages.h"

namespace vms {
namespace {

class CallerArguments : public FaoArguments {
public:
    explicit CallerArguments(std::function<Address(std::size_t)> slot) : slot_(std::move(slot)) {}

    std::uint64_t number(std::size_t index) override {
        const std::uintptr_t value = slot_(index).value();
        return caller_pointer_size() == sizeof(std::int32_t) ? static_cast<std::int32_t>(value) : value;
    }

    std::uint64_t indirect_number(std::size_t index, std::size_t size) override {
        std::uint64_t value = 0;
        slot_(index).read_into(&value, size);
        return value;
    }

    std::string string(std::size_t index, StringForm form) override {
        const Address at = slot_(index);
        if (form == StringForm::descriptor) return read_string(at);
        if (form == StringForm::counted) return (at + 1).read_bytes(at.read<std::uint8_t>());
        std::string text;
        while (text.size() <= max_fao_length) {
            const char next = (at + text.size()).read<char>();
            if (next == '\0') break;
            text += next;
        }
        return text;
    }

    std::string characters(std::size_t index, std::size_t length) override { return slot_(index).read_bytes(length); }

    SystemTime time(std::size_t index) override { return time_or_now(slot_(index)); }

private:
    std::function<Address(std::size_t)> slot_;
};

Status deliver(Result<std::string> text, Address length, Address buffer) {
    return write_string(buffer, or_fail(std::move(text)), length) ? SS$_NORMAL : SS$_BUFFEROVF;
}

}  // namespace

Result<std::string> format_arguments(std::string_view control, Arguments arguments) {
    CallerArguments source([&](std::size_t index) {
        require(index < arguments.size(), SS$_INSFARG);
        return Address(arguments[index]);
    });
    return format_fao(control, source);
}

Result<std::string> format_list(std::string_view control, Address list) {
    CallerArguments source([&](std::size_t index) { return read_pointer(list + index * caller_pointer_size()); });
    return format_fao(control, source);
}

SystemTime time_or_now(Address time) { return time ? time.read<SystemTime>() : to_local(Instant::now()); }

namespace routines {

Status sys_fao(Arguments arguments) {
    require(arguments.size() >= 3, SS$_INSFARG);
    const std::string control = read_string(Address(arguments[0]));
    return deliver(format_arguments(control, arguments.subspan(3)), Address(arguments[1]), Address(arguments[2]));
}

Status sys_faol(Address ctrstr, Address outlen, Address outbuf, Address prmlst) {
    return deliver(format_list(read_string(ctrstr), prmlst), outlen, outbuf);
}

}  // namespace routines
}  // namespace vms
