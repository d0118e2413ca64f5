#include "psm/pages/banners.h"

#include <fmt/core.h>
#include <psmdef.h>
#include <smbmsgdef.h>
#include <sys/stat.h>

#include <array>

#include "base/instance/instance.h"
#include "base/security/uic.h"
#include "base/text/text.h"
#include "base/time/time_text.h"
#include "names/logical_names.h"
#include "psm/pages/block_letters.h"

namespace vms::symbiont {
namespace {

using Lines = std::vector<std::string>;

constexpr std::size_t min_width = 40;
constexpr std::size_t max_width = 200;
constexpr std::size_t min_length = 40;
constexpr std::size_t default_length = 66;
constexpr std::size_t bar_height = 3;
constexpr std::string_view product = "vmscompat print symbiont";

std::string item_text(const Items& items, std::uint16_t code) { return printable(trim(items.text(code))); }

/// To the minute.
std::string time_text(SystemTime time) {
    const Result<std::string> text = format_time(time);
    return text.ok() ? std::string(trim(text->substr(0, text->rfind(':')))) : "an unknown date";
}

std::string revision_time(const struct stat& file) { return time_text(to_local(Instant::from_timespec(file.st_mtim))); }

std::string job_sentence(const Items& items, bool is_trailer) {
    const std::uint32_t uic = items.number(SMBMSG$K_UIC);
    const std::string account = item_text(items, SMBMSG$K_ACCOUNT_NAME);
    const bool restarted = !is_trailer && items.any_bit(SMBMSG$K_REQUEST_CONTROL, SMBMSG$M_RESTARTING);
    return fmt::format(
        "Job {} ({}) queued to {} on {} by user {}, UIC {},{} at priority {}, {} on printer {} on {} from "
        "queue {}.",
        item_text(items, SMBMSG$K_JOB_NAME), items.number(SMBMSG$K_ENTRY_NUMBER), item_text(items, SMBMSG$K_QUEUE),
        time_text({items.number<Ticks>(SMBMSG$K_TIME_QUEUED)}), item_text(items, SMBMSG$K_USER_NAME), numeric_uic(uic),
        account.empty() ? "" : " under account " + account, items.number(SMBMSG$K_PRIORITY),
        is_trailer  ? "completed"
        : restarted ? "restarted"
                    : "started",
        item_text(items, SMBMSG$K_DEVICE_NAME), time_text(to_local(Instant::now())),
        item_text(items, SMBMSG$K_EXECUTOR_QUEUE));
}

std::string file_sentence(const BannerFacts& facts) {
    const std::string name = item_text(facts.items, SMBMSG$K_FILE_SPECIFICATION);
    struct stat file {};
    if (fstat(facts.file, &file) != 0) return fmt::format("File {}: no details are available.", name);
    constexpr std::size_t file_id_offset = 16;
    constexpr off_t block_size = 512;
    std::array<std::uint16_t, 3> id{};
    facts.items.text(SMBMSG$K_FILE_IDENTIFICATION).copy(reinterpret_cast<char*>(id.data()), sizeof id, file_id_offset);
    return fmt::format("File {} ({},{},{}), last revised on {}, is a {} block sequential file owned by {}.", name,
                       id[0], id[1], id[2], revision_time(file), (file.st_size + block_size - 1) / block_size,
                       username_of(file.st_uid));
}

std::string qualifiers_in_force(const Items& items) {
    constexpr std::array<std::pair<std::uint32_t, std::string_view>, 7> switches{{{SMBMSG$M_PAGINATE, "/FEED"},
                                                                                  {SMBMSG$M_PAGE_HEADER, "/HEADER"},
                                                                                  {SMBMSG$M_PASSALL, "/PASSALL"},
                                                                                  {SMBMSG$M_SHEET_FEED, "/SHEET_FEED"},
                                                                                  {SMBMSG$M_DOUBLE_SPACE, "/SPACE"},
                                                                                  {SMBMSG$M_TRUNCATE, "/TRUNCATE"},
                                                                                  {SMBMSG$M_WRAP, "/WRAP"}}};
    std::string text = fmt::format(
        "Printed with /FORM={} /LENGTH={} /WIDTH={} /MARGIN=(TOP={},BOTTOM={},LEFT={},RIGHT={}) /COPIES={} "
        "/JOB_COUNT={}",
        item_text(items, SMBMSG$K_FORM_NAME), items.number(SMBMSG$K_FORM_LENGTH), items.number(SMBMSG$K_FORM_WIDTH),
        items.number(SMBMSG$K_TOP_MARGIN), items.number(SMBMSG$K_BOTTOM_MARGIN), items.number(SMBMSG$K_LEFT_MARGIN),
        items.number(SMBMSG$K_RIGHT_MARGIN), items.number(SMBMSG$K_FILE_COPIES), items.number(SMBMSG$K_JOB_COPIES));
    for (const auto& each : switches) {
        if (items.any_bit(SMBMSG$K_PRINT_CONTROL, each.first)) (text += ' ') += each.second;
    }
    return text;
}

/// A page's parts, laid out for its width.
class Page {
public:
    explicit Page(const Items& items)
        : width_(std::clamp<std::size_t>(items.number(SMBMSG$K_FORM_WIDTH), min_width, max_width)) {
        const std::size_t form = items.number(SMBMSG$K_FORM_LENGTH);
        length_ = form == 0 ? default_length : (min_length + form - 1) / form * form;
    }

