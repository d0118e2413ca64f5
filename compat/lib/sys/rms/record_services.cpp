// The RMS services that take a RAB.

#include <unistd.h>

#include "base/text/text.h"
#include "generated/routines/sys/rms.h"
#include "rms/open_files.h"
#include "sys/rms/control_blocks.h"

namespace vms {
namespace {

constexpr std::int64_t block_size = 512;
constexpr std::uint16_t longest_record = 32'767;

using StreamWork = Status (*)(blocks::RAB&, OpenFile&);

Status with_stream(Address rab, Address err, Address suc, std::uint8_t any_access, StreamWork work) {
    return with_rab(rab, err, suc, [&](blocks::RAB& block) {
        const std::shared_ptr<OpenFile> file = find_open_file(block.rab$w_isi, RMS$_ISI);
        require(file->is_connected, RMS$_ISI);
        require((file->access & any_access) != 0, RMS$_FAC);
        return work(block, *file);
    });
}

/// A record's file address is its block, from 1, and its offset there.
void set_address(blocks::RAB& rab, std::int64_t position) {
    rab.rab$l_rfa0 = position / block_size + 1;
    rab.rab$w_rfa4 = position % block_size;
}

void position_as_asked(const blocks::RAB& rab, OpenFile& file) {
    RecordFile& records = *file.records;
    if (rab.rab$b_rac == RAB$C_SEQ) return;
    std::int64_t position = (std::int64_t{rab.rab$l_rfa0} - 1) * block_size + rab.rab$w_rfa4;
    if (rab.rab$b_rac != RAB$C_RFA) {
        const RecordFormat& format = records.format();
        require(rab.rab$b_rac == RAB$C_KEY && format.kind == FAB$C_FIX, RMS$_RAC);
        const int line_end = (format.attributes & (FAB$M_CR | FAB$M_FTN | FAB$M_PRN)) != 0 ? 1 : 0;
        position = (std::int64_t{Address(rab.rab$l_kbf).read<std::uint32_t>()} - 1) * (format.longest + line_end);
    }
    require(position >= 0, rab.rab$b_rac == RAB$C_RFA ? RMS$_RFA : RMS$_KEY);
    records.seek(position);
}

std::string next_record(blocks::RAB& rab, OpenFile& file) {
    position_as_asked(rab, file);
    const std::int64_t position = file.records->position();
    file.current_record.reset();
    std::optional<std::string> record = file.records->get();
    require(record.has_value(), RMS$_EOF);
    file.current_record = position;
    set_address(rab, position);
    return *std::move(record);
}

void check_buffer(const blocks::RAB& rab) {
    require(rab.rab$w_usz != 0, RMS$_USZ);
    try {
        Address(rab.rab$l_ubf).check_writable(rab.rab$w_usz);
    } catch (const Failure&) {
        fail(RMS$_UBF);
    }
}

Status deliver(blocks::RAB& rab, std::string_view record) {
    const std::string_view part = record.substr(0, rab.rab$w_usz);
    Address(rab.rab$l_ubf).write_bytes(part);
    rab.rab$l_rbf = rab.rab$l_ubf;
    rab.rab$w_rsz = static_cast<std::uint16_t>(part.size());
    if (part.size() == record.size()) return RMS$_NORMAL;
    rab.rab$l_stv = static_cast<std::uint32_t>(record.size());
    return RMS$_RTB;
}

std::string given_record(const blocks::RAB& rab) try {
    return Address(rab.rab$l_rbf).read_bytes(rab.rab$w_rsz);
} catch (const Failure&) {
    fail(RMS$_RBF);
}

Status get(blocks::RAB& rab, OpenFile& file) {
    check_buffer(rab);
    if (std::exchange(file.is_after_find, false) && file.current_record) file.records->seek(*file.current_record);
    const bool is_terminal = !file.is_disk_file && isatty(file.records->fd()) != 0;
    if (is_terminal && (rab.rab$l_rop & RAB$M_PMT) != 0) {
        const std::string prompt = Address(rab.rab$l_pbf).read_bytes(rab.rab$b_psz);
        std::fwrite(prompt.data(), 1, prompt.size(), stdout);
        std::fflush(stdout);
    }
    const std::string record = next_record(rab, file);
    return deliver(rab, !file.is_disk_file && (rab.rab$l_rop & RAB$M_CVT) != 0 ? to_upper(record) : record);
}

Status find(blocks::RAB& rab, OpenFile& file) {
    next_record(rab, file);
    file.is_after_find = true;
    return RMS$_NORMAL;
}

Status put(blocks::RAB& rab, OpenFile& file) {
    RecordFile& records = *file.records;
    const RecordFormat& format = records.format();
    const std::string record = given_record(rab);
    require(format.kind == FAB$C_FIX ? record.size() == format.longest
                                     : record.size() <= (format.longest != 0 ? format.longest : longest_record),
            RMS$_RSZ);
    require(rab.rab$b_rac == RAB$C_SEQ, RMS$_RAC);
    if (file.is_disk_file && !file.shares_writing && !records.is_at_end()) {
        require((rab.rab$l_rop & RAB$M_TPT) != 0, RMS$_NEF);
        require((file.access & FAB$M_TRN) != 0, RMS$_FAC);
        records.truncate_at(file.is_after_find ? file.current_record.value_or(0) : records.position());
    }
    file.current_record.reset();
    file.is_after_find = false;
    set_address(rab, records.put(record));
    if (file.shares_writing || !file.is_disk_file) records.flush();
    return RMS$_NORMAL;
}

Status update(blocks::RAB& rab, OpenFile& file) {
    require(file.current_record.has_value(), RMS$_CUR);
    file.records->replace(*file.current_record, given_record(rab));
    file.current_record.reset();
    return RMS$_NORMAL;
}

Status truncate(blocks::RAB& /*rab*/, OpenFile& file) {
    require(file.current_record.has_value(), RMS$_CUR);
    file.records->truncate_at(*std::exchange(file.current_record, std::nullopt));
    return RMS$_NORMAL;
}

Status rewind(blocks::RAB& /*rab*/, OpenFile& file) {
    file.records->seek(0);
    file.current_record.reset();
    return RMS$_NORMAL;
}

Status flush(blocks::RAB& /*rab*/, OpenFile& file) {
    file.records->flush();
    return !file.is_disk_file || fdatasync(file.records->fd()) == 0 ? RMS$_NORMAL : RMS$_WER;
}

Status disconnect(blocks::RAB& rab, OpenFile& file) {
    rab.rab$w_isi = 0;
    file.is_connected = false;
    file.records->flush();
    return RMS$_NORMAL;
}

/// A transfer starts at the block asked for, or else at the one after the last transfer.
void go_to_block(blocks::RAB& rab, OpenFile& file) {
    require((file.access & (FAB$M_BIO | FAB$M_BRO)) != 0, RMS$_FAC);
    if (!file.is_disk_file) return;
    const std::int64_t block =
        rab.rab$l_bkt != 0 ? rab.rab$l_bkt - 1 : (file.records->position() + block_size - 1) / block_size;
    file.records->seek(block * block_size);
    set_address(rab, block * block_size);
}

Status read_blocks(blocks::RAB& rab, OpenFile& file) {
    check_buffer(rab);
    go_to_block(rab, file);
    const std::string bytes = file.records->read_bytes(rab.rab$w_usz);
    const Status status = deliver(rab, bytes);
    return bytes.empty() ? RMS$_EOF : status;
}

Status write_blocks(blocks::RAB& rab, OpenFile& file) {
    go_to_block(rab, file);
    file.records->write_bytes(given_record(rab));
    return RMS$_NORMAL;
}

Status connect(blocks::RAB& rab) {
    const std::uint16_t identifier = read_fab(Address(rab.rab$l_fab)).fab$w_ifi;
    const std::shared_ptr<OpenFile> file = find_open_file(identifier, RMS$_IFI);
    require(!file->is_connected, RMS$_CCR);
    if (file->is_disk_file) file->records->seek((rab.rab$l_rop & RAB$M_EOF) != 0 ? file->records->size() : 0);
    file->is_connected = true;
    file->current_record.reset();
    rab.rab$w_isi = identifier;
    return RMS$_NORMAL;
}

constexpr std::uint8_t reading = FAB$M_GET | FAB$M_UPD | FAB$M_DEL | FAB$M_TRN;
constexpr std::uint8_t anything = 0xFF;

}  // namespace

namespace routines {

Status sys_connect(Address rab, Address err, Address suc) { return with_rab(rab, err, suc, connect); }
Status sys_disconnect(Address rab, Address err, Address suc) {
    return with_stream(rab, err, suc, anything, disconnect);
}
Status sys_get(Address rab, Address err, Address suc) { return with_stream(rab, err, suc, reading, get); }
Status sys_find(Address rab, Address err, Address suc) { return with_stream(rab, err, suc, reading, find); }
Status sys_put(Address rab, Address err, Address suc) { return with_stream(rab, err, suc, FAB$M_PUT, put); }
Status sys_update(Address rab, Address err, Address suc) { return with_stream(rab, err, suc, FAB$M_UPD, update); }
Status sys_truncate(Address rab, Address err, Address suc) { return with_stream(rab, err, suc, FAB$M_TRN, truncate); }
Status sys_rewind(Address rab, Address err, Address suc) { return with_stream(rab, err, suc, anything, rewind); }
Status sys_flush(Address rab, Address err, Address suc) { return with_stream(rab, err, suc, anything, flush); }
Status sys_read(Address rab, Address err, Address suc) { return with_stream(rab, err, suc, reading, read_blocks); }
Status sys_write(Address rab, Address err, Address suc) { return with_stream(rab, err, suc, FAB$M_PUT, write_blocks); }

/// Every operation is over by the time that it returns. A FAB has its status in the same place.
Status sys_wait(Address rab) { return (rab + offsetof(blocks::RAB, rab$l_sts)).read<std::uint32_t>(); }

}  // namespace routines
}  // namespace vms
