#include "fuzz/properties.h"

#include <algorithm>
#include <stdexcept>

#include "base/files/file_search.h"
#include "base/records/record_text.h"
#include "base/time/time_text.h"
#include "dcl/commands/commands.h"
#include "dcl/language/assignment.h"
#include "dcl/language/command_parser.h"
#include "dcl/language/times.h"
#include "dcl/lexicals/lexicals.h"
#include "dcl/runtime/interpreter.h"

namespace vms::test {
namespace {

using namespace dcl;

template <typename Parse>
bool is_accepted(const Parse& parse) try {
    parse();
    return true;
} catch (const CommandError& error) {
    expect(!error.status.ok() && error.lines.at(0).starts_with('%'), "a refusal has a failure status and a message");
    return false;
}

/// Knows only the lexical functions that touch nothing outside the process.
class ClosedInterpreter : public Interpreter {
public:
    ClosedInterpreter() : Interpreter(builtins) {}

    [[nodiscard]] const Lexical& find_lexical(std::string_view name) const override {
        static const std::vector<Lexical> harmless = string_lexicals();
        const Lexical& lexical = choose_lexical(name);
        if (std::ranges::count(harmless, lexical.name, &Lexical::name) == 0) refuse_unsupported(name);
        return lexical;
    }
};

/// Parses a line as the interpreter does, but carries out no command.
bool check_command(std::string_view input) {
    const LineParts parts = divide_line(input);
    expect(std::string(parts.code).append(parts.tail) == input, "dividing a line loses nothing");
    Source procedure(Source::Origin::file, "", clean_text(input));
    for (std::size_t i = 0; const Record* record = procedure.find(i); ++i) {
        expect(record->partner == no_record || record->partner > i, "a block ends after it begins");
    }
    return is_accepted([&] {
        ClosedInterpreter interpreter;
        interpreter.locals().set("SELF", "'SELF'");
        interpreter.locals().set("A", "Some \"text\"");
        const std::string line = substitute(parts.code, interpreter);
        Scanner scanner(line);
        if (const auto assignment = parse_assignment(scanner))
            return assign(*assignment, interpreter.locals(), interpreter);
        const CommandSpec* spec = command_table().choose(to_upper(scanner.skip_blanks().name()), scanner);
        if (spec == nullptr) refuse(CLI$_IVVERB);
        const Command command = parse_command(*spec, scanner, interpreter);
        const auto needs_words = [](const ParameterSpec& each) {
            return each.required && each.form != Form::rest_of_line;
        };
        expect(std::ssize(command.parameters) >= std::ranges::count_if(spec->parameters, needs_words),
               "required parameters are there");
        expect(std::ranges::none_of(command.parameters, &std::vector<std::string>::empty),
               "no parameter is an empty list");
        for (const Qualifier& given : command.qualifiers) {
            const Takes takes = std::ranges::find(spec->qualifiers, given.name, &QualifierSpec::name)->takes;
            const bool needs_value = !given.negated && (takes == Takes::value || takes == Takes::list);
            expect(!needs_value || !given.values.empty(), "a required value is there");
        }
    });
}

bool check_file_spec(std::string_view input) {
    const FileTranslator translate = without_attributes([](std::string_view name) -> std::vector<std::string> {
        if (name == "LIST") return {"ROOT:[A]", "LIST:"};
        return name == "ROOT" ? std::vector<std::string>{"DKA0:[NOWHERE.]"} : std::vector<std::string>();
    });
    const Result<FileSpec> fields = parse_file_spec(input);
    // On any other device, an ellipsis could search the machine's whole disk.
    const bool is_on_own_device = fields.ok() && (fields->device == "LIST:" || fields->device == "ROOT:");
    if (is_on_own_device || input.find("...") == std::string_view::npos) {
        const Result<ParsedName> full = parse_name(input, {"ROOT:[B].LIS"}, translate);
        expect(full.ok() || !full.status().ok(), "a refusal has a failure status");
    }
    if (!fields.ok()) return false;
    expect(fields->node + fields->device + fields->directory + fields->name + fields->type + fields->version == input,
           "the fields make up the specification");
    return true;
}

bool check_time(std::string_view input) {
    const SystemTime now = *parse_time("29-FEB-2024 12:34:56.78", {});
    const auto in_hundredths = [](Ticks ticks) { return ticks - ticks % ticks_per_hundredth; };
    (void)parse_time(input, now);
    const bool is_delta = is_accepted([&] {
        const Ticks length = parse_delta_time(input);
        const std::string text = typed_delta_text(length);
        expect(
            is_accepted([&] { expect(parse_delta_time(text) == in_hundredths(length), "a delta survives its text"); }),
            "a delta's text is one");
    });
    const bool is_time = is_accepted([&] {
        const SystemTime time = parse_date_time(input, now);
        expect(or_fail(parse_time(time_text(time), now)).ticks == in_hundredths(time.ticks), "$BINTIM agrees");
        expect(parse_date_time(time_text(time), now).ticks == in_hundredths(time.ticks), "a time survives its text");
    });
    return is_delta || is_time;
}

}  // namespace

const std::vector<Property>& parser_properties() {
    static const std::vector<Property> properties{
        {"command",
         check_command,
         {R"x(SUBMIT/AFTER="+1:00"/PARAM=(A,"b ''A'",&A)/LOG=./x.log J,[.K]L/DELETE ! go)x",
          "INIT/QUEUE/SEPARATE=(FLAG,RESET=(A,B)) Q",
          R"x(X[0,8] = F$LENGTH(F$FAO("!3(4UL)!AS", 1, 2, 3, A)) * -%X1F .AND. .NOT. 2)x",
          "DELETE /tmp/queue/form, 'SELF'", R"x(AB*C :== 'F$ELEMENT(1, " ", F$EDIT(A, "TRIM"))' -)x",
          "STOP/QUEUE/REQUEUE=Q/ENTRY=(1,2)", "$ IF A\n$ THEN\n$ L: SUBROUTINE\n$ ELSE\n$ DECK\n$ EOD\n$ ENDIF"}},
        {"file_spec",
         check_file_spec,
         {"DKA0:[A.B]NAME.TYPE;3", "LIST:[.X...]*.%;*", "NODE::ROOT:<-.A>B^.C^_D.E.-1", "[A.][000000]^20.;",
          "/nowhere/a.b;2", "../x"}},
        {"time",
         check_time,
         {"31-DEC-2030:17:30:01.25", "TOMORROW+2-03:04", "-1-", "15-::30", "9999-23:59:59.99",
          "17-NOV-1858 0:0:1-:0:1"}},
    };
    return properties;
}

}  // namespace vms::test
