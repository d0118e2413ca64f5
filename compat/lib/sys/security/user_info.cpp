// $GETUAI, identifiers and $CHECK_ACCESS. A Linux group is a rights identifier.

#include <acldef.h>
#include <armdef.h>
#include <chpdef.h>
#include <fcntl.h>
#include <rmsdef.h>
#include <uaidef.h>
#include <unistd.h>

#include <algorithm>
#include <array>

#include "base/files/file_spec.h"
#include "base/files/versioned_path.h"
#include "base/instance/queue_names.h"
#include "base/linux/user_rights.h"
#include "base/text/text.h"
#include "caller/layouts.h"
#include "caller/strings.h"
#include "client/accounts.h"
#include "generated/routines/sys/security.h"
#include "names/logical_names.h"
#include "process/info_items.h"

namespace vms {
namespace {

constexpr std::uint32_t first_group_identifier = 0x80010000;
constexpr std::uint32_t group_identifier_count = 0x0FFF0000;

/// A length byte, and then the text with blanks after it.
InfoValue counted_value(const std::string& text, std::size_t size) {
    const std::string kept = text.substr(0, size - 1);
    return padded_value(static_cast<char>(kept.size()) + kept, size);
}

InfoValue user_item(const wire::AccountReply& reply, std::uint16_t code) {
    const wire::Account& account = reply.account;
    const std::string home = directory_specification(account.home).substr(root_device.size());
    switch (code) {
        case UAI$_USERNAME: return padded_value(account.user.name, 32);
        case UAI$_ACCOUNT: return padded_value(account.user.account, 32);
        case UAI$_OWNER: return counted_value(account.full_name, 32);
        case UAI$_UIC: return uic_value(account.user.uic);
        case UAI$_GRP: return number_value(account.user.uic >> 16U);
        case UAI$_MEM: return number_value(account.user.uic & 0xFFFFU);
        case UAI$_DEFDEV: return counted_value(std::string(root_device), 32);
        case UAI$_DEFDIR: return counted_value(home, std::clamp<std::size_t>(home.size() + 1, 64, 256));
        case UAI$_LGICMD: return counted_value("LOGIN", 64);
        case UAI$_DEFCLI: return counted_value("DCL", 32);
        case UAI$_CLITABLES: return counted_value("DCLTABLES", 32);
        case UAI$_PRIV:
        case UAI$_DEF_PRIV: return privileges_value(account.user.privileges & wire::all_privileges);
        case UAI$_PRI: return number_value(reply.site.default_base_priority);
        case UAI$_QUEPRI: return number_value(reply.site.default_priority);
        case UAI$_CPUTIM: return number_value(account.cpu_limit);
        case UAI$_DFWSCNT: return number_value(account.ws_default);
        case UAI$_WSQUOTA: return number_value(account.ws_quota);
        case UAI$_WSEXTENT: return number_value(account.ws_extent);
        case UAI$_FLAGS:
        case UAI$_LOGFAILS:
        case UAI$_MAXJOBS:
        case UAI$_MAXACCTJOBS:
        case UAI$_MAXDETACH: return number_value(0);
        case UAI$_EXPIRATION:
        case UAI$_LASTLOGIN_I:
        case UAI$_LASTLOGIN_N: return time_value({});
        case UAI$_USER_DATA: return {};
        default: fail(SS$_BADPARAM);
    }
}

std::optional<std::uint32_t> identifier_of_group(std::optional<gid_t> gid) {
    return gid && *gid < group_identifier_count ? std::optional(first_group_identifier + *gid) : std::nullopt;
}

/// The configuration's names come first, then users, then groups.
std::optional<std::uint32_t> identifier_called(const std::string& name) {
    for (const wire::NamedIdentifier& each : own_account().site.identifiers) {
        if (equal_ignoring_case(each.name, name)) return identifier_of_group(each.group);
    }
    const std::optional<uid_t> uid = wire::uid_of_username(to_upper(name));
    return uid ? ask_about_account({.uid = uid}).account.user.uic : identifier_of_group(wire::gid_of_group(name));
}

std::string name_of_identifier(std::uint32_t identifier) {
    if (identifier >= first_group_identifier) {
        const gid_t gid = identifier - first_group_identifier;
        for (const wire::NamedIdentifier& each : own_account().site.identifiers) {
            if (each.group == gid) return each.name;
        }
        const std::string name = wire::group_name(gid);
        require(name != std::to_string(gid), SS$_NOSUCHID);
        return to_upper(name);
    }
    const wire::AccountReply reply = ask_about_account({.uic = identifier});
    require(reply.status != SS$_NOSUCHID, SS$_NOSUCHID);
    return identifier == wire::system_uic ? "SYSTEM" : reply.account.user.name;
}

Status check_file_access(const std::string& specification, const wire::User& user, std::uint32_t access) {
    const std::string path = or_fail(find_file(specification, "", translate_for_files));
    const auto allows = [](const std::string& file, int mode) {
        return faccessat(AT_FDCWD, file.c_str(), mode, AT_EACCESS) == 0;
    };
    const int mode = ((access & ARM$M_READ) != 0 ? R_OK : 0) | ((access & ARM$M_WRITE) != 0 ? W_OK : 0) |
                     ((access & ARM$M_EXECUTE) != 0 ? X_OK : 0);
    require(user.uid == geteuid() || geteuid() == 0, SS$_NOCALLPRIV);
    require((access & ARM$M_CONTROL) == 0, SS$_UNSUPPORTED);
    return with_rights_of(user.uid, user.gid, [&] {
        const bool may_delete = (access & ARM$M_DELETE) == 0 || allows(VersionedPath(path).directory, W_OK);
        return allows(path, mode) && may_delete ? SS$_NORMAL : SS$_NOPRIV;
    });
}

}  // namespace

namespace routines {

Status sys_getuai(std::uint32_t /*efn*/, Address /*contxt*/, Address usrnam, Address itmlst, Address /*iosb*/,
                  Address /*astadr*/, std::uintptr_t /*astprm*/) {
    const wire::AccountReply reply = ask_about_account({.uid = uid_of_user(read_string(usrnam), RMS$_RNF)});
    or_fail(reply.status);
    store_items(itmlst, [&](std::uint16_t code) { return user_item(reply, code); });
    return SS$_NORMAL;
}

Status sys_asctoid(Address name, Address id, Address attrib) {
    const std::string text(trim(read_string(name)));
    require(!text.empty() && text.size() <= 31, SS$_IVIDENT);
    const std::optional<std::uint32_t> value = identifier_called(text);
    if (!value) return SS$_NOSUCHID;
    id.write_if_given<std::uint32_t>(*value);
    attrib.write_if_given<std::uint32_t>(0);
    return SS$_NORMAL;
}

Status sys_idtoasc(std::uint32_t id, Address namlen, Address nambuf, Address resid, Address attrib,
                   Address /*contxt*/) {
    require(id != UINT32_MAX, SS$_UNSUPPORTED);
    const std::string name = name_of_identifier(id);
    resid.write_if_given<std::uint32_t>(id);
    attrib.write_if_given<std::uint32_t>(0);
    return !nambuf || write_string(nambuf, name, namlen) ? SS$_NORMAL : SS$_BUFFEROVF;
}

Status sys_find_held(Address holder, Address id, Address attrib, Address contxt) {
    const wire::AccountReply reply = ask_about_account({.uic = holder.read<std::uint32_t>()});
    require(reply.status != SS$_NOSUCHID, SS$_NOSUCHID);
    const std::vector<gid_t> groups = groups_of_user(reply.account.user.uid, reply.account.user.gid);
    const auto index = contxt.read_or<std::uint32_t>(0);
    contxt.write_if_given<std::uint32_t>(index < groups.size() ? index + 1 : 0);
    if (index >= groups.size()) return SS$_NOSUCHID;
    id.write_if_given<std::uint32_t>(first_group_identifier + groups[index]);
    attrib.write_if_given<std::uint32_t>(0);
    return SS$_NORMAL;
}

Status sys_finish_rdb(Address contxt) {
    contxt.write<std::uint32_t>(0);
    return SS$_NORMAL;
}

Status sys_check_access(Address objtyp, Address objnam, Address usrnam, Address itmlst, Address /*contxt*/,
                        Address clsnam, Address objpro, Address usrpro) {
    require(objnam && usrnam && (objtyp || clsnam), SS$_INSFARG);
    require(!objpro && !usrpro, SS$_UNSUPPORTED);
    std::uint32_t access = ARM$M_READ;
    for (const Item& item : read_item_list(itmlst)) {
        require(item.code == CHP$_ACCESS || item.code == CHP$_FLAGS || item.code == CHP$_ACMODE, SS$_BADPARAM);
        if (item.code == CHP$_ACCESS) access = item.buffer.read<std::uint32_t>();
    }
    const std::string kind = clsnam ? to_upper(trim(read_string(clsnam))) : "";
    const auto type = objtyp.read_or<std::uint32_t>(kind == "FILE"    ? ACL$C_FILE
                                                    : kind == "QUEUE" ? ACL$C_JOBCTL_QUEUE
                                                                      : 0);
    const uid_t uid = uid_of_user(read_string(usrnam), RMS$_RNF);
    if (type == ACL$C_FILE) return check_file_access(read_string(objnam), wire::default_account(uid, 0).user, access);
    require(type == ACL$C_JOBCTL_QUEUE, SS$_NOCLASS);
    const wire::AccountReply reply =
        ask_about_account({.uid = uid, .queue = resolve_queue_name(read_string(objnam), translate_logical_name)});
    require(reply.status.ok(), SS$_NOCALLPRIV);
    require(reply.queue_access.has_value(), SS$_NOSUCHOBJ);
    return (access & ~*reply.queue_access) == 0 ? SS$_NORMAL : SS$_NOPRIV;
}

}  // namespace routines
}  // namespace vms
