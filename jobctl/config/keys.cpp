#include "config/keys.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <zmq.h>

#include <algorithm>
#include <array>
#include <stdexcept>

#include "base/linux/io.h"
#include "base/linux/unique_fd.h"
#include "base/records/record_text.h"
#include "base/text/text.h"
#include "store/sqlite_store.h"

namespace vms::jobctl {
namespace {

constexpr std::size_t key_size = 32;
constexpr std::size_t text_size = 40;
using KeyText = std::array<char, text_size + 1>;

std::string key_path(const Instance& instance) { return instance.path("node.key"); }

KeyPair read_keys(const Instance& instance) {
    const std::string path = key_path(instance);
    const std::optional<std::string> contents = read_file(path);
    if (!contents) throw std::runtime_error(path + ": " + error_text(errno) + "; \"jobctl cluster key\" makes it");
    struct stat file {};
    if (stat(path.c_str(), &file) != 0 || (file.st_mode & 0077) != 0) {
        throw std::runtime_error(path + " is a secret: only its owner may have access (chmod 600)");
    }
    const std::string text = clean_text(*contents);
    const std::string secret(trim(std::string_view(text).substr(0, text.find('\n'))));
    KeyText derived{};
    if (!is_key(secret) || zmq_curve_public(derived.data(), secret.c_str()) != 0) {
        throw std::runtime_error(path + " holds no key");
    }
    return {derived.data(), secret};
}

}  // namespace

bool is_key(const std::string& text) {
    std::array<std::uint8_t, key_size> bytes{};
    const auto is_visible = [](char c) { return c > ' ' && c <= '~'; };
    return text.size() == text_size && std::ranges::all_of(text, is_visible) &&
           zmq_z85_decode(bytes.data(), text.c_str()) != nullptr;
}

std::string key_text(std::string_view bytes) {
    KeyText text{};
    if (bytes.size() == key_size)
        zmq_z85_encode(text.data(), reinterpret_cast<const std::uint8_t*>(bytes.data()), key_size);
    return text.data();
}

KeyPair read_listed_keys(const Instance& instance, const std::string& node, const std::string& listed) {
    KeyPair keys = read_keys(instance);
    if (keys.public_key != listed) {
        throw std::runtime_error("the configuration lists another key for " + node + "; this node's is " +
                                 keys.public_key);
    }
    return keys;
}

KeyPair make_keys(const Instance& instance) {
    const std::string path = key_path(instance);
    if (access(path.c_str(), F_OK) == 0) return read_keys(instance);
    KeyText public_key{};
    KeyText secret_key{};
    if (zmq_curve_keypair(public_key.data(), secret_key.data()) != 0)
        throw std::runtime_error("this libzmq has no CURVE");
    std::string draft = path + ".XXXXXX";
    const UniqueFd file(mkostemp(draft.data(), O_CLOEXEC));
    const bool is_made = file.is_open() && write_all(file.get(), std::string(secret_key.data()) + '\n') &&
                         fsync(file.get()) == 0 && (link(draft.c_str(), path.c_str()) == 0 || errno == EEXIST);
    const int error = errno;
    unlink(draft.c_str());
    if (!is_made) throw std::runtime_error(path + ": " + error_text(error));
    sync_directory_of(path);
    return read_keys(instance);
}

}  // namespace vms::jobctl
