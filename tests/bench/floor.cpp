#include "bench/floor.h"

#include <csignal>

#include "jobctl/client/client.h"

namespace vms::test {
namespace {

constexpr const char* echo_address = "ipc://echo";
constexpr std::size_t message_size = 200;

pid_t start_echo() {
    const pid_t child = fork();
    if (child != 0) return child;
    zmq::context_t context;
    zmq::socket_t socket(context, zmq::socket_type::router);
    socket.bind(echo_address);
    DurableTable table("peer.db");
    for (zmq::message_t part; socket.recv(part);) {
        if (part.size() > message_size) table.commit_row();
        (void)socket.send(part, part.more() ? zmq::send_flags::sndmore : zmq::send_flags::none);
    }
    _exit(0);
}

}  // namespace

EchoPeer::EchoPeer() : process_(start_echo()) {
    socket_.set(zmq::sockopt::linger, 0);
    socket_.connect(echo_address);
    round_trip();
}

EchoPeer::~EchoPeer() {
    kill(process_, SIGKILL);
    wait_for(process_);
}

void EchoPeer::round_trip(bool with_commit) {
    zmq::message_t message(message_size + (with_commit ? 1 : 0));
    CHECK(socket_.send(message, zmq::send_flags::none) && socket_.recv(message));
}

DurableTable::DurableTable(const std::string& name) {
    sqlite3_open(root_path(name).c_str(), &database_);
    sqlite3_exec(database_,
                 "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE t (k INTEGER PRIMARY KEY, b)",
                 nullptr, nullptr, nullptr);
    sqlite3_prepare_v2(database_, "INSERT INTO t (b) VALUES (zeroblob(200))", -1, &insert_, nullptr);
}

DurableTable::~DurableTable() {
    sqlite3_finalize(insert_);
    sqlite3_close(database_);
}

void DurableTable::commit_row() { CHECK(sqlite3_step(insert_) == SQLITE_DONE && sqlite3_reset(insert_) == SQLITE_OK); }

}  // namespace vms::test