    void add_bar(Lines& lines, std::string_view text, char fill, char flank) const {
        std::string row(width_, fill);
        const std::size_t flank_width = width_ / 10;
        row.replace(0, flank_width, flank_width, flank).replace(width_ - flank_width, flank_width, flank_width, flank);
        lines.insert(lines.end(), bar_height, row);
        const std::string label = "  " + std::string(text.substr(0, width_ - 2 * flank_width - 4)) + "  ";
        lines[lines.size() - 2].replace((width_ - label.size()) / 2, label.size(), label);
    }

    void add_paragraph(Lines& lines, std::string_view text) const {
        while (!text.empty()) {
            const std::size_t blank = text.size() <= width_ ? text.size() : text.rfind(' ', width_);
            const std::size_t length = blank == std::string_view::npos ? width_ : blank;
            lines.emplace_back(text.substr(0, length));
            text = trim(text.substr(length));
        }
        lines.emplace_back();
    }

    [[nodiscard]] std::string centred(const std::string& text) const {
        return std::string((width_ - std::min(text.size(), width_)) / 2, ' ') + text.substr(0, width_);
    }

    [[nodiscard]] std::string ruler() const {
        std::string text;
        for (std::size_t column = 1; column <= width_; ++column) {
            text += column % 10 == 0 ? static_cast<char>('0' + column / 10 % 10) : column % 5 == 0 ? '+' : '.';
        }
        return text;
    }

