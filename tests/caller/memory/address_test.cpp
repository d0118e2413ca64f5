#include "caller/memory/address.h"

#include <starlet.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <csignal>
#include <thread>

#include "caller/guarded.h"
#include "caller/layouts.h"
#include "support/programs.h"
#include "support/test.h"

namespace vms::test {
namespace {

constexpr std::size_t page = 4096;

/// The start of a page with this protection, which follows a writable one.
Address page_with(int protection) {
    auto* pages = static_cast<char*>(mmap(nullptr, 2 * page, PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0));
    CHECK_EQUAL(0, mprotect(pages + page, page, protection));
    return Address::of(pages + page);
}

Address before(Address address, std::size_t size) { return Address(address.value() - size); }

template <typename Body>
Status status_of(const Body& body) {
    return guarded("test", [&] { return body(), SS$_NORMAL; });
}

TEST(bad_addresses_give_accvio_from_the_routines) {
    for (const Address bad : {Address(), Address(8), page_with(PROT_NONE), Address(0xDEAD'0000'0000'0000)}) {
        CHECK_STATUS(SS$_ACCVIO, sys$gettim(bad.value()));
        CHECK_STATUS(SS$_ACCVIO, sys$readef(1, bad.value()));
        CHECK_STATUS(SS$_ACCVIO, sys$dclast(bad.value()));
        CHECK_STATUS(SS$_ACCVIO, sys$setimr(1, bad.value()));
        CHECK_STATUS(SS$_ACCVIO, sys$putmsg(bad.value()));
        CHECK_STATUS(SS$_ACCVIO, sys$asctim(0, bad.value()));
        const Descriptor string{.length = 23, .pointer = bad};
        CHECK_STATUS(SS$_ACCVIO, sys$asctim(0, &string));
    }
}

TEST(an_access_may_end_at_a_bad_page_but_not_cross_into_it) {
    const Address last_four = before(page_with(PROT_NONE), 4);
    CHECK_STATUS(SS$_NORMAL, status_of([&] { last_four.write<std::uint32_t>(7); }));
    CHECK_STATUS(SS$_ACCVIO, status_of([&] { (void)last_four.read<std::uint64_t>(); }));
    CHECK_STATUS(SS$_ACCVIO, status_of([&] { last_four.check_writable(5); }));
    CHECK_EQUAL(7U, last_four.read<std::uint32_t>());
}

TEST(read_only_memory_can_be_read_but_not_written) {
    const Address constant = page_with(PROT_READ);
    CHECK_EQUAL(0, constant.read<int>());
    CHECK_STATUS(SS$_ACCVIO, sys$gettim(constant.value()));
}

TEST(a_mapping_past_the_end_of_its_file_gives_accvio_in_any_thread) {
    const UniqueFd empty(memfd_create("empty", 0));
    void* const mapping = mmap(nullptr, page, PROT_WRITE, MAP_SHARED, empty.get(), 0);
    Status status;
    std::jthread([&] { status = sys$gettim(mapping); }).join();
    CHECK_STATUS(SS$_ACCVIO, status);
}

/// The exit code of a process that uses the library, and then does something fatal.
int after_a_refused_access(void (*prepare)(), void (*fatal)()) {
    const pid_t child = fork();
    if (child == 0) {
        const rlimit no_core{};
        setrlimit(RLIMIT_CORE, &no_core);
        alarm(10);
        prepare();
        if (sys$gettim(page_with(PROT_NONE).value()) == SS$_ACCVIO) fatal();
        _exit(0);
    }
    return wait_for(child);
}

void crash() { *reinterpret_cast<volatile char*>(page_with(PROT_NONE).value()) = 1; }

TEST(the_programs_own_crash_is_still_a_crash) {
    CHECK_EQUAL(128 + SIGSEGV, after_a_refused_access([] {}, crash));
    CHECK_EQUAL(128 + SIGBUS, after_a_refused_access([] {}, [] { raise(SIGBUS); }));
}

TEST(the_programs_earlier_crash_handler_still_runs) {
    CHECK_EQUAL(42, after_a_refused_access([] { signal(SIGSEGV, [](int) { _exit(42); }); }, crash));
}

TEST(a_crash_handler_for_one_use_runs_once) {
    CHECK_EQUAL(128 + SIGSEGV, after_a_refused_access([] { sysv_signal(SIGSEGV, [](int) {}); }, crash));
}

TEST(an_item_list_may_end_with_one_longword) {
    const Address end = before(page_with(PROT_NONE), 4);
    const Address list = before(end, 3 * sizeof(void*));
    list.write<std::uint32_t>(9U << 16U | 4U);
    const std::vector<Item> items = read_item_list(list);
    CHECK(items.size() == 1 && items[0].code == 9 && items[0].length == 4);
}

TEST(an_item_list_without_an_end_is_refused) {
    const std::vector<std::uint64_t> endless(3 * (max_item_count + 1), ~std::uint64_t{0});
    CHECK_STATUS(SS$_BADPARAM, status_of([&] { read_item_list(Address::of(endless.data())); }));
}

TEST(no_exception_leaves_a_routine) {
    CHECK_STATUS(SS$_INSFMEM, status_of([] { throw std::bad_alloc(); }));
    CHECK(std::freopen("errors", "w", stderr) != nullptr);
    CHECK_STATUS(SS$_BUGCHECK, status_of([] { throw std::logic_error("oops"); }));
    std::fflush(stderr);
    CHECK_CONTAINS(contents_of("errors"), "internal error in test: oops");
}

}  // namespace
}  // namespace vms::test
