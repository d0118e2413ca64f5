#include "psm/devices/pdf.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "psm/devices/characters.h"

namespace vms::symbiont {
namespace {

// In points.
constexpr double column_width = 7.2;
constexpr std::size_t line_height = 12;
constexpr std::size_t side_margin = 36;
constexpr std::size_t end_margin = 18;
constexpr std::size_t descent = 3;

/// Readers need not show a page over 200 inches.
constexpr std::size_t max_columns = 1980;
constexpr std::size_t max_lines = 1190;
/// A line wider than the form is drawn narrower, down to this fraction; beyond that it goes on below.
constexpr std::size_t max_squeeze = 4;
constexpr std::size_t max_page_content = 1 << 22;
constexpr std::size_t lookahead = 256;

enum Object : std::size_t { catalog = 1, page_tree, font, information, first_page };

/// Windows-1252's characters from 0x80 on, where it differs from Latin-1.
constexpr std::u32string_view windows_extras = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

char glyph_for(std::string_view character) {
    if (character.size() == 1) return character.front();
    char32_t code = static_cast<unsigned char>(character.front()) & (0x7FU >> character.size());
    for (const char c : character.substr(1)) code = code << 6U | (c & 0x3F);
    if (code <= 0xFF) return static_cast<char>(code);
    const std::size_t index = windows_extras.find(code);
    return index == std::u32string_view::npos ? '?' : static_cast<char>(0x80 + index);
}

std::string pdf_string(std::string_view text) {
    std::string result = "(";
    for (const char c : text) {
        if (c == '(' || c == ')' || c == '\\') result += '\\';
        result += c;
    }
    return result += ')';
}

}  // namespace

PdfWriter::PdfWriter(const Document& document, std::function<void(std::string_view)> write)
    : write_(std::move(write)),
      title_(document.job_name),
      width_(std::min<std::size_t>(document.width == 0 ? 132 : document.width, max_columns)),
      length_(std::min<std::size_t>(document.length == 0 ? 66 : document.length, max_lines)),
      offsets_(first_page) {
    emit("%PDF-1.4\n%\xE2\xE3\xCF\xD3\n");
}

std::size_t PdfWriter::add(std::string_view text, bool is_last) {
    const std::size_t end = is_last || text.size() <= lookahead ? text.size() : text.size() - lookahead;
    std::size_t at = 0;
    while (at < end) {
        const std::size_t plain = in_control_string_ ? 0 : plain_length(text.substr(at));
        for (const char c : text.substr(at, plain)) put(c);
        at += plain != 0 ? plain : add_special(text.substr(at));
    }
    return at;
}

std::size_t PdfWriter::add_special(std::string_view text) {
    const char first = text.front();
    if (first == escape_character || (first == eight_bit_csi && !in_control_string_)) {
        in_control_string_ = text.starts_with("\x1BP");
        return escape_length(text);
    }
    if (in_control_string_) {
        in_control_string_ = first != '\x9C' && first != '\f';
        if (first != '\f') return 1;
    }
    const std::size_t column = run_start_ + run_.size();
    switch (first) {
        case '\r': draw_run(); return 1;
        case '\n': next_line(); return 1;
        case '\f': end_page(); return 1;
        case '\b':
            draw_run();
            run_start_ = column - std::min<std::size_t>(column, 1);
            return 1;
        case '\t':
            for (std::size_t left = tab_width - column % tab_width; left > 0; --left) put(' ');
            return 1;
        default: break;
    }
    const std::size_t length = character_length(text);
    if (static_cast<unsigned char>(first) > '\x7F') put(glyph_for(text.substr(0, length)));
    return length;
}

void PdfWriter::put(char glyph) {
    if (run_start_ + run_.size() >= width_ * max_squeeze) next_line();
    run_ += glyph;
}

void PdfWriter::draw_run() {
    run_.erase(run_.find_last_not_of(' ') + 1);
    if (!run_.empty() && content_.size() < max_page_content) {
        const double scale = static_cast<double>(width_) / std::max(width_, run_start_ + run_.size());
        content_ +=
            fmt::format("{:.3f} 0 0 1 {:.1f} {} Tm {} Tj\n", scale, side_margin + run_start_ * column_width * scale,
                        end_margin + (length_ - line_ - 1) * line_height + descent, pdf_string(run_));
    }
    run_.clear();
    run_start_ = 0;
}

void PdfWriter::next_line() {
    draw_run();
    if (++line_ == length_) end_page();
}

void PdfWriter::end_page() {
    draw_run();
    line_ = 0;
    if (content_.empty() && page_count_ == 0) return;
    const std::size_t number = first_page + 2 * page_count_++;
    const std::string stream = fmt::format("BT /F1 {} Tf\n{}ET", line_height, content_);
    add_object(number, fmt::format("<< /Type /Page /Parent {} 0 R /Contents {} 0 R >>", +page_tree, number + 1));
    add_object(number + 1, fmt::format("<< /Length {} >>\nstream\n{}\nendstream", stream.size(), stream));
    content_.clear();
}

void PdfWriter::finish() {
    draw_run();
    // A PDF file needs a page, even if that is blank.
    if (page_count_ == 0) content_ += '\n';
    if (!content_.empty()) end_page();
    std::string kids;
    for (std::size_t page = 0; page < page_count_; ++page) kids += fmt::format("{} 0 R\n", first_page + 2 * page);
    add_object(catalog, fmt::format("<< /Type /Catalog /Pages {} 0 R >>", +page_tree));
    add_object(page_tree,
               fmt::format("<< /Type /Pages /MediaBox [0 0 {:.1f} {}] /Resources << /Font << /F1 {} 0 R >> >>\n"
                           "/Count {} /Kids [\n{}] >>",
                           width_ * column_width + 2 * side_margin, length_ * line_height + 2 * end_margin, +font,
                           page_count_, kids));
    add_object(font, "<< /Type /Font /Subtype /Type1 /BaseFont /Courier /Encoding /WinAnsiEncoding >>");
    add_object(information, fmt::format("<< /Title {} /Producer (vmscompat) >>", pdf_string(title_)));
    const std::uint64_t table = size_;
    emit(fmt::format("xref\n0 {}\n0000000000 65535 f \n", offsets_.size()));
    for (std::size_t number = 1; number < offsets_.size(); ++number)
        emit(fmt::format("{:010} 00000 n \n", offsets_[number]));
    emit(fmt::format("trailer\n<< /Size {} /Root {} 0 R /Info {} 0 R >>\nstartxref\n{}\n%%EOF\n", offsets_.size(),
                     +catalog, +information, table));
    write_(unwritten_);
}

void PdfWriter::add_object(std::size_t number, std::string_view body) {
    offsets_.resize(std::max(offsets_.size(), number + 1));
    offsets_[number] = size_;
    emit(fmt::format("{} 0 obj\n{}\nendobj\n", number, body));
}

void PdfWriter::emit(std::string_view bytes) {
    constexpr std::size_t write_size = 1 << 16;
    size_ += bytes.size();
    unwritten_ += bytes;
    if (unwritten_.size() < write_size) return;
    write_(unwritten_);
    unwritten_.clear();
}

}  // namespace vms::symbiont
