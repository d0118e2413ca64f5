// libFuzzer's entry points. VMS_FUZZ_TARGET names the property, and the last argument is the corpus directory.

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <string>

#include "../properties.h"

namespace {

const vms::test::Property* chosen = nullptr;

}  // namespace

extern "C" int LLVMFuzzerInitialize(const int* argc, char*** argv) {
    const char* name = std::getenv("VMS_FUZZ_TARGET");
    for (const vms::test::Property& each : vms::test::parser_properties()) {
        if (name != nullptr && each.name == name) chosen = &each;
    }
    if (chosen == nullptr) {
        std::fputs("Set VMS_FUZZ_TARGET to the name of a property.\n", stderr);
        std::exit(2);
    }
    int number = 0;
    for (const std::string_view example : chosen->examples) {
        std::ofstream(std::string((*argv)[*argc - 1]) + "/example-" + std::to_string(++number)) << example;
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    chosen->check({reinterpret_cast<const char*>(data), size});
    return 0;
}