    /// Titles go between `top` and `bottom`, in block letters as far as there is room.
    [[nodiscard]] Lines assemble(Lines top, const Lines& titles, const Lines& bottom) const {
        const std::size_t fixed = top.size() + bottom.size() + 2 * titles.size();
        std::size_t room = length_ - std::min(fixed, length_);
        Lines middle;
        for (const std::string& title : titles) {
            const bool is_large = room >= block_letter_height - 1;
            if (is_large) room -= block_letter_height - 1;
            for (const std::string& row : is_large ? block_letters(title, width_) : Lines{title}) {
                middle.push_back(centred(row));
            }
            middle.emplace_back();
        }
        // On a very long form the page stays compact.
        room = std::min(room, default_length);
        top.resize(top.size() + room / 2);
        middle.resize(middle.size() + room - room / 2);
        top.insert(top.end(), middle.begin(), middle.end());
        top.insert(top.end(), bottom.begin(), bottom.end());
        return top;
    }

private:
    std::size_t width_;
    std::size_t length_;
};

Lines titles_for(const Items& items, bool is_for_job) {
    const std::string user = item_text(items, SMBMSG$K_USER_NAME);
    if (is_for_job) {
        return {user, item_text(items, SMBMSG$K_JOB_NAME), fmt::format("JOB {}", items.number(SMBMSG$K_ENTRY_NUMBER))};
    }
    std::string name = item_text(items, SMBMSG$K_FILE_SPECIFICATION);
    name.erase(0, name.rfind(']') + 1);
    const std::size_t type = std::min(name.rfind('.'), name.size());
    return {user, name.substr(0, type), name.substr(type)};
}

std::string announcement() {
    const std::vector<std::string> text = translate_logical_name("PSM$ANNOUNCE");
    return text.empty() ? std::string(product) : printable(text.front());
}

}  // namespace

std::vector<std::string> banner_page(std::uint32_t routine, const BannerFacts& facts) {
    const Items& items = facts.items;
    const bool is_for_job = routine == PSM$K_JOB_FLAG || routine == PSM$K_JOB_BURST || routine == PSM$K_JOB_TRAILER;
    const bool is_trailer = routine == PSM$K_JOB_TRAILER || routine == PSM$K_FILE_TRAILER;
    const char digit = static_cast<char>('0' + facts.job_number % 10);
    const char flank = is_for_job ? digit : static_cast<char>('A' + (facts.file_number + 25) % 26);
    const Page page(items);
    Lines top;
    Lines bottom;
    // A flag page and its burst page meet in a bar across the fold, which shows at the edge of a stack.
    if (routine == PSM$K_JOB_BURST || routine == PSM$K_FILE_BURST) page.add_bar(top, "BURST", '#', '#');
    page.add_bar(top, !is_trailer ? announcement() : is_for_job ? "END OF JOB" : "END OF FILE", digit, flank);
    top.emplace_back();
    if (!is_trailer && items.has(SMBMSG$K_NOTE)) page.add_paragraph(top, "Note: " + item_text(items, SMBMSG$K_NOTE));
    if (routine == PSM$K_JOB_TRAILER) {
        for (const char* row : {"+------------------------------------+", "| Received: ........................ |",
                                "| Date:     ........................ |", "| Operator: ........................ |",
                                "+------------------------------------+", ""}) {
            bottom.push_back(page.centred(row));
        }
    }
    if (routine == PSM$K_FILE_TRAILER) page.add_paragraph(bottom, qualifiers_in_force(items));
    if (!is_for_job) page.add_paragraph(bottom, file_sentence(facts));
    page.add_paragraph(bottom, job_sentence(items, is_trailer));
    page.add_bar(bottom, product, digit, flank);
    if (is_trailer) bottom.push_back(page.ruler());
    const std::uint32_t burst = routine == PSM$K_JOB_FLAG    ? SMBMSG$M_JOB_BURST
                                : routine == PSM$K_FILE_FLAG ? SMBMSG$M_FILE_BURST
                                                             : 0;
    if (items.any_bit(SMBMSG$K_SEPARATION_CONTROL, burst)) page.add_bar(bottom, "BURST", '#', '#');

    Lines records = page.assemble(top, titles_for(items, is_for_job), bottom);
    for (std::string& record : records) record = record.erase(record.find_last_not_of(' ') + 1) + "\r\n";
    records.front().insert(0, "\f");
    records.back().back() = '\f';
    return records;
}

std::string page_header(const Items& items, int file, std::uint32_t width, std::uint32_t page) {
    const std::size_t columns = std::min<std::size_t>(width, max_width);
    std::string right = fmt::format("  Page {}", page);
    if (struct stat details{}; fstat(file, &details) == 0 && columns >= min_width) {
        right = "  " + revision_time(details) + right;
    }
    const std::size_t room = columns - std::min(right.size(), columns);
    // The end of a specification says most about the file.
    std::string name = item_text(items, SMBMSG$K_FILE_SPECIFICATION);
    name.erase(0, name.size() - std::min(name.size(), room));
    name.resize(room, ' ');
    return name + right;
}

}  // namespace vms::symbiont
