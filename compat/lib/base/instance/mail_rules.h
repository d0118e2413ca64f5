#pragma once

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <optional>

#include "base/linux/io.h"
#include "base/text/text.h"
#include "base/text/unicode.h"

// What MAIL$SEND and dcl's MAIL hand to `sendmail`. It is all inline, since dcl sees only the library's public names.

namespace vms::mail {

inline std::optional<std::string> find_mailer() {
    for (const std::string& directory : split(environment_value("PATH") + ":/usr/sbin:/usr/lib", ':')) {
        std::string path = directory + "/sendmail";
        std::error_code ignored;
        if (directory.starts_with('/') && std::filesystem::is_regular_file(path, ignored) &&
            access(path.c_str(), X_OK) == 0)
            return path;
    }
    return std::nullopt;
}

/// Nothing unless a mailer would take it for an address, and not for an option, a file or a command.
inline std::optional<std::string> plain_address(std::string_view text) {
    // `SMTP%"pat@example.com"` names a transport, but `pat%host@relay` a route, and `FAX%"5551234"` no user.
    constexpr std::array transports{"SMTP", "IN", "INET", "INTERNET", "MX", "WINS"};
    if (const std::size_t end = text.find('%'); end != std::string_view::npos) {
        const std::string_view rest = text.substr(end + 1);
        const bool is_quoted_address = rest.starts_with('"') && rest.find('@') != std::string_view::npos;
        if (is_quoted_address || std::ranges::count(transports, to_upper(text.substr(0, end))) != 0) text = rest;
    }
    std::string address(text);
    std::erase(address, '"');
    const auto is_plain = [](char c) {
        return is_name_character(c) || std::string_view("@.+-=").find(c) != std::string_view::npos;
    };
    if (address.empty() || !is_name_character(address.front()) || !std::ranges::all_of(address, is_plain))
        return std::nullopt;
    return address == to_upper(address) ? to_lower(address) : address;
}

/// ASCII that no reader takes for another header or for a control character, in lines that are not too long.
inline std::string header_text(std::string_view text) {
    constexpr std::size_t longest_plain = 900;
    constexpr std::size_t full_word = 42;  // With one more character, its marks and a name, a line has 76.
    std::string line = to_utf8(printable(trim(text)));
    const bool is_ascii = std::ranges::all_of(line, [](unsigned char c) { return c < 0x80; });
    if (is_ascii && line.size() <= longest_plain && line.find("=?") == std::string::npos) return line;
    std::vector<std::string> words(1);
    for (const unsigned char c : line) {
        const bool starts_character = (c & 0xC0) != 0x80;
        if (starts_character && words.back().size() >= full_word) words.emplace_back();
        words.back() +=
            c < 0x80 && std::isalnum(c) != 0 ? std::string(1, static_cast<char>(c)) : fmt::format("={:02X}", c);
    }
    return "=?UTF-8?Q?" + join(words, "?=\n =?UTF-8?Q?") + "?=";
}

/// All of a message but its text. The addresses are plain ones.
struct Envelope {
    /// With the blank line that ends them. The text that follows must be UTF-8.
    [[nodiscard]] std::string headers() const {
        std::string text;
        if (!to.empty()) text += "To: " + join(to, ",\n ") + '\n';
        if (!copies.empty()) text += "Cc: " + join(copies, ",\n ") + '\n';
        return text + "Subject: " + header_text(subject) +
               "\nMIME-Version: 1.0\nContent-Type: text/plain; charset=UTF-8\nContent-Transfer-Encoding: 8bit\n\n";
    }

    [[nodiscard]] std::vector<std::string> command(const std::string& mailer) const {
        std::vector<std::string> words{mailer, "-i"};
        if (!sender_name.empty()) words.insert(words.end(), {"-F", printable(trim(sender_name))});
        words.emplace_back("--");
        words.insert(words.end(), to.begin(), to.end());
        words.insert(words.end(), copies.begin(), copies.end());
        return words;
    }

    std::vector<std::string> to;
    std::vector<std::string> copies;
    std::string sender_name;
    std::string subject;
};

}  // namespace vms::mail
