// The RMS services that take a FAB.

#include <devdef.h>
#include <fcntl.h>
#include <sys/stat.h>

#include <map>

#include "base/linux/fork_safe_mutex.h"
#include "generated/routines/sys/rms.h"
#include "names/file_ids.h"
#include "names/file_names.h"
#include "names/task_files.h"
#include "rms/open_files.h"
#include "sys/rms/name_block.h"

namespace vms {
namespace {

constexpr std::uint8_t writing = FAB$M_PUT | FAB$M_UPD | FAB$M_DEL | FAB$M_TRN;

struct Search {
    std::vector<Expansion> meanings;
    std::optional<FileScan> scan;
};

ForkSafeMutex search_mutex;
/// By the name block's address, so that parsing into one block again and again takes no more memory.
auto& searches = *new std::map<std::uintptr_t, Search>;

std::vector<Expansion> expand_exact(NameBlock& name) {
    std::vector<Expansion> meanings = name.meanings(Wildcards::refused);
    if (name.exists()) name.expand(meanings);
    return meanings;
}

Result<FoundFile> look_up_named(NameBlock& name, const std::vector<Expansion>& meanings) {
    return look_up_file(meanings, name.exists() ? Naming::in_full : Naming::unneeded);
}

Result<FoundFile> find_existing(NameBlock& name) {
    if (const std::string identification = name.identification(); !identification.empty()) {
        const Result<std::string> path = path_of_identification(identification);
        if (!path.ok()) return Status{RMS$_FNF};
        // After $SEARCH, the name block still knows the device by which the file was reached.
        return FoundFile{identify_file(*path), name.resultant_disk()};
    }
    return look_up_named(name, expand_exact(name));
}

/// Its specification is worked out afresh.
FoundFile as_it_is_now(FoundFile file) {
    if (const Result<std::string> path = follow_file(file); path.ok()) file.path = *path;
    file.specification.clear();
    return file;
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
    describe_in_xabs(fab, file.records->fd(), file.identity.path);
}

void attach(blocks::FAB& fab, NameBlock& name, const FoundFile& found, UniqueFd fd, bool is_new) {
    const auto file = std::make_shared<OpenFile>(OpenFile{.identity = found, .options = fab.fab$l_fop});
    file->access = fab.fab$b_fac | (is_new ? FAB$M_PUT : fab.fab$b_fac == 0 ? FAB$M_GET : 0);
    file->shares_writing = (fab.fab$b_shr & FAB$M_SHRPUT) != 0;
    const RecordFormat asked{fab.fab$b_rfm, fab.fab$b_rat, fab.fab$w_mrs};
    if (const std::optional<int> standard = standard_descriptor(found.path)) {
        file->records = std::make_unique<RecordFile>(std::array{stdin, stdout, stderr}[*standard]);
    } else {
        struct stat facts {};
        require(fstat(fd.get(), &facts) == 0 && !S_ISDIR(facts.st_mode), RMS$_ORG);
        file->is_disk_file = S_ISREG(facts.st_mode);
        if (!is_new && !found.is_held_open) or_fail(claim_file(fd.get(), FileUse::of(file->access, fab.fab$b_shr)));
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

Status open_existing(blocks::FAB& fab, NameBlock& name, const Result<FoundFile>& file) {
    const int flags = ((fab.fab$b_fac & writing) != 0 ? O_RDWR : O_RDONLY) | O_CLOEXEC | O_NOCTTY;
    const std::string identification = name.identification();
    UniqueFd fd = open_task_file(identification.empty() ? name.specification() : identification, flags);
    if (!fd.is_open()) fd = open_task_file(or_fail(file).path, flags);
    if (!fd.is_open() && !standard_descriptor(file->path)) fd = or_fail(open_found_file(*file, flags));
    attach(fab, name, or_fail(file), std::move(fd), false);
    return RMS$_NORMAL;
}

void check_unopened(const blocks::FAB& fab) {
    require(fab.fab$w_ifi == 0, RMS$_IFI);
    require((fab.fab$l_fop & FAB$M_UFO) == 0, RMS$_SUPPORT);
}

Result<CreatedFile> create_file(const blocks::FAB& fab, const std::vector<Expansion>& meanings) {
    const auto asks = [&](std::uint32_t option) { return (fab.fab$l_fop & option) != 0; };
    const NewFile wanted = asks(FAB$M_TMP | FAB$M_TMD)
                               ? NewFile{or_fail(find_directory("SYS$SCRATCH:", translate_for_open)) + ".rms-temporary"}
                               : or_fail(name_new_file(meanings.front()));
    if (standard_descriptor(wanted.path)) return CreatedFile{{}, wanted.path};
    return create_named_file(wanted, {.maximizes_version = asks(FAB$M_MXV),
                                      .supersedes = asks(FAB$M_SUP) && !asks(FAB$M_CIF),
                                      .must_be_first = asks(FAB$M_CIF) && meanings.front().version.value_or(0) == 0,
                                      .sharing = FileUse::of(FAB$M_PUT, fab.fab$b_shr).sharing});
}

Status create(blocks::FAB& fab) {
    check_unopened(fab);
    require(fab.fab$b_org == FAB$C_SEQ, RMS$_ORG);
    require(fab.fab$b_rfm <= FAB$C_MAXRFM, RMS$_RFM);
    require(fab.fab$b_rfm != FAB$C_FIX || fab.fab$w_mrs != 0, RMS$_MRS);
    NameBlock name(fab);
    const bool is_temporary = (fab.fab$l_fop & (FAB$M_TMP | FAB$M_TMD)) != 0;
    const bool only_if_missing = (fab.fab$l_fop & FAB$M_CIF) != 0 && !is_temporary;
    const std::vector<Expansion> meanings = is_temporary ? std::vector<Expansion>(1) : expand_exact(name);
    Result<FoundFile> old = only_if_missing ? look_up_named(name, meanings) : Status{RMS$_FNF};
    Result<CreatedFile> file = old.ok() ? Status{RMS$_FEX} : create_file(fab, meanings);
    if (only_if_missing && file.status() == RMS$_FEX) {
        fab.fab$b_fac |= FAB$M_PUT;
        return open_existing(fab, name, old.ok() ? old : look_up_named(name, meanings));
    }
    CreatedFile created = or_fail(std::move(file));
    const FoundFile identity = identify_created(created);
    try {
        attach(fab, name, identity, std::move(created.fd), true);
    } catch (const Failure&) {
        if (created.version != 0) (void)delete_file(identity);
        throw;
    }
    name.add_flags((created.has_lower_version ? NAM$M_LOWVER : 0) | (created.has_higher_version ? NAM$M_HIGHVER : 0));
    if (is_temporary) or_fail(delete_file(identity));
    if (only_if_missing) return RMS$_CREATED;
    return created.has_superseded ? RMS$_SUPERSEDE : created.has_purged ? RMS$_FILEPURGED : RMS$_NORMAL;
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
            submit_file(or_fail(follow_file(file->identity)), (options & FAB$M_SCF) != 0 ? "SYS$BATCH" : "SYS$PRINT",
                        (options & FAB$M_DLT) != 0);
        if (!queued.ok()) throw DetailedFailure{{RMS$_SPL}, queued.value()};
    } else if ((options & FAB$M_DLT) != 0 && (options & (FAB$M_TMP | FAB$M_TMD)) == 0) {
        or_fail(delete_file(as_it_is_now(file->identity)));
    }
    return RMS$_NORMAL;
}

Status parse(blocks::FAB& fab) {
    NameBlock name(fab);
    require(name.exists(), RMS$_NAM);
    std::vector<Expansion> meanings = name.meanings(Wildcards::allowed);
    const ParsedName parsed = name.expand(meanings);
    if ((name.fields().nam$b_nop & NAM$M_SYNCHK) == 0) {
        or_fail(parsed.place.status);
        if (!parsed.is_search_list && !parsed.expansion.has_wild_directory()) name.set_directory(parsed.place.path);
    }
    fab.fab$l_dev = DEV$M_DIR | DEV$M_FOD | DEV$M_AVL | DEV$M_MNT | DEV$M_RND;
    const std::lock_guard lock(search_mutex);
    searches[name.address().value()] = {std::move(meanings)};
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
    if (is_new || fields.nam$l_wcc == 0) {
        context = {expand_specification(Address(fields.nam$l_esa).read_bytes(fields.nam$b_esl), {}, translate_for_open,
                                        Wildcards::allowed)};
    }
    name.set_context(1);
    if (!context.scan) {
        context.scan.emplace();
        context.scan.emplace(or_fail(search_files(context.meanings, Reach::every_place)));
    }
    const std::optional<FoundFile> file = context.scan->next();
    require(file.has_value(), RMS$_NMF);
    name.set_result(*file);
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
        NameBlock(block).set_result(as_it_is_now(file->identity));
        return RMS$_NORMAL;
    });
}

Status sys_erase(Address fab, Address err, Address suc) {
    return with_fab(fab, err, suc, [](blocks::FAB& block) {
        check_unopened(block);
        NameBlock name(block);
        const FoundFile file = or_fail(find_existing(name));
        name.set_result(file);
        const Status status = erase_file(file);
        if (status == SS$_DIRNOTEMPTY) throw DetailedFailure{{RMS$_MKD}, status.value()};
        or_fail(status);
        return RMS$_NORMAL;
    });
}

Status sys_rename(Address old_fab, Address err, Address suc, Address new_fab) {
    return with_fab(old_fab, err, suc, [&](blocks::FAB& block) {
        check_unopened(block);
        NameBlock old_name(block);
        NameBlock new_name(read_fab(new_fab));
        const FoundFile file = or_fail(find_existing(old_name));
        const NewFile target = or_fail(name_new_file(expand_exact(new_name).front()));
        old_name.set_result(file);
        FoundFile renamed = file;
        renamed.disk = target.disk;
        renamed.path = or_fail(rename_file(file, target.path));
        renamed.directory_inode = identify_file(renamed.path).directory_inode;
        new_name.set_result(as_it_is_now(renamed));
        return RMS$_NORMAL;
    });
}

}  // namespace routines
}  // namespace vms
