#include "wire/zmtp.h"

#include "support/test.h"

namespace vms::test {
namespace {

using namespace std::string_literals;
namespace zmtp = wire::zmtp;

const std::string greeting = zmtp::opening(zmtp::Role::dealer).substr(0, 64);

std::string command(const std::string& body) { return "\4"s + static_cast<char>(body.size()) + body; }
std::string ready(const std::string& type, const std::string& name = "Socket-Type") {
    return command("\5READY\10Identity\0\0\0\0\13"s + name + "\0\0\0"s + static_cast<char>(type.size()) + type);
}

zmtp::Reader after(const std::string& bytes, zmtp::Role role = zmtp::Role::router) {
    zmtp::Reader reader(role, 4096);
    for (const char& byte : bytes) reader.add({&byte, 1});
    return reader;
}

TEST(theGreetingIsThatOfVersionThreePointOne) {
    CHECK_EQUAL("\xFF\0\0\0\0\0\0\0\0\x7F\3\1NULL"s + std::string(48, '\0'), greeting);
    CHECK_EQUAL(command("\5READY\13Socket-Type\0\0\0\6ROUTER"s), zmtp::opening(zmtp::Role::router).substr(64));
}

TEST(onlySocketTypesThatSuitOursAreTaken) {
    for (const char* type : {"REQ", "DEALER", "ROUTER"}) CHECK(after(greeting + ready(type)).is_open());
    for (const char* type : {"REP", "DEALER", "ROUTER"})
        CHECK(after(greeting + ready(type), zmtp::Role::dealer).is_open());
    CHECK(after(greeting + ready("REQ", "socket-TYPE")).is_open());
    CHECK(after(greeting + ready("REQ"), zmtp::Role::dealer).is_broken());
    for (const char* type : {"REP", "PUB", "PUSH", "PAIR", ""}) {
        zmtp::Reader reader = after(greeting + ready(type));
        CHECK(reader.is_broken());
        CHECK_EQUAL(command("\5ERROR\23invalid-socket-type"), reader.take_answers());
    }
}

TEST(aBreachOfTheProtocolEndsTheStream) {
    const std::string open = greeting + ready("DEALER");
    const std::string plain_mechanism = greeting.substr(0, 12) + "PLAIN" + greeting.substr(17);
    for (const std::string& bytes :
         {"GET"s, greeting.substr(0, 10) + '\1', plain_mechanism, greeting + zmtp::frame("before READY"),
          greeting + command("\5READY"), greeting + command("\5READY\13Socket-Type\0\0\1\0REQ"s),
          greeting + command("\4PING\0\0"s), open + ready("DEALER"), open + command("\5ERROR\2no"), open + "\5\5\4PING",
          open + "\10\0"s, open + command(""), open + zmtp::frame(std::string(4097, 'x')).substr(0, 9)}) {
        CHECK(after(bytes + zmtp::frame("late")).is_broken());
        CHECK(!after(bytes + zmtp::frame("late")).has_message());
    }
}

TEST(aPingGetsAPongWithItsContext) {
    zmtp::Reader reader =
        after(greeting + ready("DEALER") + command("\4PING\0\7abc"s) + command("\3NEW") + zmtp::frame("body"));
    CHECK_EQUAL(command("\4PONGabc"), reader.take_answers());
    CHECK_EQUAL("", reader.take_answers());
    CHECK_EQUAL("body", reader.take_message().body);
}

TEST(anEnvelopeEndsAtItsEmptyFrame) {
    const std::string envelope = "\1\3hop\1\0"s;
    zmtp::Reader reader = after(greeting + ready("DEALER") + envelope + "\1\4part" + zmtp::frame("one") + "\1\4part" +
                                zmtp::frame("two"));
    CHECK(reader.take_message() == zmtp::Message{envelope, "one"});
    CHECK(reader.take_message() == zmtp::Message{"", "two"});
}

}  // namespace

}  // namespace vms::test
