#pragma once

#include <sqlite3.h>
#include <sys/types.h>

#include <string>
#include <zmq.hpp>

// The least that any durable request to another process can cost with our libraries.

namespace vms::test {

/// A process that sends back whatever it gets over `ipc://`, if asked after a commit. Make it before any thread.
class EchoPeer {
public:
    EchoPeer();
    ~EchoPeer();
    void round_trip(bool with_commit = false);

private:
    pid_t process_;
    zmq::context_t context_;
    zmq::socket_t socket_{context_, zmq::socket_type::dealer};
};

/// One row a transaction, with the controller's durability and on its disk.
class DurableTable {
public:
    explicit DurableTable(const std::string& name);
    ~DurableTable();
    void commit_row();

private:
    sqlite3* database_ = nullptr;
    sqlite3_stmt* insert_ = nullptr;
};

}  // namespace vms::test
