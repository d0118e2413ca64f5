// A sequential file, opened through a real FAB and RAB so that USEROPEN and FOR$RAB can work on it.

#include <array>
#include <new>

#include "asts/asts.h"
#include "base/files/tracing.h"
#include "caller/layouts.h"
#include "fortran/records.h"
#include "generated/rms_blocks.h"
#include "generated/routines/sys/rms.h"
#include "rms/open_files.h"
#include "wire/bytes.h"

namespace vms::fortran {
namespace {

constexpr std::size_t segment_size = 2044;
constexpr std::uint16_t first_segment = 1;
constexpr std::uint16_t last_segment = 2;
constexpr std::string_view end_of_file_record = "\x1A";

struct RecordType {
    std::string_view name;
    std::uint8_t code;
};
constexpr std::array<RecordType, 6> record_types{{{"VARIABLE", FAB$C_VAR},
                                                  {"SEGMENTED", FAB$C_VAR},
                                                  {"FIXED", FAB$C_FIX},
                                                  {"STREAM", FAB$C_STM},
                                                  {"STREAM_LF", FAB$C_STMLF},
                                                  {"STREAM_CR", FAB$C_STMCR}}};

struct ControlBlocks {
    using Name = std::array<char, NAM$C_MAXRSS>;

    blocks::FAB fab;
    blocks::RAB rab;
    blocks::NAM nam;
    std::int32_t unit;
    Name name, default_name, expanded, resultant;
};

CallerPointer low(const void* pointer) { return static_cast<CallerPointer>(Address::of(pointer).value()); }

std::string usual_record_type(const Connection& connection) {
    if (!connection.record_type.empty()) return connection.record_type;
    return connection.access == "DIRECT" ? "FIXED" : connection.is_formatted ? "VARIABLE" : "SEGMENTED";
}

void fill_in(ControlBlocks& all, const Connection& connection) {
    require_io(connection.name.size() <= NAM$C_MAXRSS && connection.default_name.size() <= NAM$C_MAXRSS,
               FOR$_FILNAMSPE);
    blocks::FAB& fab = all.fab;
    fab.fab$b_bid = FAB$C_BID;
    fab.fab$b_bln = FAB$C_BLN;
    fab.fab$l_nam = low(&all.nam);
    fab.fab$l_fna = low(&all.name);
    fab.fab$b_fns = connection.name.copy(all.name.data(), NAM$C_MAXRSS);
    fab.fab$l_dna = low(&all.default_name);
    fab.fab$b_dns = connection.default_name.copy(all.default_name.data(), NAM$C_MAXRSS);
    fab.fab$b_fac = connection.is_read_only ? FAB$M_GET : FAB$M_GET | FAB$M_PUT | FAB$M_UPD | FAB$M_TRN;
    fab.fab$b_shr = connection.is_shared ? FAB$M_SHRGET | FAB$M_SHRPUT | FAB$M_SHRUPD | FAB$M_SHRDEL : 0;
    fab.fab$l_fop = connection.status == "UNKNOWN" ? FAB$M_CIF : connection.status == "SCRATCH" ? FAB$M_TMD : 0;
    fab.fab$b_rfm = std::ranges::find(record_types, usual_record_type(connection), &RecordType::name)->code;
    fab.fab$w_mrs = fab.fab$b_rfm == FAB$C_FIX ? connection.record_size : 0;
    const std::string& control = connection.carriage_control;
    const bool has_fortran_control = control == "FORTRAN" || (control.empty() && connection.is_formatted);
    fab.fab$b_rat = has_fortran_control ? FAB$M_FTN : control == "LIST" ? FAB$M_CR : 0;
    all.nam.nam$b_bid = NAM$C_BID;
    all.nam.nam$b_bln = NAM$C_BLN;
    all.nam.nam$l_esa = low(&all.expanded);
    all.nam.nam$l_rsa = low(&all.resultant);
    all.nam.nam$b_ess = all.nam.nam$b_rss = NAM$C_MAXRSS;
    all.rab.rab$b_bid = RAB$C_BID;
    all.rab.rab$b_bln = RAB$C_BLN;
    all.rab.rab$l_fab = low(&fab);
    all.rab.rab$l_rop = connection.access == "APPEND" ? RAB$M_EOF : 0;
    all.unit = connection.number;
}

Status open_and_connect(ControlBlocks& all, const Connection& connection) {
    if (connection.user_open) {
        const ProgramCallback callback;
        using UserOpen = std::uint32_t (*)(void*, void*, void*);
        return reinterpret_cast<UserOpen>(connection.user_open.value())(&all.fab, &all.rab, &all.unit);
    }
    const Address fab = Address::of(&all.fab);
    Status status = connection.status == "OLD" ? routines::sys_open(fab, {}, {}) : routines::sys_create(fab, {}, {});
    // Linux users expect to read a file that they may not write without saying READONLY.
    if (status == RMS$_PRV && connection.status != "NEW") {
        all.fab.fab$b_fac = FAB$M_GET;
        if (routines::sys_open(fab, {}, {}).ok()) status = RMS$_NORMAL;
    }
    return status.ok() ? routines::sys_connect(Address::of(&all.rab), {}, {}) : status;
}

class RmsFile : public Records {
public:
    RmsFile() : blocks_(*new (reinterpret_cast<void*>(memory_.value())) ControlBlocks{}) {}
    ~RmsFile() override {
        if (blocks_.fab.fab$w_ifi != 0) (void)routines::sys_close(Address::of(&blocks_.fab), {}, {});
        free_for_caller(memory_);
    }
    RmsFile(const RmsFile&) = delete;
    RmsFile& operator=(const RmsFile&) = delete;

