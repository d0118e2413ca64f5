#include <fcntl.h>
#include <sys/stat.h>

#include "base/files/versions.h"
#include "base/time/time.h"
#include "sys/rms/control_blocks.h"
#include "wire/accounts.h"

namespace vms {
namespace {

template <typename Visit>
void for_each_xab(const blocks::FAB& fab, const Visit& visit) {
    constexpr int longest_chain = 512;
    int count = 0;
    for (Address at(fab.fab$l_xab); at; at = Address(at.read<blocks::XABSUM>().xab$l_nxt)) {
        require(++count <= longest_chain, RMS$_XAB);
        visit(at, at.read<std::uint8_t>());
    }
}

template <typename Block, typename Change>
void edit(Address at, const Change& change) {
    auto block = at.read<Block>();
    change(block);
    at.write<Block>(block);
}

Ticks local_ticks(const statx_timestamp& time) {
    return to_local(Instant::from_timespec({time.tv_sec, time.tv_nsec})).ticks;
}

/// Four bits for each of system, owner, group and world, which deny read, write, execute and delete.
std::uint16_t protection_of(mode_t mode) {
    const auto denied = [](mode_t rights) {
        return ((rights & 4) == 0 ? XAB$M_NOREAD : 0) | ((rights & 2) == 0 ? XAB$M_NOWRITE | XAB$M_NODEL : 0) |
               ((rights & 1) == 0 ? XAB$M_NOEXE : 0);
    };
    return denied(mode >> 6) << XAB$V_OWN | denied(mode >> 3) << XAB$V_GRP | denied(mode) << XAB$V_WLD;
}

/// OpenVMS gives execute access to every file, which on Linux would make a program of each.
mode_t mode_of(std::uint16_t protection) {
    const auto allowed = [&](int shift) {
        return ((protection >> shift & XAB$M_NOREAD) == 0 ? 4 : 0) |
               ((protection >> shift & XAB$M_NOWRITE) == 0 ? 2 : 0);
    };
    return allowed(XAB$V_OWN) << 6 | allowed(XAB$V_GRP) << 3 | allowed(XAB$V_WLD);
}

}  // namespace

void describe_in_xabs(const blocks::FAB& fab, int fd, const std::string& path) {
    struct statx file {};
    statx(fd, "", AT_EMPTY_PATH, STATX_BASIC_STATS | STATX_BTIME, &file);
    for_each_xab(fab, [&](Address at, std::uint8_t code) {
        switch (code) {
            case XAB$C_DAT:
                return edit<blocks::XABDAT>(at, [&](auto& dates) {
                    dates.xab$w_rvn = 1;
                    dates.xab$q_rdt = local_ticks(file.stx_mtime);
                    dates.xab$q_cdt = std::min<Ticks>(
                        local_ticks((file.stx_mask & STATX_BTIME) != 0 ? file.stx_btime : file.stx_mtime),
                        dates.xab$q_rdt);
                    dates.xab$q_edt = dates.xab$q_bdt = 0;
                });
            case XAB$C_RDT:
                return edit<blocks::XABRDT>(at,
                                            [&](auto& revision) { revision.xab$q_rdt = local_ticks(file.stx_mtime); });
            case XAB$C_FHC:
                return edit<blocks::XABFHC>(at, [&](auto& header) {
                    header.xab$b_rfo = fab.fab$b_rfm;
                    header.xab$b_atr = fab.fab$b_rat;
                    header.xab$w_lrl = header.xab$w_mrz = fab.fab$w_mrs;
                    header.xab$l_hbk = fab.fab$l_alq;
                    header.xab$l_ebk = file.stx_size / 512 + 1;
                    const std::uint32_t limit = version_limit(path);
                    header.xab$w_verlimit = limit != 0 ? limit : last_version;
                    header.xab$w_ffb = file.stx_size % 512;
                });
            case XAB$C_PRO:
                return edit<blocks::XABPRO>(at, [&](auto& security) {
                    security.xab$w_pro = protection_of(file.stx_mode);
                    security.xab$l_uic = wire::default_account(file.stx_uid, file.stx_gid).user.uic;
                    security.xab$w_acllen = 0;
                });
            case XAB$C_ALL: return edit<blocks::XABALL>(at, [&](auto& area) { area.xab$l_alq = fab.fab$l_alq; });
            case XAB$C_SUM:
                return edit<blocks::XABSUM>(at, [](auto& summary) { summary.xab$b_noa = summary.xab$b_nok = 0; });
            default: require(code == XAB$C_KEY, RMS$_COD);
        }
    });
}

void apply_xabs(const blocks::FAB& fab, int fd, bool is_closing) {
    constexpr std::uint16_t default_protection = 0xFFFF;
    for_each_xab(fab, [&](Address at, std::uint8_t code) {
        struct stat file {};
        if (code == XAB$C_PRO && fstat(fd, &file) == 0) {
            const std::uint16_t wanted = at.read<blocks::XABPRO>().xab$w_pro;
            if (wanted != default_protection && wanted != protection_of(file.st_mode))
                require(fchmod(fd, mode_of(wanted)) == 0, RMS$_PRV);
        }
        if (const Ticks time = code == XAB$C_RDT && is_closing ? at.read<blocks::XABRDT>().xab$q_rdt : 0; time > 0) {
            const std::array<timespec, 2> times{{{0, UTIME_OMIT}, to_instant({time}).to_timespec()}};
            futimens(fd, times.data());
        }
    });
}

}  // namespace vms
