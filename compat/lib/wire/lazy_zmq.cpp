// libzmq brings a dozen libraries with it, and most programs in a batch job never call the controller.
// So libvms does not link it: these load it at the first call.

#include <zmq.h>

#include <cstdio>

#include "base/lazy_library.h"
#include "base/status.h"

namespace {

void* find(const char* function) {
    void* const found = vms::find_in_library("libzmq.so.5", function);
    if (found == nullptr) std::fputs("vmscompat: cannot load libzmq.so.5 (Debian's libzmq5)\n", stderr);
    vms::require(found != nullptr, SS$_DEVOFFLINE);
    return found;
}

struct Zmq {
    VMS_LAZY_FUNCTION(find, zmq_close);
    VMS_LAZY_FUNCTION(find, zmq_connect);
    VMS_LAZY_FUNCTION(find, zmq_ctx_new);
    VMS_LAZY_FUNCTION(find, zmq_ctx_term);
    VMS_LAZY_FUNCTION(find, zmq_errno);
    VMS_LAZY_FUNCTION(find, zmq_getsockopt);
    VMS_LAZY_FUNCTION(find, zmq_msg_close);
    VMS_LAZY_FUNCTION(find, zmq_msg_data);
    VMS_LAZY_FUNCTION(find, zmq_msg_init);
    VMS_LAZY_FUNCTION(find, zmq_msg_recv);
    VMS_LAZY_FUNCTION(find, zmq_msg_size);
    VMS_LAZY_FUNCTION(find, zmq_poll);
    VMS_LAZY_FUNCTION(find, zmq_send);
    VMS_LAZY_FUNCTION(find, zmq_setsockopt);
    VMS_LAZY_FUNCTION(find, zmq_socket);
    VMS_LAZY_FUNCTION(find, zmq_socket_monitor);
    VMS_LAZY_FUNCTION(find, zmq_strerror);
};

const Zmq& zmq() {
    static const Zmq functions;
    return functions;
}

}  // namespace

int zmq_close(void* socket) { return zmq().zmq_close(socket); }
int zmq_connect(void* socket, const char* address) { return zmq().zmq_connect(socket, address); }
void* zmq_ctx_new() { return zmq().zmq_ctx_new(); }
int zmq_ctx_term(void* context) { return zmq().zmq_ctx_term(context); }
int zmq_errno() { return zmq().zmq_errno(); }
int zmq_getsockopt(void* socket, int option, void* value, size_t* size) {
    return zmq().zmq_getsockopt(socket, option, value, size);
}
int zmq_msg_close(zmq_msg_t* message) { return zmq().zmq_msg_close(message); }
void* zmq_msg_data(zmq_msg_t* message) { return zmq().zmq_msg_data(message); }
int zmq_msg_init(zmq_msg_t* message) { return zmq().zmq_msg_init(message); }
int zmq_msg_recv(zmq_msg_t* message, void* socket, int flags) { return zmq().zmq_msg_recv(message, socket, flags); }
size_t zmq_msg_size(const zmq_msg_t* message) { return zmq().zmq_msg_size(message); }
int zmq_poll(zmq_pollitem_t* items, int count, long limit) { return zmq().zmq_poll(items, count, limit); }
int zmq_send(void* socket, const void* bytes, size_t size, int flags) {
    return zmq().zmq_send(socket, bytes, size, flags);
}
int zmq_setsockopt(void* socket, int option, const void* value, size_t size) {
    return zmq().zmq_setsockopt(socket, option, value, size);
}
void* zmq_socket(void* context, int type) { return zmq().zmq_socket(context, type); }
int zmq_socket_monitor(void* socket, const char* address, int events) {
    return zmq().zmq_socket_monitor(socket, address, events);
}
const char* zmq_strerror(int error) { return zmq().zmq_strerror(error); }
