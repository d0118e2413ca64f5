#include "base/instance/batch_context.h"

#include <cstdlib>

namespace vms {
namespace {

std::string entry_for(const std::string& name, const std::string& value) { return "VMS_BATCH_" + name + '=' + value; }

const char* value_of(const std::string& name) { return std::getenv(("VMS_BATCH_" + name).c_str()); }

std::string file_name(std::size_t index) { return "FILE_" + std::to_string(index + 1); }

std::string parameter_name(std::size_t index) { return "P" + std::to_string(index + 1); }

}  // namespace

std::vector<std::string> BatchContext::to_environment() const {
    std::vector<std::string> entries{entry_for("ENTRY", std::to_string(entry))};
    for (std::size_t i = 0; i < files.size(); ++i) entries.push_back(entry_for(file_name(i), files[i]));
    for (std::size_t i = 0; i < parameters.size(); ++i) entries.push_back(entry_for(parameter_name(i), parameters[i]));
    entries.push_back(entry_for("DESCRIPTOR", std::to_string(first_descriptor)));
    if (restarting) entries.push_back(entry_for("RESTARTING", "1"));
    if (restart_value) entries.push_back(entry_for("RESTART_VALUE", *restart_value));
    return entries;
}

std::optional<BatchContext> BatchContext::from_environment() {
    const char* entry = value_of("ENTRY");
    if (entry == nullptr) return std::nullopt;
    BatchContext context;
    context.entry = static_cast<std::uint32_t>(std::strtoul(entry, nullptr, 10));
    while (const char* file = value_of(file_name(context.files.size()))) context.files.emplace_back(file);
    for (std::size_t i = 0; i < context.parameters.size(); ++i) {
        if (const char* parameter = value_of(parameter_name(i))) context.parameters[i] = parameter;
    }
    if (const char* number = value_of("DESCRIPTOR")) context.first_descriptor = std::atoi(number);
    context.restarting = value_of("RESTARTING") != nullptr;
    if (const char* value = value_of("RESTART_VALUE")) context.restart_value = value;
    return context;
}

}  // namespace vms
