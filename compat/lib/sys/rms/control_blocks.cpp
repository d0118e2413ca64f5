#include "sys/rms/control_blocks.h"

namespace vms {
namespace {

/// A block's length is not that of the native model's structure, but says only that all of it is there.
template <typename Block>
Block read_block(Address at, std::uint8_t identifier, std::uint8_t length, Status if_wrong) {
    try {
        require(at.read<std::uint8_t>() == identifier, if_wrong);
        at.check_writable(sizeof(Block));
    } catch (const Failure&) {
        fail(if_wrong);
    }
    require((at + 1).read<std::uint8_t>() >= length, RMS$_BLN);
    return at.read<Block>();
}

template <typename Block>
Status complete(Address at, Block block, unsigned Block::*status_field, unsigned Block::*detail_field,
                Address error_routine, Address success_routine, const std::function<Status(Block&)>& work) {
    Status status;
    block.*detail_field = 0;
    try {
        status = work(block);
    } catch (const DetailedFailure& failure) {
        status = failure.status;
        block.*detail_field = failure.detail;
    } catch (const Failure& failure) {
        status = failure.status;
    }
    block.*status_field = status.value();
    at.write<Block>(block);
    if (const Address routine = status.ok() ? success_routine : error_routine) queue_ast(routine, at.value());
    return status;
}

}  // namespace

blocks::FAB read_fab(Address fab) { return read_block<blocks::FAB>(fab, FAB$C_BID, FAB$C_BLN, RMS$_FAB); }

blocks::NAM read_nam(Address nam, Status if_wrong) {
    return read_block<blocks::NAM>(nam, NAM$C_BID, NAM$C_BLN, if_wrong);
}

Status with_fab(Address fab, Address error_routine, Address success_routine,
                const std::function<Status(blocks::FAB&)>& work) {
    return complete(fab, read_fab(fab), &blocks::FAB::fab$l_sts, &blocks::FAB::fab$l_stv, error_routine,
                    success_routine, work);
}

Status with_rab(Address rab, Address error_routine, Address success_routine,
                const std::function<Status(blocks::RAB&)>& work) {
    return complete(rab, read_block<blocks::RAB>(rab, RAB$C_BID, RAB$C_BLN, RMS$_RAB), &blocks::RAB::rab$l_sts,
                    &blocks::RAB::rab$l_stv, error_routine, success_routine, work);
}

}  // namespace vms
