#pragma once

#include <functional>
#include <string>

#include "base/time/time.h"
#include "caller/memory/address.h"

// What $GETJPI, $GETSYI, $GETDVI and $GETUAI have in common, and their LIB$ forms.

namespace vms {

/// The release whose manuals we follow, as OpenVMS pads it.
constexpr const char* vms_version = "V7.3-1  ";

struct InfoValue {
    std::string bytes;
    std::string text;  ///< As a LIB$ routine shows it.
    bool is_text = false;
};

InfoValue text_value(const std::string& text);
/// Blank-padded to a fixed size.
InfoValue padded_value(std::string text, std::size_t size);
InfoValue number_value(std::uint64_t number);
InfoValue truth_value(bool truth);
InfoValue pid_value(std::uint32_t pid);
InfoValue uic_value(std::uint32_t uic);
InfoValue time_value(Instant time);
InfoValue privileges_value(std::uint64_t privileges);

/// Fails with SS$_BADPARAM for an item code that it has no value for.
using InfoSource = std::function<InfoValue(std::uint16_t code)>;

void store_items(Address item_list, const InfoSource& source, std::uint16_t chain_code = 0);

/// These services have their answer at once, so a plain form and its W form are one.
Status complete_at_once(std::uint32_t efn, Address iosb, Address ast, std::uintptr_t ast_parameter,
                        const std::function<void()>& work);

}  // namespace vms
