#pragma once

#include <string>

#include "base/instance/instance.h"

// CURVE keys, in Z85. A node keeps its secret one in `node.key`. Every failure is a std::runtime_error.

namespace vms::jobctl {

struct KeyPair {
    std::string public_key;
    std::string secret_key;
};

bool is_key(const std::string& text);
/// The key whose bytes these are.
std::string key_text(std::string_view bytes);

/// The public one must be `listed`.
KeyPair read_listed_keys(const Instance& instance, const std::string& node, const std::string& listed);
/// Keeps the keys that there are.
KeyPair make_keys(const Instance& instance);

}  // namespace vms::jobctl