    void open(Connection& connection) {
        require_io(usual_record_type(connection) != "FIXED" || connection.record_size != 0 ||
                       connection.status == "OLD" || connection.status == "UNKNOWN",
                   FOR$_INCRECLEN);
        fill_in(blocks_, connection);
        or_fail(open_and_connect(blocks_, connection));
        file_ = find_open_file(blocks_.fab.fab$w_ifi, RMS$_IFI);
        const RecordFormat& format = records().format();
        const bool is_fixed = format.kind == FAB$C_FIX;
        require_io(is_fixed || connection.access != "DIRECT", FOR$_INCRECTYP);
        require_io(!is_fixed || connection.record_size == 0 || connection.record_size == format.longest,
                   FOR$_INCRECLEN);
        if (is_fixed) connection.record_size = format.longest;
        is_segmented_ = !is_fixed && usual_record_type(connection) == "SEGMENTED";
        const auto* type = std::ranges::find(record_types, format.kind, &RecordType::code);
        connection.record_type = is_segmented_ ? "SEGMENTED" : type != record_types.end() ? type->name : "UNKNOWN";
        connection.carriage_control = (format.attributes & FAB$M_FTN) != 0  ? "FORTRAN"
                                      : (format.attributes & FAB$M_CR) != 0 ? "LIST"
                                                                            : "NONE";
        connection.is_read_only = (file_->access & FAB$M_PUT) == 0;
        if (blocks_.nam.nam$b_rsl != 0) connection.name.assign(blocks_.resultant.data(), blocks_.nam.nam$b_rsl);
    }

    std::optional<std::string> get() override {
        const bool is_direct = std::exchange(is_positioned_, false);
        file_->current_record = last_start_ = records().position();
        std::optional<std::string> record = is_segmented_ ? get_segments() : records().get();
        require_io(record || !is_direct, FOR$_ATTACCNON);
        if (record == end_of_file_record && !is_direct && !is_segmented_) record.reset();
        return record;
    }

