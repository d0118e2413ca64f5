#include "vmsconvert/files.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/mman.h>
#include <sys/stat.h>

#include <algorithm>
#include <array>
#include <functional>
#include <set>
#include <vector>

#include "base/files/versions.h"
#include "base/linux/io.h"
#include "base/linux/unique_fd.h"
#include "base/linux/whole_file.h"
#include "base/text/text.h"

namespace vms::convert {
namespace {

namespace fs = std::filesystem;

void check(bool succeeded, const std::string& what) {
    if (!succeeded) throw Error(what + error_text(errno));
}

/// A file's bytes, mapped if they can be, since a tree may hold save sets of any size.
class Input {
public:
    explicit Input(const fs::path& path) {
        const UniqueFd fd(path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC));
        check(fd.is_open() && fstat(fd.get(), &facts_) == 0, "");
        if (path != "-") mapping_ = mmap(nullptr, facts_.st_size, PROT_READ, MAP_PRIVATE, fd.get(), 0);
        if (mapping_ != MAP_FAILED) return;
        constexpr std::size_t largest_unmapped_megabytes = 1024;
        WholeFile file = read_whole(fd.get(), largest_unmapped_megabytes);
        if (!file.bytes) throw Error(file.problem);
        copy_ = *std::move(file.bytes);
    }
    ~Input() {
        if (mapping_ != MAP_FAILED) munmap(mapping_, facts_.st_size);
    }
    Input(const Input&) = delete;
    Input& operator=(const Input&) = delete;

    [[nodiscard]] std::string_view bytes() const {
        return mapping_ != MAP_FAILED ? std::string_view(static_cast<const char*>(mapping_), facts_.st_size) : copy_;
    }
    [[nodiscard]] const struct stat& facts() const { return facts_; }

private:
    struct stat facts_ {};
    void* mapping_ = MAP_FAILED;
    std::string copy_;
};

void report(const fs::path& file, std::string_view text) {
    fmt::print(stderr, "vmsconvert: {}\n", printable(fmt::format("{}: {}", file.string(), text)));
}

/// A failure is reported and costs only this file.
bool attempt(const fs::path& file, const std::function<bool()>& work) try {
    return work();
} catch (const fs::filesystem_error& error) {
    report(error.path1().empty() ? file : error.path1(), error.code().message());
    return false;
} catch (const Error& error) {
    report(file, error.what());
    return false;
} catch (const std::bad_alloc&) {
    report(file, out_of_memory);
    return false;
}

std::vector<fs::path> entries_of(const fs::path& directory) {
    std::vector<fs::path> entries(fs::directory_iterator(directory), {});
    std::ranges::sort(entries);
    return entries;
}

/// The new file keeps the mode and the times of the old one. One that cannot be finished is removed.
void save(const Input& input, const Conversion& conversion, const fs::path& path) {
    const bool is_file = S_ISREG(input.facts().st_mode);
    const mode_t mode = is_file ? input.facts().st_mode & ACCESSPERMS : DEFFILEMODE;
    const UniqueFd fd(open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode | S_IWUSR));
    check(fd.is_open(), "cannot create " + path.string() + ": ");
    try {
        const std::string_view contents = conversion.contents ? *conversion.contents : input.bytes();
        check(write_all(fd.get(), contents), "cannot write " + path.string() + ": ");
        check(!conversion.format || store_format(fd.get(), *conversion.format),
              "cannot keep the record format in an extended attribute of " + path.string() + ": ");
    } catch (const Error&) {
        unlink(path.c_str());
        throw;
    }
    const std::array times{input.facts().st_atim, input.facts().st_mtim};
    if (is_file) futimens(fd.get(), times.data());
}

/// Of a file that was named by itself, which must therefore be convertible.
Conversion convert_named(const Input& input, const Settings& settings) {
    Conversion conversion = convert(input.bytes(), settings);
    if (!conversion.is_text || conversion.is_damaged) throw Error(conversion.description);
    return conversion;
}

/// Whatever cannot be converted is copied, so that the new tree is whole.
bool convert_in_tree(const fs::path& source, const fs::path& destination, const Settings& settings) {
    const Input input(source);
    Conversion conversion;
    try {
        conversion = convert(input.bytes(), settings);
    } catch (const Error& error) {
        conversion = {.description = error.what(), .is_damaged = true};
    }
    save(input, conversion, destination);
    if (!conversion.is_text || conversion.is_damaged) report(source, "copied as it is: " + conversion.description);
    return !conversion.is_damaged;
}

