// The RMS services that take a FAB.

#include <devdef.h>
#include <fcntl.h>
#include <sys/stat.h>

#include <deque>
#include <map>

#include "base/linux/fork_safe_mutex.h"
#include "generated/routines/sys/rms.h"
#include "names/file_ids.h"
#include "names/file_names.h"
#include "names/task_files.h"
#include "rms/open_files.h"
#include "sys/rms/control_blocks.h"

namespace vms {
namespace {

constexpr std::uint8_t writing = FAB$M_PUT | FAB$M_UPD | FAB$M_DEL | FAB$M_TRN;

struct Search {
    std::string specification;
    Defaults defaults;
    std::optional<std::deque<std::string>> paths;
};

ForkSafeMutex search_mutex;
/// By the name block's address, so that parsing into one block again and again takes no more memory.
auto& searches = *new std::map<std::uintptr_t, Search>;

Result<std::string> find_existing(NameBlock& name) {
    if (const std::string identification = name.identification(); !identification.empty()) {
        Result<std::string> path = path_of_identification(identification);
        return path.ok() ? path : Status{RMS$_FNF};
    }
    name.expand();
    return find_file(name.specification(), name.defaults(), translate_for_open);
}

void describe(blocks::FAB& fab, OpenFile& file) {
    constexpr std::uint32_t both_ways = DEV$M_AVL | DEV$M_IDV | DEV$M_ODV;
    const RecordFormat& format = file.records->format();
    fab.fab$b_org = FAB$C_SEQ;
    fab.fab$b_rfm = format.kind;
    fab.fab$b_rat = format.attributes;
    fab.fab$w_mrs = format.longest;
    fab.fab$l_alq = (file.records->size() + 511) / 512;
    fab.fab$w_bls = 512;
    fab.fab$l_sdc = fab.fab$l_dev =
        both_ways | (file.is_disk_file ? DEV$M_DIR | DEV$M_FOD | DEV$M_SHR | DEV$M_MNT | DEV$M_RND : DEV$M_REC) |
        (isatty(file.records->fd()) != 0 ? DEV$M_TRM | DEV$M_CCL : 0);
    describe_in_xabs(fab, file.records->fd());
}

void attach(blocks::FAB& fab, NameBlock& name, const std::string& path, UniqueFd fd, bool is_new) {
    const auto file = std::make_shared<OpenFile>(OpenFile{.identity = identify_file(path), .options = fab.fab$l_fop});
    file->access = fab.fab$b_fac | (is_new ? FAB$M_PUT : fab.fab$b_fac == 0 ? FAB$M_GET : 0);
    file->shares_writing = (fab.fab$b_shr & FAB$M_SHRPUT) != 0;
    const RecordFormat asked{fab.fab$b_rfm, fab.fab$b_rat, fab.fab$w_mrs};
    if (const std::optional<int> standard = standard_descriptor(path)) {
        file->records = std::make_unique<RecordFile>(std::array{stdin, stdout, stderr}[*standard]);
    } else {
        struct stat facts {};
        require(fstat(fd.get(), &facts) == 0 && !S_ISDIR(facts.st_mode), RMS$_ORG);
        file->is_disk_file = S_ISREG(facts.st_mode);
        if (file->is_disk_file) claim_file(fd.get(), file->access, fab.fab$b_shr);
        if (file->shares_writing && (file->access & writing) == FAB$M_PUT) fcntl(fd.get(), F_SETFL, O_APPEND);
        // A program that expects fixed records knows best what a file with no attributes holds.
        file->records = std::make_unique<RecordFile>(
            std::move(fd), asked.kind == FAB$C_FIX && asked.longest != 0 ? asked : RecordFormat());
    }
    if (is_new && file->is_disk_file) {
        file->records->set_format(asked);
        apply_xabs(fab, file->records->fd(), false);
    }
    describe(fab, *file);
    name.set_result(file->identity);
    fab.fab$w_ifi = add_open_file(file);
}

Status open_existing(blocks::FAB& fab, NameBlock& name, const Result<std::string>& path) {
    const int flags = ((fab.fab$b_fac & writing) != 0 ? O_RDWR : O_RDONLY) | O_CLOEXEC | O_NOCTTY;
    const std::string identification = name.identification();
    UniqueFd fd = open_task_file(identification.empty() ? name.specification() : identification, flags);
    if (!fd.is_open()) fd = open_task_file(or_fail(path), flags);
    if (!fd.is_open() && !standard_descriptor(*path)) {
        fd = UniqueFd(open(path->c_str(), flags));
        require(fd.is_open(), file_error_status(errno));
    }
    attach(fab, name, or_fail(path), std::move(fd), false);
    return RMS$_NORMAL;
}

void check_unopened(const blocks::FAB& fab) {
    require(fab.fab$w_ifi == 0, RMS$_IFI);
    require((fab.fab$l_fop & FAB$M_UFO) == 0, RMS$_SUPPORT);
}

std::string new_path(NameBlock& name) {
    name.expand();
    return or_fail(path_for_new_file(name.specification(), name.defaults(), translate_for_open));
}

Status create(blocks::FAB& fab) {
    check_unopened(fab);
    require(fab.fab$b_org == FAB$C_SEQ, RMS$_ORG);
    require(fab.fab$b_rfm <= FAB$C_MAXRFM, RMS$_RFM);
    require(fab.fab$b_rfm != FAB$C_FIX || fab.fab$w_mrs != 0, RMS$_MRS);
    NameBlock name(fab);
    const bool only_if_missing = (fab.fab$l_fop & FAB$M_CIF) != 0;
    if (const Result<std::string> old = only_if_missing ? find_existing(name) : Status{RMS$_FNF}; old.ok()) {
        fab.fab$b_fac |= FAB$M_PUT;
        return open_existing(fab, name, old);
    }
    const bool is_temporary = (fab.fab$l_fop & (FAB$M_TMP | FAB$M_TMD)) != 0;
    const std::string path =
        is_temporary ? or_fail(find_directory("SYS$SCRATCH:", translate_for_open)) + ".rms-temporary" : new_path(name);
    Result<CreatedFile> file = standard_descriptor(path) ? CreatedFile{{}, path} : create_version(path);
    const bool supersedes = file.status() == RMS$_FEX && (fab.fab$l_fop & FAB$M_SUP) != 0;
    if (supersedes) {
        or_fail(delete_file(identify_file(or_fail(find_file(path, "", translate_for_open)))));
        file = create_version(path);
    }
    CreatedFile created = or_fail(std::move(file));
    const BoundFile identity = identify_file(created.path);
    try {
        attach(fab, name, created.path, std::move(created.fd), true);
    } catch (const Failure&) {
        if (bind_file(identity.path).ok() && !standard_descriptor(path)) (void)delete_file(identity);
        throw;
    }
    if (is_temporary) or_fail(delete_file(identity));
    return only_if_missing ? RMS$_CREATED : supersedes ? RMS$_SUPERSEDE : RMS$_NORMAL;
}

Status close_file(blocks::FAB& fab) {
    const std::shared_ptr<OpenFile> file = find_open_file(fab.fab$w_ifi, RMS$_IFI);
    remove_open_file(std::exchange(fab.fab$w_ifi, 0));
    file->is_connected = false;
    file->records->flush();
    if (!file->is_disk_file) return RMS$_NORMAL;
    if ((file->access & writing) != 0) apply_xabs(fab, file->records->fd(), true);
    file->records.reset();
    const std::uint32_t options = file->options | fab.fab$l_fop;
    if ((options & (FAB$M_SPL | FAB$M_SCF)) != 0) {
        const Status queued =
            submit_file(or_fail(locate_file(file->identity)), (options & FAB$M_SCF) != 0 ? "SYS$BATCH" : "SYS$PRINT",
                        (options & FAB$M_DLT) != 0);
        if (!queued.ok()) throw DetailedFailure{{RMS$_SPL}, queued.value()};
    } else if ((options & FAB$M_DLT) != 0 && (options & (FAB$M_TMP | FAB$M_TMD)) == 0) {
        or_fail(delete_file(file->identity));
    }
    return RMS$_NORMAL;
}

Status parse(blocks::FAB& fab) {
    NameBlock name(fab);
    require(name.exists(), RMS$_NAM);
    const ParsedName parsed = name.expand();
    if ((name.fields().nam$b_nop & NAM$M_SYNCHK) == 0) or_fail(parsed.place);
    fab.fab$l_dev = DEV$M_DIR | DEV$M_FOD | DEV$M_AVL | DEV$M_MNT | DEV$M_RND;
    const std::lock_guard lock(search_mutex);
    searches[name.address().value()] = {name.specification(), name.defaults()};
    name.set_context(1);
    return RMS$_NORMAL;
}

Status search(blocks::FAB& fab) {
    NameBlock name(fab);
    require(name.exists(), RMS$_NAM);
    const blocks::NAM& fields = name.fields();
    require(fields.nam$b_esl != 0, RMS$_ESL);
    const std::lock_guard lock(search_mutex);
    const auto [found, is_new] = searches.try_emplace(name.address().value());
    Search& context = found->second;
    if (is_new || fields.nam$l_wcc == 0) context = {Address(fields.nam$l_esa).read_bytes(fields.nam$b_esl)};
    name.set_context(1);
    if (!context.paths) {
        context.paths.emplace();
        for (std::string& path : or_fail(search_files(context.specification, context.defaults, translate_for_open))) {
            context.paths->push_back(std::move(path));
        }
    }
    require(!context.paths->empty(), RMS$_NMF);
    const std::string path = std::move(context.paths->front());
    context.paths->pop_front();
    name.set_result(identify_file(path));
    return RMS$_NORMAL;
}

}  // namespace

namespace routines {

Status sys_open(Address fab, Address err, Address suc) {
    return with_fab(fab, err, suc, [](blocks::FAB& block) {
        check_unopened(block);
        NameBlock name(block);
        return open_existing(block, name, find_existing(name));
    });
}

Status sys_create(Address fab, Address err, Address suc) { return with_fab(fab, err, suc, create); }
Status sys_close(Address fab, Address err, Address suc) { return with_fab(fab, err, suc, close_file); }
Status sys_parse(Address fab, Address err, Address suc) { return with_fab(fab, err, suc, parse); }
Status sys_search(Address fab, Address err, Address suc) { return with_fab(fab, err, suc, search); }

Status sys_display(Address fab, Address err, Address suc) {
    return with_fab(fab, err, suc, [](blocks::FAB& block) {
        const std::shared_ptr<OpenFile> file = find_open_file(block.fab$w_ifi, RMS$_IFI);
        describe(block, *file);
        BoundFile present = file->identity;
        if (const Result<std::string> path = locate_file(present); path.ok()) present.path = *path;
        NameBlock(block).set_result(present);
        return RMS$_NORMAL;
    });
}

Status sys_erase(Address fab, Address err, Address suc) {
    return with_fab(fab, err, suc, [](blocks::FAB& block) {
        check_unopened(block);
        NameBlock name(block);
        const BoundFile file = identify_file(or_fail(find_existing(name)));
        name.set_result(file);
        or_fail(delete_file(file));
        return RMS$_NORMAL;
    });
}

Status sys_rename(Address old_fab, Address err, Address suc, Address new_fab) {
    return with_fab(old_fab, err, suc, [&](blocks::FAB& block) {
        check_unopened(block);
        NameBlock old_name(block);
        NameBlock new_name(read_fab(new_fab));
        const std::string path = or_fail(find_existing(old_name));
        const std::string target = new_path(new_name);
        old_name.set_result(identify_file(path));
        or_fail(rename_file(path, target));
        new_name.set_result(identify_file(or_fail(find_file(target, "", translate_for_open))));
        return RMS$_NORMAL;
    });
}

}  // namespace routines
}  // namespace vms
