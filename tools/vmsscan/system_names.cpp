#include "vmsscan/system_names.h"

#include <dlfcn.h>
#include <gnu/lib-names.h>

#include <algorithm>
#include <regex>

#include "base/text/text.h"
#include "catalogue/catalogue.h"
#include "driver/system_names.h"
#include "driver/workspace.h"
#include "vmsfortran/source/system_modules.h"
#include "vmsscan/items.h"

namespace vms::scan {
namespace {

using cc::fortran::facility_prefix;

/// Those of OpenVMS and its layered products that no header here speaks of.
constexpr std::string_view other_facilities =
    "ACL ACM ACME ACMS AIB ATR CDD CDSA CMA COB CONV CTL CVT DBM DCX DDTM DECC DECW DNS DTK DTR DWT EDT EFI EXE FDL "
    "FDV FI2 FIB FH2 FORMS FSCN GKS ICC IMG IOC ISS JSY KGB LAT LBR LDAP LGI LKI MAIL MME MNT MTH NCS NFB NMA NSA OSS "
    "OTS PAS PCB PHD PPL PTD RDB RMI SCH SCR SEC SMG SOR SQL TCPIP TPA TPU TRM TT2 TT3 UAF UCB UCX UIS UTIL VAXC";

void add_words(const std::string& text, std::set<std::string>& words) {
    for (auto start = text.begin(); (start = std::find_if(start, text.end(), is_name_character)) != text.end();) {
        const auto end = std::find_if_not(start, text.end(), is_name_character);
        words.insert(to_upper({start, end}));
        start = end;
    }
}

/// Without a device, a directory or a version.
std::string bare_file_name(const std::string& name) {
    const std::string file = name.substr(name.find_last_of(":]>/") + 1);
    return to_upper(file.substr(0, file.find(';')));
}

Verdict judge_module(const std::string& name) {
    if (!cc::fortran::is_system_module(name)) return {Kind::header, name, Support::absent};
    const std::string prefix = to_lower(facility_prefix(name));
    const bool is_empty =
        name.ends_with("$ROUTINES") &&
        std::ranges::none_of(routine_table(), [&](const RoutineSpec& each) { return each.name.starts_with(prefix); });
    if (is_empty) return {Kind::header, name, Support::partial, "It compiles, but none of its routines is here."};
    return {Kind::header, name, Support::full};
}

}  // namespace

SystemNames::SystemNames(const Site& site) : site_(site) {
    for (const std::string& directory : {cc::header_directory(), cc::header_directory() + "/crtl"}) {
        for (const auto& [name, text] : headers_in(directory)) {
            headers_.insert(to_upper(name));
            add_words(text, declared_);
        }
    }
    for (const cc::SystemConstant& each : cc::system_constants())
        facilities_.insert(facility_prefix(to_upper(each.name)));
    for (const RoutineSpec& each : routine_table()) facilities_.insert(facility_prefix(to_upper(each.name)));
    for (const std::string& each : split(other_facilities, ' ')) facilities_.insert(each + '$');
    facilities_.erase("VMS$");
}

std::optional<Verdict> SystemNames::judge(const Mention& mention) const {
    const std::string name = to_upper(mention.name);
    if (name.find('$') == std::string::npos) return judge_c_function(mention.name);
    if (const RoutineSpec* routine = cc::find_routine(name)) {
        return Verdict{Kind::routine, name, routine->support, std::string(routine->note)};
    }
    // The one routine of Fortran's own library that programs call by name.
    if (name == "FOR$RAB" || (name.starts_with("DECC$") && declared_.contains(name)))
        return Verdict{Kind::routine, name, Support::full};
    const bool is_own = site_.definitions.contains(name);
    if (std::optional<Verdict> item = judge_item(name);
        item && !(is_own && item->support == Support::absent && !declared_.contains(name)))
        return item;
    return is_own || declared_.contains(name) ? std::nullopt : judge_unknown(name, mention.is_call);
}

std::optional<Verdict> SystemNames::judge_unknown(const std::string& name, bool is_call) const {
    static const std::regex constant(R"(\w+\$[CKMSV]?_[\w$]+)");
    static const std::regex field(R"(\w+\$([A-Z]|[AGI][BHLQRSW]|P[QS])_[\w$]+)");
    constexpr std::size_t longest_name = 63;
    if (!facilities_.contains(facility_prefix(name)) || name.size() > longest_name) return std::nullopt;
    // Fortran's $FORIOSDEF is made from $FORDEF.
    if (name.starts_with("FOR$IOS_") && declared_.contains("FOR$" + name.substr(name.find('_')))) return std::nullopt;
    if (std::regex_match(name, constant) || std::regex_match(name, field))
        return Verdict{Kind::constant, name, Support::absent};
    return is_call ? std::optional(Verdict{Kind::routine, name, Support::absent}) : std::nullopt;
}

/// A function that Linux's C library has is a well-known one, which DEC's most likely had too.
std::optional<Verdict> SystemNames::judge_c_function(const std::string& name) const {
    static void* const linux_library = dlopen(LIBM_SO, RTLD_LAZY);
    const std::string upper = to_upper(name);
    if (name.starts_with('_') || declared_.contains(upper) || site_.definitions.contains(upper) ||
        dlsym(linux_library, name.c_str()) == nullptr)
        return std::nullopt;
    return Verdict{Kind::function, name, Support::absent,
                   "The C library of the VMS model lacks it; vmscc --native has Linux's."};
}

std::optional<Verdict> SystemNames::judge(const Inclusion& inclusion) const {
    using enum Inclusion::Kind;
    if (inclusion.kind == dictionary)
        return Verdict{Kind::header, inclusion.name, Support::absent, "There is no data dictionary."};
    if (inclusion.kind == sql)
        return Verdict{Kind::command, inclusion.name, Support::absent, "There is no compiler for SQL."};
    const std::string name = bare_file_name(inclusion.name);
    const std::string stem = name.substr(0, name.find('.'));
    const std::string header = stem == name ? name + ".H" : name;
    if (inclusion.kind == c_header && headers_.contains(header))
        return Verdict{Kind::header, to_lower(header), Support::full};
    const bool is_supplied = site_.file_names.contains(inclusion.kind == c_header ? header : name);
    if (inclusion.kind == fortran_module && (cc::fortran::is_system_module(name) || !is_supplied))
        return judge_module(name);
    if (is_supplied || (inclusion.kind == c_header && site_.definitions.contains(name))) return std::nullopt;
    if (inclusion.kind == file && to_upper(inclusion.name).starts_with("SYS$") &&
        cc::fortran::is_system_module('$' + stem)) {
        return judge_module('$' + stem);
    }
    return Verdict{Kind::header, inclusion.kind == c_header ? to_lower(header) : name, Support::absent,
                   "It is neither in vmscompat nor among the scanned files."};
}

}  // namespace vms::scan
