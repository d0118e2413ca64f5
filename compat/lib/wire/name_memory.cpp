#include "wire/name_memory.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>

#include <system_error>

#include "base/linux/io.h"
#include "wire/bytes.h"
#include "wire/codec.h"
#include "wire/mapping.h"

namespace vms::wire {
namespace {

constexpr int format_version = 1;
constexpr std::string_view flag_set = "\1";
constexpr std::size_t record_header_size = 1 + sizeof(std::uint32_t);
/// Holds the longest search list, and the flag after it.
constexpr std::size_t largest_record = 40UL * 1024;

/// Logical names do not outlive the machine's run, though the file does.
std::string header() { return fmt::format("vmscompat names {} {}", format_version, boot_id()); }

/// All of a record but its flag.
std::string record_body(const NameChange& change) {
    const std::string encoded = encode(change);
    return std::string(bytes_of(static_cast<std::uint32_t>(encoded.size()))) + encoded;
}

void check(bool done, const std::string& path) {
    if (!done) throw std::system_error(errno, std::generic_category(), path);
}

}  // namespace

std::string system_names_path(const Instance& instance) { return instance.run_directory() + "/names"; }

std::string user_names_path(const Instance& instance, uid_t user) {
    return system_names_path(instance) + '.' + std::to_string(user);
}

void NameWriter::replace(const std::vector<NameChange>& contents) {
    std::string bytes = '\0' + header();
    for (const NameChange& change : contents) bytes.append(flag_set).append(record_body(change));
    const std::size_t end = bytes.size();
    // Written in full, so that appending needs no more of the disk.
    bytes.resize(2 * (end + largest_record));
    const std::string draft = path_ + "-new";
    unlink(draft.c_str());
    UniqueFd file(open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600));
    check(file.is_open() && write_all(file.get(), bytes) && fchmod(file.get(), protection_) == 0 &&
              (owner_ == geteuid() || fchown(file.get(), owner_, -1) == 0),
          draft);
    // Created if need be, so that no reader's placeholder can slip in unflagged. Until the rename, readers map the
    // flagged segment again and again, which is slow but right.
    const UniqueFd old(open(path_.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, protection_));
    check(write_at(old.get(), 0, flag_set) && rename(draft.c_str(), path_.c_str()) == 0, path_);
    file_ = std::move(file);
    end_ = end;
    capacity_ = bytes.size();
}

bool NameWriter::has_room() const { return end_ + largest_record <= capacity_; }

void NameWriter::append(const NameChange& change) {
    // A user owns its segment and could shrink it, which would crash a writer that used a mapping.
    const std::string body = record_body(change);
    check(write_at(file_.get(), end_ + 1, body + '\0') && write_at(file_.get(), end_, flag_set), path_);
    end_ += 1 + body.size();
}

NameReader::NameReader(std::string path) : path_(std::move(path)) {}

NameReader::~NameReader() = default;

bool NameReader::catch_up() {
    const bool is_replaced = !mapping_ || mapping_->flag_at(0) != 0;
    if (is_replaced) {
        mapping_ = map_to_read(path_, 1);
        tables_ = {};
        const std::string expected = mapping_ ? header() : "";
        is_published_ = mapping_ && mapping_->bytes().substr(1).starts_with(expected);
        next_ = 1 + expected.size();
    }
    while (is_published_ && next_ + record_header_size <= mapping_->bytes().size() && mapping_->flag_at(next_) != 0) {
        const std::string_view record = mapping_->bytes().substr(next_);
        const auto size = from_bytes<std::uint32_t>(record.substr(1));
        if (const auto change = decode<NameChange>(record.substr(record_header_size, size))) {
            (void)tables_.apply(*change);
        }
        next_ += record_header_size + size;
    }
    return is_replaced;
}

void NameReader::make_placeholder() const {
    const UniqueFd file(open(path_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600));
    // Not a write, which could clear a flag that the controller has just set.
    if (file.is_open() && ftruncate(file.get(), 1) != 0) unlink(path_.c_str());
}

}  // namespace vms::wire
