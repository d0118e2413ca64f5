#include "client/accounts.h"

#include <unistd.h>

#include <atomic>

#include "base/instance/instance.h"
#include "base/text/text.h"
#include "client/controller_link.h"
#include "wire/codec.h"

namespace vms {

wire::AccountReply ask_about_account(const wire::AccountQuery& query) {
    const Instance& instance = Instance::current();
    if (instance.is_system() || !query.queue.empty() || access(instance.configuration_file().c_str(), F_OK) == 0) {
        const auto reply =
            wire::decode<wire::AccountReply>(call_controller(wire::Service::accounts, wire::encode(query)));
        require(reply.has_value(), SS$_PROTOCOL);
        return *reply;
    }
    const uid_t uid =
        query.uic ? (*query.uic == wire::system_uic ? 0 : *query.uic & 0xFFFFU) : query.uid.value_or(geteuid());
    wire::AccountReply reply{.account = wire::default_account(uid, getegid()), .site = {default_node_name()}};
    if (query.uic && (query.uic != reply.account.user.uic || reply.account.login == std::to_string(uid)))
        reply.status = SS$_NOSUCHID;
    return reply;
}

const wire::AccountReply& own_account() {
    // An answer is never freed, since another thread may be reading it. There is a new one only after `setuid`.
    static std::atomic<const wire::AccountReply*> known = nullptr;
    const wire::AccountReply* reply = known;
    if (reply == nullptr || reply->account.user.uid != geteuid())
        known = reply = new wire::AccountReply(ask_about_account({}));
    return *reply;
}

uid_t uid_of_user(std::string_view username, Status if_unknown) {
    const std::optional<uid_t> uid = wire::uid_of_username(to_upper(trim(username.substr(0, username.find('\0')))));
    require(uid.has_value(), if_unknown);
    return *uid;
}

}  // namespace vms
