#include "operate/setup/kept_names.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>

#include <libconfig.h++>
#include <map>
#include <system_error>

#include "base/instance/instance.h"
#include "base/linux/io.h"
#include "base/linux/unique_fd.h"
#include "base/records/record_text.h"
#include "base/text/text.h"
#include "operate/setup/present.h"

namespace vms::operate {
namespace {

using Names = std::map<std::string, std::vector<std::string>>;

constexpr std::string_view introduction =
    "# System logical names from jobctl import, defined at each start. You may change or remove them.\n"
    "# A name in jobctl.cfg replaces the one here. The next import keeps your changes, but not your comments.\n";

void check(bool succeeded, const std::string& path) {
    if (!succeeded) throw std::system_error(errno, std::generic_category(), path);
}

Names read_names(const std::string& path) {
    const std::optional<std::string> text = read_file(path);
    check(text || errno == ENOENT, path);
    Names names;
    try {
        libconfig::Config parsed;
        parsed.readString(clean_text(text.value_or("")));
        if (parsed.getRoot().getLength() == 0) return names;
        for (const libconfig::Setting& entry : parsed.lookup("logical_names")) {
            std::vector<std::string>& values = names[to_upper(entry["name"].c_str())];
            if (entry["value"].isScalar()) {
                values.emplace_back(entry["value"].c_str());
                continue;
            }
            for (const libconfig::Setting& each : entry["value"]) values.emplace_back(each.c_str());
        }
    } catch (const libconfig::ConfigException&) {
        throw std::runtime_error(path + " is faulty; jobctl check says where");
    }
    return names;
}

std::string literal(std::string_view text) {
    std::string quoted = "\"";
    for (const char c : text) {
        const bool is_plain = c >= ' ' && c <= '~' && c != '"' && c != '\\';
        quoted += is_plain ? std::string(1, c) : fmt::format("\\x{:02X}", c & 0xFF);
    }
    return quoted + '"';
}

}  // namespace

void keep_names(const Steps& steps) {
    const Instance& instance = Instance::current();
    const std::string path = instance.imported_names_file();
    Names names = read_names(path);
    for (const Step& step : steps) names[step.name] = texts_of(step.definition.values);
    std::vector<std::string> entries;
    for (auto& [name, values] : names) {
        for (std::string& value : values) value = literal(value);
        entries.push_back(fmt::format("    {{ name = {}; value = {}; }}", literal(name),
                                      values.size() == 1 ? values.front() : '[' + join(values, ", ") + ']'));
    }
    std::string draft = path + ".XXXXXX";
    const UniqueFd file(mkostemp(draft.data(), O_CLOEXEC));
    check(file.is_open(), path);
    const std::string text = fmt::format("{}logical_names = (\n{}\n);\n", introduction, join(entries, ",\n"));
    const bool is_kept = write_all(file.get(), text) && fchmod(file.get(), 0644) == 0 && fsync(file.get()) == 0 &&
                         rename(draft.c_str(), path.c_str()) == 0;
    const int error = errno;
    if (!is_kept) unlink(draft.c_str());
    errno = error;
    check(is_kept, path);
}

}  // namespace vms::operate
