#pragma once

#include <functional>
#include <vector>

#include "psm/devices/device.h"

namespace vms::symbiont {

/// Draws a printer's character stream as a line printer would: Courier, ten characters and six lines to the inch,
/// on pages the size of the form.
class PdfWriter {
public:
    PdfWriter(const Document& document, std::function<void(std::string_view)> write);

    /// Returns how much it took. Unless `is_last`, it leaves the end, where a character may be cut in two.
    std::size_t add(std::string_view text, bool is_last);
    void finish();

private:
    std::size_t add_special(std::string_view text);
    void put(char glyph);
    void draw_run();
    void next_line();
    void end_page();
    void add_object(std::size_t number, std::string_view body);
    void emit(std::string_view bytes);

    std::function<void(std::string_view)> write_;
    std::string title_;
    std::size_t width_;
    std::size_t length_;
    std::size_t line_ = 0;
    std::size_t run_start_ = 0;
    std::string run_;  ///< Glyphs that follow each other on the line.
    std::string content_;
    bool in_control_string_ = false;
    std::size_t page_count_ = 0;
    std::vector<std::uint64_t> offsets_;
    std::uint64_t size_ = 0;
    std::string unwritten_;
};

}  // namespace vms::symbiont
