// $GETDVI.

#include "sys/io/device_info.h"

#include <devdef.h>
#include <dvidef.h>
#include <sys/statvfs.h>
#include <ttdef.h>

#include <map>

#include "base/files/spec_syntax.h"
#include "caller/any_string.h"
#include "caller/strings.h"
#include "generated/routines/sys/io.h"
#include "io/channels.h"
#include "io/device_names.h"
#include "process/info_items.h"

namespace vms {
namespace {

DeviceFacts disk_facts(const std::string& path) {
    struct statvfs disk {};
    require(statvfs(path.c_str(), &disk) == 0, SS$_NOSUCHDEV);
    const std::uint32_t locked = (disk.f_flag & ST_RDONLY) != 0 ? DEV$M_SWL : 0;
    // Programs keep block counts in signed longwords.
    const auto blocks = [&](std::uint64_t count) {
        return std::min<std::uint64_t>(count * disk.f_frsize / 512, INT32_MAX);
    };
    return {.name = '_' + std::string(root_device),
            .device_class = DC$_DISK,
            .characteristics =
                DEV$M_DIR | DEV$M_FOD | DEV$M_SHR | DEV$M_AVL | DEV$M_MNT | DEV$M_IDV | DEV$M_ODV | DEV$M_RND | locked,
            .buffer_size = 512,
            .blocks = blocks(disk.f_blocks),
            .free_blocks = blocks(disk.f_bavail)};
}

DeviceFacts facts_of_name(const std::string& name) {
    const DeviceAddress device = find_device(name);
    return device.kind == DeviceAddress::Kind::disk ? disk_facts(device.path) : open_device(device)->facts();
}

struct Bit {
    std::uint16_t code;
    std::uint32_t mask;
};

#define DEVICE_BIT(name) \
    Bit { DVI$_##name, DEV$M_##name }
#define TERMINAL_BIT(name) \
    Bit { DVI$_TT_##name, TT$M_##name }

constexpr std::array device_bits{DEVICE_BIT(REC), DEVICE_BIT(CCL), DEVICE_BIT(TRM), DEVICE_BIT(DIR), DEVICE_BIT(SDI),
                                 DEVICE_BIT(SQD), DEVICE_BIT(SPL), DEVICE_BIT(OPR), DEVICE_BIT(NET), DEVICE_BIT(FOD),
                                 DEVICE_BIT(DUA), DEVICE_BIT(SHR), DEVICE_BIT(GEN), DEVICE_BIT(AVL), DEVICE_BIT(MNT),
                                 DEVICE_BIT(MBX), DEVICE_BIT(DMT), DEVICE_BIT(ALL), DEVICE_BIT(FOR), DEVICE_BIT(SWL),
                                 DEVICE_BIT(IDV), DEVICE_BIT(ODV), DEVICE_BIT(RND), DEVICE_BIT(RTM)};
constexpr std::array terminal_bits{
    TERMINAL_BIT(PASSALL),  TERMINAL_BIT(NOECHO),   TERMINAL_BIT(NOTYPEAHD), TERMINAL_BIT(ESCAPE),
    TERMINAL_BIT(HOSTSYNC), TERMINAL_BIT(TTSYNC),   TERMINAL_BIT(LOWER),     TERMINAL_BIT(MECHTAB),
    TERMINAL_BIT(WRAP),     TERMINAL_BIT(SCOPE),    TERMINAL_BIT(REMOTE),    TERMINAL_BIT(EIGHTBIT),
    TERMINAL_BIT(NOBRDCST), TERMINAL_BIT(MECHFORM), TERMINAL_BIT(MODEM),     TERMINAL_BIT(OPER)};

InfoValue device_item(const DeviceFacts& facts, std::uint16_t code) {
    const bool is_terminal = facts.device_class == DC$_TERM;
    // The low bit asks about a spooled device's other half, and no device here has one.
    code &= ~1U;
    for (const Bit& bit : device_bits) {
        if (bit.code == code) return truth_value((facts.characteristics & bit.mask) != 0);
    }
    for (const Bit& bit : terminal_bits) {
        if (bit.code == code) return truth_value(is_terminal && (facts.dependent & bit.mask) != 0);
    }
    switch (code) {
        case DVI$_DEVNAM:
        case DVI$_FULLDEVNAM:
        case DVI$_ALLDEVNAM:
        case DVI$_ROOTDEVNAM: return text_value(facts.name);
        case DVI$_TT_PHYDEVNAM: return text_value(is_terminal ? facts.name : "");
        case DVI$_TT_ACCPORNAM: return text_value("");
        case DVI$_VOLNAM: return text_value(facts.device_class == DC$_DISK ? "LINUX" : "");
        case DVI$_DEVCLASS: return number_value(facts.device_class);
        case DVI$_DEVTYPE: return number_value(facts.device_type);
        case DVI$_DEVCHAR: return number_value(facts.characteristics);
        case DVI$_DEVBUFSIZ: return number_value(facts.buffer_size);
        case DVI$_DEVDEPEND: return number_value(facts.dependent);
        case DVI$_UNIT: return number_value(facts.unit);
        case DVI$_MAXBLOCK: return number_value(facts.blocks);
        case DVI$_FREEBLOCKS: return number_value(facts.free_blocks);
        case DVI$_TT_PAGE: return number_value(is_terminal ? facts.dependent >> TT$V_PAGE : 0);
        case DVI$_TT_ANSICRT:
        case DVI$_TT_DECCRT: return truth_value(is_terminal);
        case DVI$_CLUSTER: return number_value(facts.device_class == DC$_DISK ? 1 : 0);
        case DVI$_DEVCHAR2:
        case DVI$_DEVDEPEND2:
        case DVI$_ERRCNT:
        case DVI$_PID: return number_value(0);
        default: fail(SS$_BADPARAM);
    }
}

}  // namespace

InfoSource device_information(std::uint16_t channel, const std::string& name) {
    return std::bind_front(device_item, channel != 0 ? facts_of_channel(channel) : facts_of_name(name));
}

namespace routines {

Status sys_getdvi(std::uint32_t efn, std::uint16_t chan, Address devnam, Address itmlst, Address iosb, Address astadr,
                  std::uintptr_t astprm, Address /*nullarg*/) {
    return complete_at_once(efn, iosb, astadr, astprm, [&] {
        require(chan != 0 || devnam, SS$_IVDEVNAM);
        store_items(itmlst, device_information(chan, chan != 0 ? "" : read_string(devnam)));
    });
}

Status sys_getdviw(std::uint32_t efn, std::uint16_t chan, Address devnam, Address itmlst, Address iosb, Address astadr,
                   std::uintptr_t astprm, Address nullarg) {
    return sys_getdvi(efn, chan, devnam, itmlst, iosb, astadr, astprm, nullarg);
}

}  // namespace routines
}  // namespace vms
