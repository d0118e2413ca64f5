// $GETSYI.

#include "sys/process/system_info.h"

#include <syidef.h>
#include <unistd.h>

#include <algorithm>

#include "base/text/text.h"
#include "caller/strings.h"
#include "client/accounts.h"
#include "generated/routines/sys/process.h"
#include "io/mailbox_file.h"
#include "process/info_items.h"
#include "process/linux_process.h"

namespace vms {
namespace {

InfoValue system_item(std::uint16_t code) {
    constexpr std::uint32_t alpha = 2;
    // Programs take a model number above 1023 to mean that this is no VAX.
    constexpr std::uint32_t first_alpha_model = 1024;
    switch (code) {
        case SYI$_SCSNODE: return padded_value(own_account().site.node, 8);
        case SYI$_VERSION: return text_value(vms_version);
        case SYI$_NODE_SWVERS: return padded_value(vms_version, 4);
        case SYI$_NODE_SWTYPE: return text_value("VMS ");
        case SYI$_NODE_HWTYPE: return text_value("ALPH");
        case SYI$_ARCH_NAME: return text_value("Alpha");
        case SYI$_ARCH_TYPE: return number_value(alpha);
        case SYI$_HW_MODEL: return number_value(first_alpha_model);
        case SYI$_HW_NAME: return text_value("vmscompat on Linux x86-64");
        case SYI$_BOOTTIME: return time_value(boot_time());
        case SYI$_NODE_AREA:
        case SYI$_NODE_NUMBER: return number_value(0);
        case SYI$_ACTIVECPU_CNT: return number_value(sysconf(_SC_NPROCESSORS_ONLN));
        case SYI$_MAX_CPUS:
        case SYI$_AVAILCPU_CNT: return number_value(sysconf(_SC_NPROCESSORS_CONF));
        case SYI$_PAGE_SIZE: return number_value(sysconf(_SC_PAGESIZE));
        case SYI$_MEMSIZE: return number_value(sysconf(_SC_PHYS_PAGES));
        case SYI$_MAXPROCESSCNT: return number_value(INT16_MAX);
        case SYI$_MAXBUF: return number_value(UINT16_MAX);
        case SYI$_MAXSYSGROUP: return number_value(010);
        case SYI$_DEFMBXMXMSG: return number_value(default_message_size);
        case SYI$_DEFMBXBUFQUO: return number_value(default_buffer_quota);
        case SYI$_DEFPRI: return number_value(own_account().site.default_base_priority);
        case SYI$_DEFQUEPRI: return number_value(own_account().site.default_priority);
        case SYI$_MAXQUEPRI: return number_value(own_account().site.max_priority);
        default: fail(SS$_BADPARAM);
    }
}

struct Node {
    std::string name;
    std::uint32_t id = 0;  ///< The CSID, which is 0 outside a cluster.
};

/// Members come and go, so the controller is asked each time.
std::vector<Node> present_nodes() {
    constexpr std::uint32_t first_id = 0x10001;
    const wire::SiteSettings& site = own_account().site;
    if (site.cluster.empty()) return {{site.node}};
    std::vector<Node> nodes;
    std::uint32_t id = first_id;
    for (const std::string& name : ask_about_account({}).site.cluster) {
        if (!name.empty()) nodes.push_back({name, id});
        ++id;
    }
    return nodes;
}

/// A wildcard walk counts down from -1.
Node choose_node(Address csidadr, Address nodename) {
    const auto id = csidadr.read_or<std::int32_t>(0);
    const std::vector<Node> nodes = present_nodes();
    if (id < 0) {
        require(-(id + 1) < std::ssize(nodes), SS$_NOMORENODE);
        csidadr.write<std::int32_t>(id - 1);
        return nodes[-(id + 1)];
    }
    const auto found =
        id != 0 ? std::ranges::find(nodes, id, &Node::id)
                : std::ranges::find(nodes, nodename ? to_upper(trim(read_string(nodename))) : own_account().site.node,
                                    &Node::name);
    require(found != nodes.end(), SS$_NOSUCHNODE);
    return *found;
}

InfoValue node_item(const Node& node, std::uint16_t code) {
    const bool is_member = node.id != 0;
    switch (code) {
        case SYI$_NODENAME: return text_value(node.name);
        case SYI$_NODE_CSID: return number_value(node.id);
        case SYI$_CLUSTER_MEMBER: return {std::string(1, is_member ? '\1' : '\0'), is_member ? "TRUE" : "FALSE"};
        case SYI$_CLUSTER_NODES: return number_value(is_member ? present_nodes().size() : 0);
        case SYI$_VERSION:
        case SYI$_NODE_SWVERS:
        case SYI$_NODE_SWTYPE:
        case SYI$_NODE_HWTYPE: break;
        default: require(node.name == own_account().site.node, SS$_BADPARAM);
    }
    return system_item(code);
}

}  // namespace

InfoSource system_information(Address csidadr, Address nodename) {
    return std::bind_front(node_item, choose_node(csidadr, nodename));
}

namespace routines {

Status sys_getsyi(std::uint32_t efn, Address csidadr, Address nodename, Address itmlst, Address iosb, Address astadr,
                  std::uintptr_t astprm) {
    return complete_at_once(efn, iosb, astadr, astprm,
                            [&] { store_items(itmlst, system_information(csidadr, nodename)); });
}

Status sys_getsyiw(std::uint32_t efn, Address csidadr, Address nodename, Address itmlst, Address iosb, Address astadr,
                   std::uintptr_t astprm) {
    return sys_getsyi(efn, csidadr, nodename, itmlst, iosb, astadr, astprm);
}

}  // namespace routines
}  // namespace vms
