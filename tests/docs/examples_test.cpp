// Runs the commands of each page, in order, beside the files that the page speaks of.

#include <filesystem>
#include <regex>

#include "base/linux/io.h"
#include "docs/manual.h"
#include "support/vms_files.h"

namespace vms::test {
namespace {

namespace fs = std::filesystem;

/// Numbers and months vary from run to run, and `...` stands for anything.
std::regex pattern_of(const std::string& shown) {
    std::string pattern = std::regex_replace(shown, std::regex(R"([\^$\\.*+?()\[\]{}|])"), R"(\$&)");
    pattern = std::regex_replace(pattern, std::regex(R"(\\\.\\\.\\\.)"), ".*");
    pattern = std::regex_replace(pattern, std::regex("%X[0-9A-F]+"), R"(%X\w+)");
    pattern = std::regex_replace(pattern, std::regex("-[A-Z]{3}-"), "-...-");
    return std::regex(std::regex_replace(pattern, std::regex(" *[0-9]+"), R"( *\d+)"));
}

class PageScript {
public:
    void add(const Example& example) {
        if (example.language == "cfg") script_ += here_document("cat >\"$VMS_ROOT/jobctl.cfg\"", example.text());
        if (example.language == "text") shown_.insert(shown_.end(), example.lines.begin(), example.lines.end());
        if (!example.language.empty()) return;
        if (example.lines[0].starts_with("$ ")) return add_dcl(example);
        // These build the project or change the machine. The install suite does what they do in a place of its own.
        for (const std::string& line : example.lines) {
            if (!std::regex_search(line, std::regex("^(\\./dev|sudo|export PATH=|cmake) ?"))) script_ += line + '\n';
        }
    }

    void run_and_check() const {
        CHECK(!script_.empty());
        write_file("page.sh", script_);
        const std::vector<std::string> printed = split(output_of({"bash", "-eo", "pipefail", "page.sh"}), '\n');
        for (const std::string& line : shown_) {
            const std::regex pattern = pattern_of(line);
            const auto matches = [&](const std::string& each) { return std::regex_match(each, pattern); };
            CPPUNIT_ASSERT_MESSAGE(line + "\nis not in:\n" + join(printed, "\n"),
                                   std::ranges::any_of(printed, matches));
        }
    }

private:
    static std::string here_document(const std::string& command, const std::string& text) {
        return command + " <<'END_OF_EXAMPLE'\n" + text + "END_OF_EXAMPLE\n";
    }

    /// Among the commands are their data lines, and the messages that they print.
    void add_dcl(const Example& example) {
        std::string procedure = "$ ON WARNING THEN EXIT\n";
        bool fails = false;
        for (const std::string& line : example.lines) {
            const bool is_message = line.starts_with("Job ") || line.starts_with('%') || line.starts_with('-');
            fails |= std::regex_search(line, std::regex("^%\\w+-[WEF]-"));
            is_message ? shown_.push_back(line) : void(procedure += line + '\n');
        }
        script_ += here_document("cat >example.com", procedure) + (fails ? "! " : "") + "dcl example.com\n";
    }

    std::string script_;
    std::vector<std::string> shown_;
};

/// A page's directories under `/srv`, `/backup` and `/tmp` become ones in the test's own.
void run_page(const std::string& page) {
    const std::string own_place = "$1" + environment_value("HOME") + "/$2/";
    fs::create_directory_symlink(source_path("samples"), "samples");
    for (const char* directory : {"srv/reports", "srv/pay", "backup", "tmp"}) fs::create_directories(directory);
    PageScript script;
    for (Example& example : examples_in(page)) {
        for (std::string& line : example.lines) {
            line = std::regex_replace(line, std::regex("([ :\"=])/(srv|backup|tmp)/"), own_place);
        }
        script.add(example);
    }
    script.run_and_check();
}

void copy_sample(const std::string& sample, const std::string& name) {
    write_file(name, contents_of(source_path("samples/" + sample)));
}

void write_message_file(const std::string& name) {
    write_file(name, ".FACILITY PAY,1\n.SEVERITY ERROR\nLATE <late>\n.END\n");
}

TEST(theReadme) { run_page("README.md"); }

TEST(thePortingGuide) {
    fs::create_directory("old");
    for (const auto& [sample, name] : {std::pair{"submit.c", "SUBMIT.C;4"}, {"payroll.com", "PAYROLL.COM;2"}}) {
        write_file(std::string("old/") + name, variable_file(contents_of(source_path("samples/batch/") + sample)));
    }
    run_page("docs/porting.md");
}

TEST(thePageOnFilesFromVms) {
    fs::create_directory("old");
    write_file("old/PAYROLL.LOG", print_file("$ EXIT\n"));
    write_file("old/PAYROLL.COM", variable_file("$ EXIT\n"));
    write_file("LEDGER.LIS", variable_file("1LEDGER\n"));
    write_file("CARDS.TXT", std::string(160, 'x'));
    write_file("RATES.DAT", variable_record({"\0\1", 2}));
    run_page("docs/vmsconvert.md");
}

TEST(theCPage) {
    copy_sample("batch/submit.c", "payroll.c");
    write_message_file("paymsg.msg");
    write_file("support.c", "support() {}\n");
    output_of({"sh", "-c", "vmscc -c support.c && ar rc support.olb support.o"});
    run_page("docs/vmscc.md");
}

TEST(theFortranPage) {
    copy_sample("fortran/runjob.for", "runjob.for");
    copy_sample("fortran/itemlist.for", "itemlist.for");
    write_message_file("runmsg.msg");
    write_file("support.c", "support() {}\n");
    run_page("docs/fortran.md");
}

TEST(theCobolPage) {
    copy_sample("cobol/runjob.cob", "runjob.cob");
    write_message_file("runmsg.msg");
    write_file("support.cob",
               "IDENTIFICATION DIVISION.\nPROGRAM-ID. SUPPORT.\nPROCEDURE DIVISION.\nA.\n    EXIT PROGRAM.\n");
    run_page("docs/cobol.md");
}

TEST(theDclPage) {
    write_file("nightly.com", "$ EXIT\n");
    copy_sample("batch/payroll.com", "payroll.com");
    run_page("docs/dcl.md");
    CHECK_EQUAL("3\n20\n", contents_of("tmp/Sorted.txt"));
}

TEST(thePrintingPage) {
    write_file("payroll.lis", "wages\n");
    write_file("ledger.lis", "1LEDGER\n");
    run_page("docs/printing.md");
}

TEST(theSymbiontPage) {
    write_file("wages.lis", "wages\n");
    output_of({"jobctl", "start"});
    run_page("docs/symbionts.md");
}

TEST(theOperatorsGuide) { run_page("docs/jobctl.md"); }

TEST(theConfigurationReference) { run_page("docs/configuration.md"); }

TEST(thePageOnMoving) { run_page("docs/moving.md"); }

TEST(theReliabilityPage) {
    output_of({"jobctl", "start"});
    run_page("docs/reliability.md");
}

TEST(theQueuesPage) {
    write_file("runjob.c", example_with("docs/queues.md", "SJC$_ENTER_FILE"));
    run_page("docs/queues.md");
}

}  // namespace
}  // namespace vms::test
