#pragma once

#include <string>
#include <vector>

#include "support/programs.h"
#include "support/test.h"
#include "symbiont/driver/driver.h"

namespace vms::test {

/// PRINT_CONTROL with record blocking and these bits.
SymbiontItem print_control(std::uint32_t bits);
/// SEPARATION_CONTROL for a job's only task, with these bits.
SymbiontItem separation(std::uint32_t bits);

/// `line 1` and so on, each with its line feed.
std::string numbered_lines(int first, int last);
/// The same in pages, with form feeds between them.
std::string numbered_pages(int first, int last, int lines_a_page);

/// The paths of the files in a directory, hidden ones too, in order.
std::vector<std::string> files_in(const std::string& directory);
/// Removes the one file that has been printed, and returns its contents.
std::string take_printed();
/// What the standard symbiont makes of a file, on a stream that is started.
std::string printed_form(Driver& driver, std::string_view contents, const ItemList& items = {});

/// Puts a file in `SYS$SYSTEM` or in the default device control library.
std::string symbiont_path(const std::string& name);
void add_module(const std::string& name, std::string_view contents);
/// Installs legacy/puppet.c or legacy/probe.c as PUPPET or PROBE.
void install_test_symbiont(const std::string& name);

/// The first error of a report, or success.
Status outcome(const SymbiontReport& report);

}  // namespace vms::test
