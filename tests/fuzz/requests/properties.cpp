// What reaches the controller from any process, and the library from any program.

#include "fuzz/properties.h"

#include <iledef.h>
#include <sys/mman.h>

#include <cstring>
#include <list>

#include "queues/model.h"
#include "queues/queries/queries.h"
#include "sys/queues/job_request_reader.h"
#include "sys/queues/query_call.h"
#include "wire/codec.h"
#include "wire/envelope.h"
#include "wire/symbiont.h"
#include "wire/zmtp.h"

namespace vms::test {
namespace {

namespace zmtp = wire::zmtp;

template <typename Message>
std::optional<Message> decode_and_check(std::string_view bytes) {
    std::optional<Message> message = wire::decode<Message>(bytes);
    if (!message) return std::nullopt;
    const std::string encoded = wire::encode(*message);
    const std::optional<Message> again = wire::decode<Message>(encoded);
    expect(again && wire::encode(*again) == encoded, "what was decoded survives another trip");
    return message;
}

void set_up(Model& model) {
    model.batch_queue("B");
    model.print_queue("P");
    for (const char* queue : {"B", "B", "P", "P"}) model.enter(queue);
    model.state.actions.clear();
}

bool check_message(std::string_view input) {
    decode_and_check<wire::SymbiontNotice>(input);
    decode_and_check<wire::Reply>(input);
    const std::optional<wire::Request> request = decode_and_check<wire::Request>(input);
    if (!request) return false;
    Model model;
    set_up(model);
    const std::string before = model.snapshot();
    if (const auto query = decode_and_check<wire::Query>(request->body)) {
        (void)answer_query(model.state, *query, model.caller, model);
    }
    const std::optional<wire::JobRequest> change = decode_and_check<wire::JobRequest>(request->body);
    const bool is_refused = !change || !handle_request(model.state, *change, model.caller, model).reply.status.ok();
    expect(!is_refused || (model.snapshot() == before && model.state.actions.empty()), "a refusal changes nothing");
    for (const auto& [entry, job] : model.state.jobs()) {
        expect(decode_and_check<Job>(wire::encode(job)).has_value(), "every job can be stored and read");
    }
    return true;
}

std::string message(wire::Service service, const std::string& body) {
    return wire::encode(wire::Request{.client = 7, .sequence = 1, .service = service, .body = body});
}

std::string job_message(std::uint16_t function, const Items& items) {
    wire::JobRequest request{.function = function, .file = wire::FileReference{{.path = "/a/b.com"}}};
    for (const In& item : items) request.items.push_back({item.code, item.value});
    return message(wire::Service::sndjbc, wire::encode(request));
}

/// The messages in what a caller sent, which arrives in pieces of this size. Nothing if it breaks the protocol.
std::optional<std::vector<std::string>> messages_in(std::string_view stream, std::size_t piece) {
    constexpr std::size_t largest_frame = 300;
    zmtp::Reader reader(zmtp::Role::router, largest_frame);
    std::vector<std::string> messages;
    for (std::size_t start = 0; start < stream.size(); start += piece) {
        reader.add(stream.substr(start, piece));
        while (reader.has_message()) {
            messages.push_back(reader.take_message().body);
            expect(messages.back().size() <= largest_frame, "no message is above the limit");
        }
    }
    return reader.is_broken() ? std::nullopt : std::optional(messages);
}

bool check_stream(std::string_view input) {
    const auto messages = messages_in(input, input.size());
    expect(messages == messages_in(input, 1) && messages == messages_in(input, 7), "how it arrives changes nothing");
    if (!messages) return false;
    std::string again = zmtp::opening(zmtp::Role::dealer);
    for (const std::string& each : *messages) again += zmtp::frame(each);
    expect(messages == messages_in(again, again.size()), "what is framed is found again");
    return !messages->empty();
}

/// A readable page, followed by one that is not.
char* end_of_readable_memory() {
    constexpr std::size_t page = 4096;
    static char* const end = [] {
        char* start =
            static_cast<char*>(mmap(nullptr, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0));
        mprotect(start + page, page, PROT_NONE);
        return start + page;
    }();
    return end;
}

/// The input is a function byte, and for each item a byte each of code, length and kind of address, and then its data.
bool check_item_list(std::string_view input) {
    const auto take = [&](std::size_t count) {
        const std::string_view taken = input.substr(0, count);
        input.remove_prefix(taken.size());
        return taken;
    };
    const auto take_byte = [&] { return wire::from_bytes<std::uint8_t>(take(1)); };
    const std::uint8_t function = take_byte();
    std::list<std::string> buffers;
    std::vector<ILE3> list;
    bool has_end = true;
    while (!input.empty() && list.size() < 100) {
        ILE3& item = list.emplace_back();
        item.ile3$w_code = take_byte();
        item.ile3$w_length = take_byte();
        const std::uint8_t kind = take_byte();
        buffers.emplace_back(take(item.ile3$w_length)).resize(item.ile3$w_length);
        const std::array<void*, 4> places{buffers.back().data(), nullptr, end_of_readable_memory(),
                                          end_of_readable_memory() - 1};
        item.ile3$ps_bufaddr = places.at(kind % 4);
        item.ile3$ps_retlen_addr =
            (kind & 4) != 0 ? reinterpret_cast<unsigned short*>(end_of_readable_memory()) : nullptr;
        has_end = (kind & 8) == 0;
    }
    if (has_end) list.emplace_back();
    char* const start = end_of_readable_memory() - list.size() * sizeof(ILE3);
    std::memcpy(start, list.data(), list.size() * sizeof(ILE3));
    try {
        const std::vector<Item> items = read_item_list(Address(reinterpret_cast<std::uintptr_t>(start)));
        if (function >= 128) return QueryCall(function - 128, items).refusal.ok();
        const wire::JobRequest request = read_job_request(function, items);
        expect(request.items.size() == items.size(), "no item is dropped");
        return decode_and_check<wire::JobRequest>(wire::encode(request)).has_value();
    } catch (const Failure& failure) {
        expect(!failure.status.ok(), "a refusal has a failure status");
        return false;
    }
}

std::string item_list(int function, const Items& items) {
    std::string bytes(1, static_cast<char>(function));
    for (const In& item : items) {
        bytes.append({static_cast<char>(item.code), static_cast<char>(item.value.size()), 0}).append(item.value);
    }
    return bytes;
}

}  // namespace

const std::vector<Property>& parser_properties() {
    const Items job{
        {SJC$_QUEUE, "B"}, {SJC$_PRIORITY, 5}, {SJC$_AFTER_TIME, delta_seconds(5)}, {SJC$_PARAMETER_1, "x"}};
    const Items queue{{SJC$_QUEUE, "G"}, {SJC$_GENERIC_QUEUE}, {SJC$_GENERIC_TARGET, "P"}, {SJC$_PROTECTION, 0xF000F}};
    const Items form{{SJC$_FORM_NAME, "F"}, {SJC$_FORM_NUMBER, 3}, {SJC$_FORM_WIDTH, 80}};
    const Items entry{{SJC$_ENTRY_NUMBER, 2}, {SJC$_DESTINATION_QUEUE, "B"}, {SJC$_HOLD}};
    const wire::Query query{{QUI$_DISPLAY_ENTRY}, 0, {QUI$_JOB_NAME, QUI$_PENDING_JOB_REASON}, "", 10};
    static const std::vector<Property> properties{
        {"message",
         check_message,
         {job_message(SJC$_ENTER_FILE, job), job_message(SJC$_CREATE_QUEUE, queue), job_message(SJC$_DEFINE_FORM, form),
          job_message(SJC$_ALTER_JOB, entry), message(wire::Service::getqui, wire::encode(query))}},
        {"stream",
         check_stream,
         {zmtp::opening(zmtp::Role::dealer) + zmtp::frame("one") + zmtp::frame("") + "\1\4part" + zmtp::frame("last"),
          zmtp::opening(zmtp::Role::dealer) + zmtp::frame(std::string(256, 'x')) + zmtp::frame("short")}},
        {"item_list",
         check_item_list,
         {item_list(SJC$_CREATE_JOB, job + Items{{SJC$_ENTRY_NUMBER_OUTPUT, 0}, {SJC$_LOG_SPECIFICATION, "[.A]B"}}),
          item_list(SJC$_CREATE_QUEUE, queue), item_list(SJC$_ADD_FILE, {{SJC$_FILE_SPECIFICATION, "/bin/sh"}}),
          item_list(128 + QUI$_DISPLAY_QUEUE,
                    {{QUI$_SEARCH_NAME, "B*"}, {QUI$_SEARCH_FLAGS, 4}, {QUI$_QUEUE_NAME, "12345"}})}},
    };
    return properties;
}

}  // namespace vms::test
