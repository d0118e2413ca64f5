#include "base/messages/messages.h"

#include <jbcmsgdef.h>
#include <shrdef.h>
#include <sys/wait.h>

#include "base/messages/exit_status.h"
#include "support/test.h"

namespace vms::test {
namespace {

TEST(a_message_has_facility_severity_name_and_text) {
    CHECK_EQUAL("%RMS-E-FNF, file not found", message_line(0x00018292));
    CHECK_EQUAL("%SYSTEM-S-NORMAL, normal successful completion", message_line(SS$_NORMAL));
    CHECK_EQUAL("%JBC-E-NOSUCHQUE, no such queue", message_line(JBC$_NOSUCHQUE | STS$M_INHIB_MSG));
}

TEST(the_severity_letter_comes_from_the_value) {
    for (std::uint32_t severity = 0; severity < 8; ++severity) {
        CHECK_EQUAL(std::string("%JBC-") + "WSEIF???"[severity] + "-NORMAL, normal successful completion",
                    message_line(0x00040000 + severity));
    }
}

TEST(system_and_shared_messages_take_the_facility_of_the_value) {
    CHECK_EQUAL("%JBC-F-BADPARAM, bad parameter value", message_line(0x00040014));
    CHECK_EQUAL("%JBC-E-NOTDELETED, error deleting !AS", message_line(0x0004137A));
    CHECK_EQUAL("%DELETE-E-NOTDELETED, error deleting !AS", message_line(0x0093137A));
    CHECK_EQUAL("%JBC-W-BADVALUE, '!AS' is an invalid queue name", message_line(0x00040000 | SHR$_BADQNAME));
}

TEST(an_unknown_value_is_shown_as_a_number) {
    CHECK_EQUAL("%NONAME-W-NOMSG, Message number 00000000", message_line(0));
    CHECK_EQUAL("%NONAME-F-NOMSG, Message number 00000004", message_line(4));
    CHECK_EQUAL("%NONAME-E-NOMSG, Message number 0FFF8002", message_line(0x0FFF8002));
    CHECK_EQUAL("%JBC-E-NOMSG, Message number 0004FFF2", message_line(0x0004FFF2));
    CHECK(!find_message(0x0004FFF2).found);
}

TEST(a_value_without_a_text_still_has_its_name) {
    CHECK_EQUAL("%JBC-F-NULL1, Message number 0004829C", message_line(JBC$_NULL1));
}

TEST(a_linux_exit_code_has_a_message) {
    CHECK_EQUAL("%C-E-EXITCODE, program exited with code 3", message_line(status_from_wait(W_EXITCODE(3, 0))));
}

TEST(flags_choose_the_parts_of_the_line) {
    const Message message = find_message(SS$_ABORT);
    CHECK_EQUAL("abort", message.line(1));
    CHECK_EQUAL("%ABORT, abort", message.line(3));
    CHECK_EQUAL("%F", message.line(4));
    CHECK_EQUAL("-SYSTEM-ABORT", message.line(10, '-'));
}

}  // namespace
}  // namespace vms::test
