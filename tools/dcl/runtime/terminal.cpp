#include "dcl/runtime/terminal.h"

#include <cerrno>
#include <clocale>
#include <cstdio>
#include <new>

#include "base/text.h"
#include "dcl/language/interrupts.h"

namespace vms::dcl {

Terminal::Terminal() : history_(history_init()) {
    constexpr int remembered_lines = 254;
    std::setlocale(LC_CTYPE, "");
    // The prompt stays at the terminal when standard output is sent elsewhere.
    editor_ = el_init("dcl", stdin, stderr, stderr);
    if (history_ == nullptr || editor_ == nullptr) throw std::bad_alloc();
    HistEvent event;
    history(history_, &event, H_SETSIZE, remembered_lines);
    history(history_, &event, H_SETUNIQUE, 1);
    el_set(editor_, EL_HIST, history, history_);
    el_set(editor_, EL_CLIENTDATA, this);
    el_set(editor_, EL_PROMPT, prompt_of);
    el_set(editor_, EL_EDITOR, "emacs");
    el_set(editor_, EL_SIGNAL, 1);
    el_source(editor_, nullptr);
}

Terminal::~Terminal() {
    el_end(editor_);
    history_end(history_);
}

char* Terminal::prompt_of(EditLine* editor) {
    void* terminal = nullptr;
    el_get(editor, EL_CLIENTDATA, &terminal);
    return static_cast<Terminal*>(terminal)->prompt_.data();
}

std::optional<std::string> Terminal::read_line(std::string prompt) {
    prompt_ = std::move(prompt);
    int length = 0;
    const char* typed = nullptr;
    while ((typed = el_gets(editor_, &length)) == nullptr) {
        const bool was_signal = length < 0 && errno == EINTR;
        std::fputc('\n', stderr);
        if (!was_signal) return std::nullopt;
        check_interrupt();
    }
    std::string line = typed;
    line.erase(line.find_last_not_of("\r\n") + 1);
    HistEvent event;
    if (!trim(line).empty()) history(history_, &event, H_ENTER, line.c_str());
    return line;
}

}  // namespace vms::dcl
