#include "dcl/runtime/terminal.h"

#include <cerrno>
#include <clocale>
#include <cstdio>
#include <new>

#include "base/linux/lazy_library.h"
#include "base/text/text.h"
#include "dcl/language/errors.h"
#include "dcl/language/interrupts.h"

namespace vms::dcl {
namespace {

void* find(const char* function) {
    void* const found = find_in_library("libedit.so.2", function);
    if (found == nullptr)
        throw CommandError{inhibited(SS$_UNSUPPORTED), {"dcl: a terminal needs libedit.so.2 (Debian's libedit2)"}};
    return found;
}

struct Libedit {
    VMS_LAZY_FUNCTION(find, el_end);
    VMS_LAZY_FUNCTION(find, el_get);
    VMS_LAZY_FUNCTION(find, el_gets);
    VMS_LAZY_FUNCTION(find, el_init);
    VMS_LAZY_FUNCTION(find, el_set);
    VMS_LAZY_FUNCTION(find, el_source);
    VMS_LAZY_FUNCTION(find, history);
    VMS_LAZY_FUNCTION(find, history_end);
    VMS_LAZY_FUNCTION(find, history_init);
};

const Libedit& edit() {
    static const Libedit functions;
    return functions;
}

}  // namespace

Terminal::Terminal() : history_(edit().history_init()) {
    constexpr int remembered_lines = 254;
    std::setlocale(LC_CTYPE, "");
    // The prompt stays at the terminal when standard output is sent elsewhere.
    editor_ = edit().el_init("dcl", stdin, stderr, stderr);
    if (history_ == nullptr || editor_ == nullptr) throw std::bad_alloc();
    HistEvent event;
    edit().history(history_, &event, H_SETSIZE, remembered_lines);
    edit().history(history_, &event, H_SETUNIQUE, 1);
    edit().el_set(editor_, EL_HIST, edit().history, history_);
    edit().el_set(editor_, EL_CLIENTDATA, this);
    edit().el_set(editor_, EL_PROMPT, prompt_of);
    edit().el_set(editor_, EL_EDITOR, "emacs");
    edit().el_set(editor_, EL_SIGNAL, 1);
    edit().el_source(editor_, nullptr);
}

Terminal::~Terminal() {
    edit().el_end(editor_);
    edit().history_end(history_);
}

char* Terminal::prompt_of(EditLine* editor) {
    void* terminal = nullptr;
    edit().el_get(editor, EL_CLIENTDATA, &terminal);
    return static_cast<Terminal*>(terminal)->prompt_.data();
}

std::optional<std::string> Terminal::read_line(std::string prompt) {
    prompt_ = std::move(prompt);
    int length = 0;
    const char* typed = nullptr;
    while ((typed = edit().el_gets(editor_, &length)) == nullptr) {
        const bool was_signal = length < 0 && errno == EINTR;
        std::fputc('\n', stderr);
        if (!was_signal) return std::nullopt;
        check_interrupt();
    }
    std::string line = typed;
    line.erase(line.find_last_not_of("\r\n") + 1);
    HistEvent event;
    if (!trim(line).empty()) edit().history(history_, &event, H_ENTER, line.c_str());
    return line;
}

}  // namespace vms::dcl
