#include <fmt/core.h>
#include <opcdef.h>
#include <starlet.h>

#include "base/time/time_text.h"
#include "common/call_arguments.h"
#include "dcl/commands/commands.h"
#include "dcl/files/default_directory.h"
#include "dcl/files/file_names.h"
#include "dcl/runtime/interpreter.h"
#include "dcl/system/system_facts.h"
#include "wire/bytes.h"

// What login procedures and the first lines of jobs say about their surroundings.

namespace vms::dcl {
namespace {

Completion request(Interpreter& /*interpreter*/, const Command& command) {
    const opcdef header{.opc$b_ms_type = OPC$_RQ_RQST};
    const std::string message =
        std::string(wire::bytes_of(header), 0, offsetof(opcdef, opc$l_ms_text)) + command.word(0);
    auto argument = describe(message);
    return {sys$sndopr(&argument, 0)};
}

Completion show_process(Interpreter& interpreter, const Command& command) {
    const auto fact = [](const char* item) {
        const Result<Value> value = process_fact(item);
        if (!value.ok()) refuse(value.status());
        return value->string();
    };
    const Result<Value> node = system_fact("NODENAME", "");
    Streams& streams = interpreter.streams();
    const Streams::Redirection redirection = redirect_output(streams, command);
    for (const std::string& line :
         {std::string(),
          fmt::format("{}   User: {:<16} Process ID:   {}", *format_time(to_local(Instant::now())), fact("USERNAME"),
                      fact("PID")),
          fmt::format("{:26}Node: {:<16} Process name: \"{}\"", "", node.ok() ? node->string() : "", fact("PRCNAM")),
          std::string(), "Terminal:           " + fact("TERMINAL"), "User Identifier:    " + fact("UIC"),
          "Base priority:      " + fact("PRIB"), "Default file spec:  " + default_directory()}) {
        streams.print(line);
    }
    return {utility_success};
}

/// Only a warning, as it is in a batch job on OpenVMS, since an error in a login procedure would end every job.
Completion set_terminal(Interpreter& /*interpreter*/, const Command& /*command*/) {
    const Status status = with_severity(SS$_UNSUPPORTED, STS$K_WARNING);
    throw CommandError{inhibited(status),
                       {first_message(status), "-DCL-I-TEXT, SET TERMINAL changes nothing; use stty"}};
}

std::vector<QualifierSpec> terminal_qualifiers() {
    std::vector<QualifierSpec> qualifiers;
    for (const char* name : {"ANSI_CRT",    "APPLICATION_KEYPAD",
                             "BROADCAST",   "DEC_CRT",
                             "DEVICE_TYPE", "ECHO",
                             "EIGHT_BIT",   "FORM",
                             "HOSTSYNC",    "INQUIRE",
                             "INSERT",      "LINE_EDITING",
                             "LOWERCASE",   "NUMERIC_KEYPAD",
                             "OVERSTRIKE",  "PAGE",
                             "PASTHRU",     "PERMANENT",
                             "SPEED",       "TAB",
                             "TTSYNC",      "TYPE_AHEAD",
                             "WIDTH",       "WRAP"}) {
        qualifiers.push_back(negatable(name, Takes::optional_list).about("Ignored."));
    }
    return qualifiers;
}

}  // namespace

std::vector<CommandSpec> session_commands() {
    return {
        {"REQUEST",
         request,
         "Writes a message to the operator log.",
         {{Form::word}},
         {valued("TO", Takes::list).about("Ignored: there is one log."), absent("REPLY")}},
        {"SHOW PROCESS",
         show_process,
         "Shows who and where this process is.",
         {},
         with_absent({output_qualifier},
                     "ACCOUNTING ALL CONTINUOUS IDENTIFICATION MEMORY PRIVILEGES QUOTAS RIGHTS SUBPROCESSES")},
        {.name = "SET TERMINAL",
         .handler = set_terminal,
         .summary = "Changes nothing, and gives a warning.",
         .parameters = {optional(Form::word)},
         .qualifiers = terminal_qualifiers(),
         .support = Support::partial,
         .note = "It changes nothing, and gives a warning."},
    };
}

}  // namespace vms::dcl
