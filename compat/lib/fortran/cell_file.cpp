#include "fortran/cell_file.h"

#include <fcntl.h>
#include <rmsdef.h>
#include <sys/stat.h>

#include "base/linux/io.h"
#include "wire/bytes.h"

namespace vms::fortran {
namespace {

constexpr std::array<char, 16> file_mark{"\0vms records 1\n"};

struct CellHead {
    std::uint64_t age;
    std::uint64_t size;
};

std::string read_at(int fd, std::int64_t offset, std::size_t size) {
    std::string bytes(size, '\0');
    const ssize_t count = TEMP_FAILURE_RETRY(pread(fd, bytes.data(), size, offset));
    require(count >= 0, RMS$_RER);
    bytes.resize(count);
    return bytes;
}

}  // namespace

CellFile::Turn::Turn(CellFile& file) : file_(file) {
    require(file.lock(F_OFD_SETLKW, file.is_writable_ ? F_WRLCK : F_RDLCK, 0), RMS$_FLK);
    file.header_ = wire::from_bytes<Header>(read_at(file.fd_.get(), 0, sizeof(Header)));
    require(file.header_.key_count <= most_keys && file.header_.record_size <= UINT16_MAX, RMS$_PLG);
}

CellFile::Turn::~Turn() { (void)file_.lock(F_OFD_SETLK, F_UNLCK, 0); }

bool CellFile::is_one(const std::string& path) {
    struct stat facts {};
    if (stat(path.c_str(), &facts) != 0 || !S_ISREG(facts.st_mode)) return false;
    const UniqueFd fd(open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK));
    return fd.is_open() && read_at(fd.get(), 0, file_mark.size()) == wire::bytes_of(file_mark);
}

void CellFile::initialise(Header header) {
    header.mark = file_mark;
    require(write_at(fd_.get(), 0, wire::bytes_of(header)), RMS$_WER);
}

std::int64_t CellFile::offset_of(std::int64_t index) const {
    return sizeof(Header) + index * (sizeof(CellHead) + header_.record_size);
}

std::int64_t CellFile::cell_count() const {
    return (lseek(fd_.get(), 0, SEEK_END) - offset_of(0)) / (offset_of(1) - offset_of(0));
}

std::optional<CellFile::Cell> CellFile::read(std::int64_t index) const {
    const std::string bytes = read_at(fd_.get(), offset_of(index), offset_of(1) - offset_of(0));
    const auto head = wire::from_bytes<CellHead>(bytes);
    if (head.age == 0) return std::nullopt;
    require(bytes.size() >= sizeof head && head.size <= bytes.size() - sizeof head, RMS$_IRC);
    return Cell{head.age, bytes.substr(sizeof head, head.size)};
}

void CellFile::write(std::int64_t index, const Cell& cell) {
    require_io(cell.record.size() <= header_.record_size, FOR$_OUTSTAOVE);
    std::string bytes = std::string(wire::bytes_of(CellHead{cell.age, cell.record.size()})) + cell.record;
    bytes.resize(offset_of(1) - offset_of(0));
    // The count comes first, so that no reader keeps an index that misses the change.
    ++header_.change_count;
    require(write_at(fd_.get(), 0, wire::bytes_of(header_)) && write_at(fd_.get(), offset_of(index), bytes), RMS$_WER);
}

bool CellFile::lock(int command, short type, std::int64_t offset) const {
    flock range{.l_type = type, .l_whence = SEEK_SET, .l_start = offset, .l_len = 1};
    return TEMP_FAILURE_RETRY(fcntl(fd_.get(), command, &range)) == 0;
}

void CellFile::hold(std::optional<std::int64_t> index) {
    if (held_) (void)lock(F_OFD_SETLK, F_UNLCK, offset_of(*held_));
    held_.reset();
    if (!index || !is_writable_) return;
    if (!lock(F_OFD_SETLK, F_WRLCK, offset_of(*index))) throw IoFailure{FOR$_SPERECLOC, RMS$_RLK};
    held_ = index;
}

}  // namespace vms::fortran