/// OpenVMS writes a dot after a name that has no type, and Linux does not.
std::string linux_name(const fs::path& entry, const std::set<std::string>& names) {
    const VersionedPath parts(entry.filename().string());
    const std::string bare = parts.name.substr(0, parts.name.size() - 1);
    const bool has_no_type = parts.name.size() > 1 && parts.name.find('.') == bare.size();
    return has_no_type && !names.contains(bare) ? entry.filename().string().erase(bare.size(), 1)
                                                : entry.filename().string();
}

/// By an earlier run, after which it took the plain name.
bool is_converted_already(const fs::path& target) {
    const VersionedPath file(fs::absolute(target).string());
    if (!file.version || !has_entry(file.plain())) return false;
    Directory directory(file.directory, Directory::Lock::none);
    return Versions(directory, file.name).newest() == file.version;
}

/// The newest version of each name takes the plain name, if no entry has that yet, and keeps its number.
void give_plain_names(const fs::path& destination, const std::set<std::string>& made) try {
    Directory directory(fs::absolute(destination).string() + '/', Directory::Lock::exclusive);
    for (auto& [name, family] :
         directory.families([&](std::string_view each) { return made.contains(std::string(each)); })) {
        if (!name.empty() && name != "." && name != "..")
            Versions(directory, name, std::move(family), true).fill_plain_name();
    }
} catch (const Failure&) {
    throw Error("cannot list " + destination.string());
}

bool convert_tree(const fs::path& source, const fs::path& destination, const Settings& settings) {
    const std::vector<fs::path> entries = entries_of(source);
    std::set<std::string> names;
    for (const fs::path& entry : entries) names.insert(VersionedPath(entry.filename().string()).name);
    const auto mode = static_cast<mode_t>(fs::status(source).permissions()) | S_IRWXU;
    // A link would lead what follows out of the new tree.
    const bool is_new = mkdir(destination.c_str(), mode) == 0;
    check(is_new || fs::is_directory(fs::symlink_status(destination)), "cannot create " + destination.string() + ": ");
    bool is_whole = true;
    std::set<std::string> made;
    for (const fs::path& entry : entries) {
        const fs::path target = destination / linux_name(entry, names);
        made.insert(VersionedPath(target.filename().string()).name);
        is_whole &= attempt(entry, [&] {
            const bool takes_plain_name = !fs::exists(VersionedPath(entry.string()).plain());
            if (!is_new && takes_plain_name && is_converted_already(target))
                throw Error("cannot create " + target.string() + ": " + error_text(EEXIST));
            switch (fs::symlink_status(entry).type()) {
                case fs::file_type::directory: return convert_tree(entry, target, settings);
                case fs::file_type::regular: return convert_in_tree(entry, target, settings);
                case fs::file_type::symlink: fs::copy_symlink(entry, target); return true;
                default: throw Error("left out: it is neither a file nor a directory");
            }
        });
    }
    give_plain_names(destination, made);
    return is_whole;
}

bool lies_within(const fs::path& path, const fs::path& directory) {
    const fs::path way = fs::weakly_canonical(fs::absolute(path)).lexically_relative(fs::canonical(directory));
    return !way.empty() && *way.begin() != "..";
}

}  // namespace

bool list_files(const fs::path& source, const Settings& settings) {
    return attempt(source, [&] {
        if (!fs::is_directory(source)) {
            const Conversion conversion = convert(Input(source).bytes(), settings);
            fmt::print("{}\n", printable(source.string() + ": " + conversion.description));
            return !conversion.is_damaged;
        }
        bool is_whole = true;
        for (const fs::path& entry : entries_of(source)) {
            const fs::file_status status = fs::symlink_status(entry);
            if (fs::is_directory(status) || fs::is_regular_file(status)) is_whole &= list_files(entry, settings);
        }
        return is_whole;
    });
}

bool convert_to_output(const fs::path& source, const Settings& settings) {
    return attempt(source, [&] {
        if (fs::is_directory(source)) throw Error("a directory needs a destination");
        const Input input(source);
        const Conversion conversion = convert_named(input, settings);
        check(write_all(STDOUT_FILENO, conversion.contents ? *conversion.contents : input.bytes()),
              "cannot write the output: ");
        return true;
    });
}

bool convert_files(const fs::path& source, const fs::path& destination, const Settings& settings) {
    return attempt(source, [&] {
        if (fs::is_directory(source)) {
            if (lies_within(destination, source)) throw Error("the destination must lie outside it");
            return convert_tree(source, fs::weakly_canonical(destination), settings);
        }
        const Input input(source);
        const bool is_directory = fs::is_directory(destination) && source != "-";
        save(input, convert_named(input, settings), is_directory ? destination / source.filename() : destination);
        return true;
    });
}

}  // namespace vms::convert
