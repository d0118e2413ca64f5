#include "vmsconvert/conversion.h"

#include <fmt/core.h>

#include <algorithm>
#include <vector>

#include "base/records/record_text.h"
#include "base/text/text.h"

namespace vms::convert {
namespace {

using Records = Settings::Records;
constexpr std::size_t npos = std::string_view::npos;
constexpr std::size_t print_header_size = 2;

struct RecordList {
    std::vector<RecordParts> records;
    RecordHeader header = RecordHeader::none;
    std::string description;
};

bool is_all_zeros(std::string_view bytes) { return bytes.find_first_not_of('\0') == npos; }

RecordList variable_records(std::string_view bytes, std::size_t control_size, RecordHeader header) {
    RecordList list{.header = header, .description = "variable-length records"};
    if (control_size != 0) {
        list.description += header == RecordHeader::print_control ? " with print control" : " with a control area";
    }
    CountedRecords reader(bytes);
    while (const std::optional<std::string_view> record = reader.next()) {
        if (!record->empty() && record->size() < control_size) {
            throw Error(fmt::format("record {} is shorter than its control area", list.records.size() + 1));
        }
        const std::string_view data = record->substr(std::min(control_size, record->size()));
        list.records.push_back({split_record(*record, header).header, data});
    }
    if (!reader.is_finished()) {
        throw Error(fmt::format("there is no whole variable-length record at byte {}", reader.offset()));
    }
    return list;
}

/// On the disk, a record of odd size is padded to a word. Some transfers keep the pad bytes and others do not.
std::size_t fixed_stride(std::string_view bytes, std::size_t size) {
    if (size % 2 == 0 || bytes.size() <= size) return size;
    const auto fits = [&](std::size_t stride) { return bytes.size() % stride == 0; };
    if (fits(size) != fits(size + 1) && bytes.size() % disk_block_size != 0) return fits(size) ? size : size + 1;
    for (std::size_t at = size; at < bytes.size(); at += size + 1) {
        if (bytes[at] != '\0') return size;
    }
    return size + 1;
}

RecordList fixed_records(std::string_view bytes, const Settings& settings) {
    RecordList list{.description = fmt::format("records of {} bytes", settings.size)};
    const std::size_t stride = fixed_stride(bytes, settings.size);
    const bool ends_with_block = bytes.size() % disk_block_size == 0;
    for (; !bytes.empty(); bytes.remove_prefix(std::min(stride, bytes.size()))) {
        // A whole record of zeros may be data.
        const bool is_whole = bytes.size() >= settings.size;
        if (ends_with_block && (!is_whole || !settings.is_data) && is_all_zeros(bytes)) break;
        if (!is_whole) {
            throw Error(fmt::format("{} bytes are left over after the last record of {}", bytes.size(), settings.size));
        }
        list.records.push_back({0, bytes.substr(0, settings.size)});
    }
    return list;
}

RecordList stream_records(std::string_view text) {
    RecordList list{.description = "lines"};
    for (std::size_t end = 0; (end = text.find('\n')) != npos; text.remove_prefix(end + 1)) {
        list.records.push_back({0, text.substr(0, end)});
    }
    return list;
}

Conversion as_data(const RecordList& list, const Settings& settings) {
    const bool is_fixed = settings.records == Records::fixed;
    std::string contents;
    for (const RecordParts& record : list.records)
        contents += is_fixed ? std::string(record.data) : counted(record.data);
    const RecordFormat format{.kind = static_cast<std::uint8_t>(is_fixed ? FAB$C_FIX : FAB$C_VAR),
                              .attributes = 0,
                              .longest = static_cast<std::uint16_t>(is_fixed ? settings.size : 0),
                              .is_counted = !is_fixed};
    return {list.description, std::move(contents), format};
}

Conversion as_text(const RecordList& list, const Settings& settings) {
    LineMaker lines;
    for (const RecordParts& record : list.records) {
        const bool has_control = settings.has_fortran_control && !record.data.empty();
        const std::string_view data = record.data.substr(has_control ? 1 : 0);
        if (data.find('\0') != npos) {
            throw Error(fmt::format("record {} holds binary data; see --data", &record - list.records.data() + 1));
        }
        if (settings.has_fortran_control) {
            lines.add(data, fortran_control(has_control ? record.data.front() : ' '));
        } else {
            lines.add(record, list.header);
        }
    }
    return {list.description, to_eight_bit(std::move(lines).finish())};
}

Conversion from_records(const RecordList& list, const Settings& settings) {
    return settings.is_data ? as_data(list, settings) : as_text(list, settings);
}

/// Without CRs before line feeds. Next to line feeds, any other CR overprints, and stays.
std::string with_line_feeds(std::string_view text) {
    if (text.find('\n') == npos) return text.find('\r') == npos ? std::string(text) : clean_text(text);
    while (text.ends_with('\x1A')) text.remove_suffix(1);
    std::string result;
    for (const char c : text) {
        while (c == '\n' && result.ends_with('\r')) result.pop_back();
        result += c;
    }
    return result;
}

bool has_binary_data(std::string_view text) {
    return std::ranges::any_of(text, [](char c) { return c >= 0 && c < '\a'; });
}

Conversion not_text(std::string_view bytes) {
    return {.description = why_not_text(bytes), .is_text = false, .is_damaged = has_damaged_records(bytes)};
}

Conversion from_stream(std::string_view bytes, const Settings& settings) {
    const std::string decoded = to_eight_bit(without_block_padding(bytes));
    if (has_binary_data(decoded) || decoded.starts_with("%PDF-")) return not_text(bytes);
    if (has_lost_line_ends(decoded)) return {.description = std::string(lost_line_ends), .is_damaged = true};
    if (settings.has_fortran_control) return as_text(stream_records(clean_text(decoded)), settings);
    std::string text = with_line_feeds(decoded);
    if (text == bytes) return {"lines"};
    return {decoded == without_block_padding(bytes) ? "a stream of text" : "Unicode text", std::move(text)};
}

}  // namespace

Conversion convert(std::string_view bytes, const Settings& settings) {
    if (settings.records == Records::fixed) return from_records(fixed_records(bytes, settings), settings);
    if (settings.records == Records::vfc) {
        const bool prints =
            settings.size == print_header_size && recognise_counted_text(bytes) != RecordHeader::line_number;
        const RecordHeader header = prints ? RecordHeader::print_control : RecordHeader::none;
        return from_records(variable_records(bytes, settings.size, header), settings);
    }
    if (settings.records == Records::variable || settings.is_data) {
        return from_records(variable_records(bytes, 0, RecordHeader::none), settings);
    }
    const std::optional<RecordHeader> header = recognise_counted_text(bytes);
    if (!header) return from_stream(bytes, settings);
    try {
        return as_text(variable_records(bytes, header == RecordHeader::none ? 0 : print_header_size, *header),
                       settings);
    } catch (const Error&) {
        return not_text(bytes);
    }
}

}  // namespace vms::convert
