#include "caller/guarded.h"

#include <cstdio>
#include <exception>
#include <new>

namespace vms {

Status status_of_current_exception(const char* routine) noexcept {
    try {
        throw;
    } catch (const Failure& failure) {
        return failure.status;
    } catch (const std::bad_alloc&) {
        return SS$_INSFMEM;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "vmscompat: internal error in %s: %s\n", routine, error.what());
    } catch (...) {
        std::fprintf(stderr, "vmscompat: internal error in %s\n", routine);
    }
    return SS$_BUGCHECK;
}

}  // namespace vms
