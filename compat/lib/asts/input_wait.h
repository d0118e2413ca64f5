#pragma once

#include <cstdio>

// Waits for standard input outside the C library's locks, so that ASTs run while a program waits for its user.

namespace vms {

void wait_for_input(int fd);

inline void wait_for_input(std::FILE* stream) {
    if (stream == stdin && stream->_IO_read_ptr >= stream->_IO_read_end) wait_for_input(fileno(stream));
}

}  // namespace vms
