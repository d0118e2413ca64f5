// Callers that do without the library, and so without its manners.

#include <fcntl.h>
#include <iledef.h>
#include <poll.h>
#include <starlet.h>
#include <sys/resource.h>

#include <csignal>
#include <filesystem>
#include <zmq.hpp>

#include "base/linux/io.h"
#include "jobctl/client/client.h"
#include "wire/codec.h"
#include "wire/connection.h"
#include "wire/endpoint.h"
#include "wire/envelope.h"
#include "wire/job_request.h"
#include "wire/query.h"

namespace vms::test {
namespace {

class RawCaller {
public:
    RawCaller() {
        socket_.set(zmq::sockopt::linger, 0);
        socket_.set(zmq::sockopt::sndhwm, 0);
        socket_.set(zmq::sockopt::rcvhwm, 1);
        socket_.connect("ipc://" + wire::Endpoint(Instance::current(), wire::controller_socket).path());
    }
    void send(wire::Service service, const std::string& body) {
        const wire::Request request{.client = 1, .sequence = ++sequence_, .service = service, .body = body};
        (void)socket_.send(zmq::buffer(wire::encode(request)));
    }
    void send(std::uint16_t function, const In& item) {
        send(wire::Service::sndjbc, wire::encode(wire::JobRequest{function, {{item.code, item.value}}}));
    }
    void send_part(const std::string& part) { (void)socket_.send(zmq::buffer(part), zmq::send_flags::sndmore); }
    Status next_status() {
        zmq::message_t message;
        (void)socket_.recv(message);
        return wire::decode<wire::Reply>(message.to_string_view()).value().status;
    }

private:
    zmq::context_t context_;
    zmq::socket_t socket_{context_, zmq::socket_type::dealer};
    std::uint64_t sequence_ = 0;
};

void check_another_is_served() { CHECK_CONTAINS(output_of({"dcl", "-c", "SUBMIT/HOLD A.COM"}), "holding"); }

TEST(waitingRequestsHaveALimit) {
    const auto entry = submit("A.COM", "$ EXIT\n", {{SJC$_HOLD}});
    RawCaller flooder;
    for (int count = 0; count < 20'000; ++count) flooder.send(SJC$_SYNCHRONIZE_JOB, {SJC$_ENTRY_NUMBER, entry});
    CHECK_STATUS(SS$_EXQUOTA, flooder.next_status());
    check_another_is_served();
}

TEST(repliesThatAreNotReadHaveALimit) {
    const auto entry = submit("A.COM", "$ EXIT\n", {{SJC$_HOLD}, {SJC$_NOTE, std::string(255, 'n')}});
    wire::Query query{.selection = {QUI$_DISPLAY_ENTRY}, .items = {QUI$_NOTE}, .page_size = 900, .shared_page = false};
    for (int copy = 0; copy < 900; ++copy) query.objects += wire::bytes_of(entry);
    RawCaller deaf;
    constexpr int count = 400;
    for (int sent = 0; sent < count; ++sent) deaf.send(wire::Service::getqui, wire::encode(query));
    // The limit is the process's, so its own next calls show when it has been reached.
    Status last = SS$_NORMAL;
    for (int round = 0; round < 20 * count && last.ok(); ++round) last = job_info(entry, {}).status;
    CHECK_STATUS(SS$_EXQUOTA, last);
    check_another_is_served();
    int refused = 0;
    for (int read = 0; read < count; ++read) refused += deaf.next_status() == SS$_EXQUOTA ? 1 : 0;
    CHECK(refused < count);
    CHECK(job_info(entry, {}).status.ok());
}

TEST(aLongWaitDoesNotUseUpItsCallersAllowance) {
    std::uint32_t entry = submit("A.COM", "$ EXIT\n", {{SJC$_HOLD}});
    std::array wait{ILE3{4, SJC$_ENTRY_NUMBER, &entry}, ILE3{}};
    CHECK_STATUS(SS$_NORMAL, sys$sndjbc(0, SJC$_SYNCHRONIZE_JOB, 0, wait.data()));
    for (int round = 0; round < 10; ++round) {
        for (int count = 0; count < 2000; ++count)
            CHECK_STATUS(SS$_NORMAL, sys$sndjbc(0, SJC$_ALTER_JOB, 0, wait.data()));
        must(SJC$_ALTER_JOB, {{SJC$_ENTRY_NUMBER, entry}});
    }
}

TEST(anOversizedMessageCostsItsSenderTheConnection) {
    submit("A.COM", "$ EXIT\n", {{SJC$_HOLD}});
    const pid_t controller = controller_pid();
    RawCaller greedy;
    greedy.send(wire::Service::sndjbc, std::string(2 * wire::max_request_size, 'x'));
    check_another_is_served();
    CHECK_EQUAL(controller, controller_pid());
    CHECK_STATUS(SS$_MBTOOSML, sndjbc(SJC$_ALTER_JOB, Items(10, {SJC$_NOTE, std::string(60'000, 'x')})).status);
}

long controller_peak_kilobytes() {
    const std::string status = read_file("/proc/" + std::to_string(controller_pid()) + "/status").value();
    return std::stol(status.substr(status.find("VmHWM:") + sizeof "VmHWM:"));
}

TEST(aMessageInCountlessPartsTakesNoMemory) {
    submit("A.COM", "$ EXIT\n", {{SJC$_HOLD}});
    const long before = controller_peak_kilobytes();
    constexpr long kilobytes_sent = 200'000;
    RawCaller endless;
    for (long sent = 0; sent < kilobytes_sent; sent += 100) endless.send_part(std::string(100'000, 'x'));
    endless.send(wire::Service::control, {});
    check_another_is_served();
    CHECK_STATUS(SS$_NORMAL, endless.next_status());
    CHECK(controller_peak_kilobytes() - before < kilobytes_sent / 20);
}

TEST(aCallerThatReadsLateLosesNoReply) {
    submit("A.COM", "$ EXIT\n", {{SJC$_HOLD}});
    constexpr int count = 50'000;
    RawCaller late;
    for (int sent = 0; sent < count; ++sent) late.send(wire::Service::control, {});
    check_another_is_served();
    for (int read = 0; read < count; ++read) CHECK_STATUS(SS$_NORMAL, late.next_status());
}

/// A connection on which nothing is said.
UniqueFd connect_to_controller() {
    UniqueFd connection = wire::Endpoint(Instance::current(), wire::controller_socket).connect();
    CHECK_EQUAL(0, fcntl(connection.get(), F_SETFL, 0));
    return connection;
}

/// Whether the controller greets it before hanging up.
bool is_greeted(const UniqueFd& connection) {
    char byte = 0;
    return read(connection.get(), &byte, 1) == 1;
}

TEST(anotherProtocolCostsItsSpeakerTheConnection) {
    submit("A.COM", "$ EXIT\n", {{SJC$_HOLD}});
    const UniqueFd stranger = connect_to_controller();
    CHECK_EQUAL(6, static_cast<int>(write(stranger.get(), "HELLO\n", 6)));
    while (is_greeted(stranger)) continue;
    check_another_is_served();
}

TEST(aReqSocketWithHeartbeatsIsServed) {
    const auto entry = submit("A.COM", "$ WAIT 0:0:0.5\n$ EXIT 3\n", {{SJC$_HOLD}});
    zmq::context_t context;
    zmq::socket_t socket(context, zmq::socket_type::req);
    // Without a PONG it gives the connection up, and the answer with it.
    socket.set(zmq::sockopt::heartbeat_ivl, 10);
    socket.set(zmq::sockopt::heartbeat_timeout, 400);
    socket.connect("ipc://" + wire::Endpoint(Instance::current(), wire::controller_socket).path());
    const wire::JobRequest wait{SJC$_SYNCHRONIZE_JOB, {{SJC$_ENTRY_NUMBER, std::string(wire::bytes_of(entry))}}};
    (void)socket.send(zmq::buffer(wire::encode(
        wire::Request{.client = 1, .sequence = 5, .service = wire::Service::sndjbc, .body = wire::encode(wait)})));
    must(SJC$_ALTER_JOB, {{SJC$_ENTRY_NUMBER, entry}, {SJC$_NO_HOLD}});
    zmq::message_t message;
    (void)socket.recv(message);
    const wire::Reply reply = wire::decode<wire::Reply>(message.to_string_view()).value();
    CHECK_EQUAL(5U, reply.sequence);
    CHECK_STATUS(3, wire::decode<wire::JobReply>(reply.body).value().status);
}

TEST(aCallerThatNeverReadsIsDroppedAtALimit) {
    submit("A.COM", "$ EXIT\n", {{SJC$_HOLD}});
    const long before = controller_peak_kilobytes();
    CHECK(passes_in_child([] {
        std::signal(SIGPIPE, SIG_IGN);
        const UniqueFd deaf = connect_to_controller();
        // The envelope comes back with each refusal, and so fills the controller sooner.
        std::string request;
        for (int hop = 0; hop < 4; ++hop) request += "\1\xF0" + std::string(0xF0, 'x');
        request += std::string("\1\0", 2) + wire::zmtp::frame(wire::encode(wire::Request{.version = 0}));
        bool is_heard = write_all(deaf.get(), wire::zmtp::opening(wire::zmtp::Role::dealer));
        for (int count = 0; is_heard && count < 1'000'000; ++count) is_heard = write_all(deaf.get(), request);
        CHECK(!is_heard);
    }));
    CHECK(controller_peak_kilobytes() - before < 400'000);
    check_another_is_served();
}

std::ptrdiff_t controller_descriptor_count() {
    return std::distance(std::filesystem::directory_iterator("/proc/" + std::to_string(controller_pid()) + "/fd"), {});
}

TEST(callersThatHangUpInMidFloodLeaveNothingBehind) {
    submit("A.COM", "$ EXIT\n", {{SJC$_HOLD}});
    const std::ptrdiff_t before = controller_descriptor_count();
    std::string flood = wire::zmtp::opening(wire::zmtp::Role::dealer);
    while (flood.size() < 150'000) flood += wire::zmtp::frame("no request");
    for (int count = 0; count < 40; ++count)
        CHECK(write_all(connect_to_controller().get(), flood.substr(0, 110'000 + 1000 * count)));
    check_another_is_served();
    // The controller's periodic look is all that there is to wait for.
    while (controller_descriptor_count() > before) poll(nullptr, 0, 10);
}

TEST(aRequestThatIsSentAgainByACallerThatIsForgottenIsIgnored) {
    submit("A.COM", "$ EXIT\n", {{SJC$_HOLD}});
    const wire::JobRequest again{SJC$_CREATE_QUEUE, {{SJC$_QUEUE, "AGAIN"}, {SJC$_BATCH}}};
    const wire::JobRequest fresh{SJC$_CREATE_QUEUE, {{SJC$_QUEUE, "FRESH"}, {SJC$_BATCH}}};
    const pid_t controller = controller_pid();
    kill(controller, SIGSTOP);
    CHECK(passes_in_child([&] {
        const auto framed = [](std::uint64_t sequence, const wire::JobRequest& body, bool is_resent) {
            return wire::zmtp::frame(wire::encode(wire::Request{.client = 1,
                                                                .sequence = sequence,
                                                                .service = wire::Service::sndjbc,
                                                                .body = wire::encode(body),
                                                                .is_resent = is_resent}));
        };
        CHECK(write_all(connect_to_controller().get(), wire::zmtp::opening(wire::zmtp::Role::dealer) +
                                                           framed(1, again, true) + framed(2, fresh, false)));
    }));
    kill(controller, SIGCONT);
    while (!getqui(QUI$_DISPLAY_QUEUE, {{QUI$_SEARCH_NAME, "FRESH"}}, {}).status.ok()) continue;
    CHECK_STATUS(JBC$_NOSUCHQUE, getqui(QUI$_DISPLAY_QUEUE, {{QUI$_SEARCH_NAME, "AGAIN"}}, {}).status);
}

TEST(aRequestThatIsSentAgainTakesEffectOnceThoughItsCallerHasEnded) {
    submit("A.COM", "$ EXIT\n", {{SJC$_HOLD}});
    const pid_t controller = controller_pid();
    const wire::JobRequest job{SJC$_ENTER_FILE,
                               {{SJC$_QUEUE, "SYS$BATCH"}, {SJC$_FILE_SPECIFICATION, "A.COM"}, {SJC$_HOLD}},
                               wire::FileReference{or_fail(bind_file(std::filesystem::absolute("A.COM")))}};
    const wire::JobRequest last{SJC$_CREATE_QUEUE, {{SJC$_QUEUE, "LAST"}, {SJC$_BATCH}}};
    CHECK(passes_in_child([&] {
        wire::Connection connection(connect_to_controller());
        wire::Request request{.client = 1, .sequence = 1, .service = wire::Service::sndjbc, .body = wire::encode(job)};
        connection.add(wire::encode(request));
        while (!connection.has_message() && connection.read()) connection.write();
        kill(controller, SIGSTOP);
        // More than the controller serves in one turn.
        for (int count = 0; count < 1000; ++count) connection.add(wire::encode(wire::Request{.client = 1}));
        request.is_resent = true;
        connection.add(wire::encode(request));
        request.sequence = 2;
        request.body = wire::encode(last);
        connection.add(wire::encode(request));
        connection.write();
    }));
    kill(controller, SIGCONT);
    while (!getqui(QUI$_DISPLAY_QUEUE, {{QUI$_SEARCH_NAME, "LAST"}}, {}).status.ok()) continue;
    const Info queue = getqui(QUI$_DISPLAY_QUEUE, {{QUI$_SEARCH_NAME, "SYS$BATCH"}}, {QUI$_HOLDING_JOB_COUNT});
    CHECK_EQUAL(2U, queue.number(QUI$_HOLDING_JOB_COUNT));
}

TEST(aControllerWithoutDescriptorsTurnsCallersAwayAndRecovers) {
    submit("A.COM", "$ EXIT\n", {{SJC$_HOLD}});
    const pid_t controller = controller_pid();
    constexpr rlimit few{100, 100};
    CHECK_EQUAL(0, prlimit(controller, RLIMIT_NOFILE, &few, nullptr));
    std::vector<UniqueFd> connections;
    do {
        connections.push_back(connect_to_controller());
    } while (is_greeted(connections.back()) && connections.size() <= few.rlim_cur);
    CHECK(connections.size() < few.rlim_cur);
    connections.clear();
    check_another_is_served();
    CHECK_EQUAL(controller, controller_pid());
}

TEST(contextsHaveALimit) {
    submit("A.COM", "$ EXIT\n", {{SJC$_HOLD}});
    Status status = SS$_NORMAL;
    int count = 0;
    for (; status != SS$_EXQUOTA && count < 100'000; ++count) {
        std::uint32_t context = UINT32_MAX;
        status = getqui(QUI$_DISPLAY_JOB, {}, {}, &context).status;
    }
    CHECK_EQUAL(65'537, count);
}

}  // namespace
}  // namespace vms::test
