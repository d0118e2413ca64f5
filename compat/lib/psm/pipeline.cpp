#include "psm/pipeline.h"

#include <psmdef.h>
#include <smbmsgdef.h>

#include <bit>

#include "base/records/record_text.h"
#include "base/text/text.h"
#include "lbr/modules.h"

namespace vms::symbiont {
namespace {

constexpr int max_module_depth = 8;

class TextSource final : public RecordSource {
public:
    explicit TextSource(const std::function<StandardText()>& make) : make_(make) {}

    void open() override { text_ = make_(); }
    bool read(RawRecord& record) override {
        if (next_ == text_.records.size()) return false;
        record = {text_.records[next_++], text_.has_lines ? PSM$K_CC_IMPLIED : std::uint32_t{PSM$K_CC_INTERNAL}};
        return true;
    }
    [[nodiscard]] const std::string& modules() const { return text_.modules; }

private:
    const std::function<StandardText()>& make_;
    StandardText text_;
    std::size_t next_ = 0;
};

/// Changes a variable until the end of the scope.
template <typename T>
class Temporarily {
public:
    Temporarily(T& variable, T value) : variable_(variable), earlier_(std::exchange(variable, value)) {}
    Temporarily(const Temporarily&) = delete;
    Temporarily& operator=(const Temporarily&) = delete;
    ~Temporarily() { variable_ = earlier_; }

private:
    T& variable_;
    T earlier_;
};

/// What is left of a form's length or width; at least one line or column.
std::uint32_t less_margin(std::uint32_t size, std::uint64_t margin) {
    return size == 0 ? Layout::unlimited : size - std::min<std::uint64_t>(margin, size - 1);
}

}  // namespace

Pipeline::Pipeline(StreamControl& stream_control, Output& output, const Position& position,
                   std::function<void()> on_new_page)
    : stream_control_(stream_control),
      output_(output),
      formatter_(*this, position),
      on_new_page_(std::move(on_new_page)),
      has_filter_(is_replaced(PSM$K_INPUT_FILTER)),
      blocks_records_(stream_control.items().any_bit(SMBMSG$K_PRINT_CONTROL, SMBMSG$M_RECORD_BLOCKING)),
      paper_is_marked_(position.page_open && position.page_used) {
    mask_letters(false);
}

void Pipeline::run_routine(std::uint32_t routine, const Layout& layout, const std::function<StandardText()>& standard) {
    const Temporarily own_layout(formatter_.layout(), layout);
    const Temporarily own_opening(formatter_.position().opening, Position::Opening::start);
    TextSource source(standard);
    Input input(stream_control_, routine, source, [this] { flush(); });
    input.open();
    CarriageDecoder decoder;
    for (RawRecord raw; input.read(raw);) print(decoder.decode(raw));
    input.close();
    include_modules(source.modules());
}

void Pipeline::print(Record record) {
    stream_control_.check();
    if (has_filter_) {
        Exchange storage;
        formatter_.format(filtered(record, storage));
    } else {
        formatter_.format(record);
    }
    if (!blocks_records_) flush();
}

void Pipeline::pass_through(std::string_view data) {
    stream_control_.check();
    flush();
    Exchange storage;
    write(filtered({data}, storage).data, DataKind::passall);
}

void Pipeline::divert(std::function<void(std::string_view)> reader) {
    if (reader || diversion_) flush();
    diversion_ = std::move(reader);
}

void Pipeline::mask_letters(bool masked) {
    using Letters = Formatter::Letters;
    const bool has_lower_case = (stream_control_.device_status() & SMBMSG$M_LOWERCASE) != 0;
    formatter_.set_letters(masked ? Letters::masked : has_lower_case ? Letters::as_given : Letters::upper_case);
}

void Pipeline::recover() {
    formatter_.discard();
    formatter_.position() = {.page_open = paper_is_marked_, .page_used = paper_is_marked_};
    diversion_ = nullptr;
    mask_letters(false);
}

Layout Pipeline::bare_layout() const {
    return {.page_length = less_margin(stream_control_.items().number(SMBMSG$K_FORM_LENGTH), 0)};
}

Layout Pipeline::form_layout() const {
    const Items& items = stream_control_.items();
    const auto asks = [&](std::uint32_t bit) { return items.any_bit(SMBMSG$K_PRINT_CONTROL, bit); };
    Layout layout = bare_layout();
    const std::uint32_t lines = less_margin(items.number(SMBMSG$K_FORM_LENGTH), items.number(SMBMSG$K_BOTTOM_MARGIN));
    if (asks(SMBMSG$M_PAGINATE)) layout.usable_lines = lines;
    layout.top_margin = std::min(items.number(SMBMSG$K_TOP_MARGIN), lines - 1);
    layout.left_margin = items.number(SMBMSG$K_LEFT_MARGIN);
    layout.usable_columns = less_margin(items.number(SMBMSG$K_FORM_WIDTH),
                                        std::uint64_t{layout.left_margin} + items.number(SMBMSG$K_RIGHT_MARGIN));
    if (asks(SMBMSG$M_WRAP)) layout.overflow = Layout::Overflow::wrap;
    if (asks(SMBMSG$M_TRUNCATE)) layout.overflow = Layout::Overflow::truncate;
    layout.double_space = asks(SMBMSG$M_DOUBLE_SPACE);
    layout.controls_open_page = true;
    return layout;
}

void Pipeline::write(std::string_view data, DataKind kind) {
    if (diversion_) return diversion_(data);
    paper_is_marked_ |= kind == DataKind::formatted;
    output_.write(data, kind);
    if (kind == DataKind::formatted && data.ends_with('\f')) paper_is_marked_ = false;
}

void Pipeline::include_modules(std::string_view names) {
    for (const std::string& name : split(names, ',')) {
        if (!trim(name).empty()) include_module(trim(name));
    }
}

void Pipeline::include_module(std::string_view name) {
    require(module_depth_ < max_module_depth, PSM$_TOOMANYLEV);
    const Temporarily deeper(module_depth_, module_depth_ + 1);
    const Temporarily own_layout(formatter_.layout(), bare_layout());
    const std::string contents = read_module(stream_control_.items().text(SMBMSG$K_LIBRARY_SPECIFICATION), name);
    const std::string text = clean_text(contents);
    if (text.find('\0') != std::string::npos) {
        // A font or a logo, in which no byte is a line end.
        flush();
        return write(contents, DataKind::control);
    }
    std::vector<std::string> lines = split(text, '\n');
    if (!lines.empty() && lines.back().empty()) lines.pop_back();
    for (const std::string& line : lines) {
        const std::uint64_t column = formatter_.position().column;
        print({line});
        // A line of escape sequences alone must not move the paper.
        if (line.empty())
            print({"\n"});
        else if (column == 0)
            formatter_.end_line_if_started();
    }
}

Record Pipeline::filtered(const Record& record, Exchange& storage) {
    if (!has_filter_) return record;
    storage = {std::string(record.data), std::bit_cast<std::uint32_t>(record.control)};
    const Status status = stream_control_.routines().call(PSM$K_INPUT_FILTER, PSM$K_FORMAT, storage);
    if (status == PSM$_FUNNOTSUP) return record;
    or_fail(status);
    return {storage.text, std::bit_cast<CarriageControl>(storage.argument)};
}

}  // namespace vms::symbiont
