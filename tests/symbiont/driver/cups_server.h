#pragma once

#include <fmt/core.h>
#include <sys/stat.h>

#include <csignal>

#include "base/linux/io.h"
#include "support/programs.h"

namespace vms::test {

/// A CUPS server with a socket of its own and one raw queue.
class CupsServer {
public:
    explicit CupsServer(std::string_view settings = "PreserveJobFiles Yes") {
        for (const char* name : {"", "/spool", "/spool/tmp", "/cache", "/state"}) mkdir((root_ + name).c_str(), 0755);
        write_file(
            root_ + "/cupsd.conf",
            fmt::format("Listen {}\nBrowsing No\nWebInterface No\n{}\n"
                        "<Policy default>\nJobPrivateValues none\n<Limit All>\nOrder deny,allow\n</Limit>\n</Policy>\n",
                        socket, settings));
        write_file(
            root_ + "/cups-files.conf",
            fmt::format(
                "ServerRoot {0}\nRequestRoot {0}/spool\nTempDir {0}/spool/tmp\nCacheDir {0}/cache\nStateDir {0}/state\n"
                "AccessLog {0}/log\nErrorLog {0}/log\nPageLog {0}/log\nPrintcap {0}/printcap\nFileDevice Yes\n",
                root_));
        write_file(root_ + "/printers.conf",
                   "<Printer office>\nDeviceURI file:///dev/null\nState Idle\nAccepting Yes\n</Printer>\n");
    }
    CupsServer(const CupsServer&) = delete;
    ~CupsServer() {
        if (process_ != 0 && kill(process_, SIGKILL) == 0) wait_for(process_);
    }

    void switch_on() {
        process_ = start({"/usr/sbin/cupsd", "-f", "-c", root_ + "/cupsd.conf", "-s", root_ + "/cups-files.conf"});
    }
    [[nodiscard]] std::string document(int job) const { return fmt::format("{}/spool/d{:05}-001", root_, job); }

    const std::string socket = environment_value("HOME") + "/cups.sock";

private:
    std::string root_ = environment_value("HOME") + "/cups";
    pid_t process_ = 0;
};

}  // namespace vms::test