    void put(std::string record, bool is_prompt) override {
        if (is_prompt && (records().format().attributes & FAB$M_FTN) != 0 && !record.empty()) {
            record[0] = record[0] == ' ' ? '$' : record[0] == '+' ? '\0' : record[0];
        }
        if (std::exchange(is_positioned_, false)) return put_direct(record);
        // Writing in the middle of a file makes that its end.
        if (file_->is_disk_file && !file_->shares_writing && !records().is_at_end()) {
            records().truncate_at(records().position());
        }
        last_start_ = is_segmented_ ? put_segments(record) : records().put(record);
        if (file_->shares_writing || !file_->is_disk_file) flush();
    }

    void rewrite(const std::string& record) override {
        require_io(last_start_.has_value() && !is_segmented_, FOR$_NO_CURREC);
        records().replace(last_start_.value_or(0), record);
    }

    void end_file() override {
        const bool was_segmented = std::exchange(is_segmented_, false);
        if (records().format().kind != FAB$C_FIX) put(std::string(end_of_file_record), false);
        is_segmented_ = was_segmented;
    }

    void rewind() override {
        if (file_->is_disk_file) records().seek(0);
        last_start_.reset();
    }

    void backspace() override {
        if (!last_start_) {
            const std::int64_t here = records().position();
            for (records().seek(0); records().position() < here;) get();
        }
        records().seek(std::exchange(last_start_, std::nullopt).value_or(0));
    }

    void go_to_record(std::int64_t number) override {
        const RecordFormat& format = records().format();
        const int line_end = (format.attributes & (FAB$M_CR | FAB$M_FTN | FAB$M_PRN)) != 0 ? 1 : 0;
        records().seek((number - 1) * (format.longest + line_end));
        is_positioned_ = true;
    }

    void flush() override { records().flush(); }
    Address rab() override { return Address::of(&blocks_.rab); }

    std::string close() override {
        const Result<std::string> path = follow_file(file_->identity);
        // The program may have closed it through the RAB.
        if (blocks_.fab.fab$w_ifi != 0) or_fail(routines::sys_close(Address::of(&blocks_.fab), {}, {}));
        return file_->is_disk_file && path.ok() ? *path : "";
    }

private:
    RecordFile& records() {
        require(file_->records != nullptr, RMS$_ISI);
        return *file_->records;
    }

    std::optional<std::string> get_segments() {
        std::string whole;
        for (bool is_first = true;; is_first = false) {
            const std::optional<std::string> segment = records().get();
            if (is_first && (!segment || segment == end_of_file_record)) return std::nullopt;
            const std::string bytes = segment.value_or("");
            const auto flags = wire::from_bytes<std::uint16_t>(bytes);
            require_io(bytes.size() >= sizeof flags && (flags & ~last_segment) == (is_first ? first_segment : 0),
                       FOR$_SEGRECFOR);
            whole.append(bytes, sizeof flags);
            if ((flags & last_segment) != 0) return whole;
        }
    }

    std::optional<std::int64_t> put_segments(std::string_view rest) {
        std::uint16_t flags = first_segment;
        do {
            const std::string_view part = rest.substr(0, segment_size);
            rest.remove_prefix(part.size());
            if (rest.empty()) flags |= last_segment;
            records().put(std::string(wire::bytes_of(flags)).append(part));
            flags = 0;
        } while (!rest.empty());
        // A write can change how the file stores its records, and so where each begins.
        return std::nullopt;
    }

    void put_direct(const std::string& record) {
        const std::int64_t start = records().position();
        if (start < records().size()) {
            records().replace(start, record);
        } else {
            while (records().size() < start) records().put(std::string(record.size(), '\0'));
            records().put(record);
        }
        if (file_->shares_writing) flush();
    }

    Address memory_ = allocate_for_caller(sizeof(ControlBlocks));
    ControlBlocks& blocks_;
    std::shared_ptr<OpenFile> file_;
    std::optional<std::int64_t> last_start_;
    bool is_segmented_ = false;
    bool is_positioned_ = false;
};

}  // namespace

std::unique_ptr<Records> open_rms_file(Connection& connection) {
    auto file = std::make_unique<RmsFile>();
    file->open(connection);
    return file;
}

}  // namespace vms::fortran
