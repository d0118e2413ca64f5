#include "sys/messages/message_output.h"

#include <sys/stat.h>

#include <cstdio>
#include <string>

namespace vms {
namespace {

bool are_same_file(std::FILE* first, std::FILE* second) {
    struct stat one {};
    struct stat other {};
    return fstat(fileno(first), &one) == 0 && fstat(fileno(second), &other) == 0 && one.st_dev == other.st_dev &&
           one.st_ino == other.st_ino;
}

void put(std::FILE* stream, const std::string& text) {
    std::fwrite(text.data(), 1, text.size(), stream);
    std::fflush(stream);
}

}  // namespace

void put_message_line(std::string_view line, Status reported) {
    const std::string text = std::string(line) + '\n';
    std::fflush(stderr);
    put(stdout, text);
    if (reported.severity() != STS$K_SUCCESS && !are_same_file(stdout, stderr)) put(stderr, text);
}

}  // namespace vms
