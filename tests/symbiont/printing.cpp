#include "symbiont/printing.h"

#include <algorithm>
#include <filesystem>

#include "base/text/text.h"

namespace vms::test {

namespace fs = std::filesystem;

SymbiontItem print_control(std::uint32_t bits) {
    return longword(SMBMSG$K_PRINT_CONTROL, bits | SMBMSG$M_RECORD_BLOCKING);
}

SymbiontItem separation(std::uint32_t bits) {
    return longword(SMBMSG$K_SEPARATION_CONTROL, bits | SMBMSG$M_FIRST_FILE_OF_JOB | SMBMSG$M_LAST_FILE_OF_JOB);
}

std::string numbered_lines(int first, int last) {
    std::string text;
    for (int number = first; number <= last; ++number) text += "line " + std::to_string(number) + '\n';
    return text;
}

std::string numbered_pages(int first, int last, int lines_a_page) {
    std::vector<std::string> pages;
    for (; first <= last; first += lines_a_page)
        pages.push_back(numbered_lines(first, std::min(first + lines_a_page - 1, last)));
    return join(pages, "\f");
}

std::vector<std::string> files_in(const std::string& directory) {
    std::vector<std::string> paths;
    std::error_code ignored;
    for (const fs::directory_entry& entry : fs::directory_iterator(directory, ignored)) paths.push_back(entry.path());
    std::ranges::sort(paths);
    return paths;
}

std::string take_printed() {
    const std::vector<std::string> paths = files_in(Instance::current().path("printed"));
    CHECK_EQUAL(1U, paths.size());
    std::string contents = contents_of(paths.front());
    fs::remove(paths.front());
    return contents;
}

std::string printed_form(Driver& driver, std::string_view contents, const ItemList& items) {
    write_file("report.lis", contents);
    CHECK_STATUS(SS$_NORMAL, outcome(driver.print("report.lis", items)));
    return take_printed();
}

std::string symbiont_path(const std::string& name) {
    fs::create_directories(Instance::current().path("sysexe"));
    return Instance::current().path("sysexe/" + name + ".EXE");
}

void add_module(const std::string& name, std::string_view contents) {
    const std::string library = Instance::current().path("syslib/sysdevctl.tlb");
    fs::create_directories(library);
    write_file(library + '/' + name, contents);
}

void install_test_symbiont(const std::string& name) {
    fs::create_symlink(fs::read_symlink("/proc/self/exe").replace_filename(to_lower(name) + "_symbiont"),
                       symbiont_path(name));
}

Status outcome(const SymbiontReport& report) { return report.errors.empty() ? SS$_NORMAL : report.errors.front(); }

}  // namespace vms::test
