// Relative and indexed files. Each process keeps its own indexes, and makes them anew after another's change.

#include <fcntl.h>
#include <rmsdef.h>

#include <algorithm>
#include <map>

#include "base/files/file_spec.h"
#include "base/files/tracing.h"
#include "fortran/cell_file.h"
#include "fortran/specifiers.h"
#include "names/file_names.h"
#include "rms/open_files.h"

namespace vms::fortran {
namespace {

constexpr std::size_t usual_record_size = 2044;

/// A key, then its record's age: equal keys come in the order written.
using Place = std::pair<std::string, std::uint64_t>;

/// Bytes that sort as the key does.
std::string sortable(const KeyField& key, std::string text, std::optional<std::int64_t> number = {}) {
    if (key.is_integer) {
        const auto value = static_cast<std::uint64_t>(
            number ? *number : Datum{Datum::Type::integer, text.data(), text.size()}.integer());
        text.clear();
        for (int shift = 56; shift >= 0; shift -= 8) text += static_cast<char>((value ^ 1ULL << 63) >> shift);
    }
    if (key.is_descending) std::ranges::transform(text, text.begin(), [](char c) { return static_cast<char>(~c); });
    return text;
}

class KeyedFile : public Records {
public:
    KeyedFile(CellFile cells, FoundFile identity) : cells_(std::move(cells)), identity_(std::move(identity)) {}

    void describe(Connection& connection) {
        const CellFile::Turn turn(cells_);
        const CellFile::Header& header = cells_.header();
        const std::string organization = header.key_count == 0 ? "RELATIVE" : "INDEXED";
        require_io(connection.organization.empty() || connection.organization == organization, FOR$_INCFILORG);
        require_io(connection.access != (header.key_count == 0 ? "KEYED" : "DIRECT"), FOR$_INCFILORG);
        require_io(connection.record_size == 0 || connection.record_size == header.record_size, FOR$_INCRECLEN);
        connection.organization = organization;
        connection.record_size = header.record_size;
        connection.record_type = header.has_fixed_records != 0 ? "FIXED" : "VARIABLE";
        connection.name = identity_.specification;
        if (connection.carriage_control.empty()) connection.carriage_control = "NONE";
        if (connection.access == "APPEND") next_cell_ = cells_.cell_count();
    }

    std::optional<std::string> get() override {
        const CellFile::Turn turn(cells_);
        unlock();
        const std::optional<std::int64_t> index = is_indexed() ? next_by_key() : next_by_number();
        if (!index) return std::nullopt;
        cells_.hold(index);
        const CellFile::Cell cell = cells_.read(*index).value_or(CellFile::Cell());
        current_ = index;
        next_cell_ = *index + 1;
        if (is_indexed()) last_read_ = place_of(key_, cell);
        return cell.record;
    }

    void put(std::string record, bool /*is_prompt*/) override {
        const CellFile::Turn turn(cells_);
        const CellFile::Cell cell{cells_.header().change_count + 1, std::move(record)};
        is_positioned_ = false;
        if (!is_indexed()) {
            cells_.hold(next_cell_);
            cells_.write(next_cell_++, cell);
            return unlock();
        }
        unlock();
        refresh();
        require_io(cell.record.size() >= end_of(0), FOR$_INVKEYSPE);
        const std::string primary = place_of(0, cell).first;
        const auto same = indexes_[0].lower_bound({primary, 0});
        if (same != indexes_[0].end() && same->first.first == primary) throw IoFailure{FOR$_INCKEYCHG, RMS$_DUP};
        change(empty_cells_.empty() ? cells_.cell_count() : empty_cells_.back(), cell);
        if (!empty_cells_.empty()) empty_cells_.pop_back();
    }

    void rewrite(const std::string& record) override {
        const CellFile::Turn turn(cells_);
        const std::int64_t index = current();
        const CellFile::Cell old = cells_.read(index).value_or(CellFile::Cell());
        const CellFile::Cell cell{old.age, record};
        if (is_indexed() && place_of(0, cell) != place_of(0, old)) throw IoFailure{FOR$_INCKEYCHG, RMS$_CHG};
        change(index, cell);
        unlock();
    }

    void remove() override {
        if (is_positioned_) get();
        const CellFile::Turn turn(cells_);
        change(current(), {});
        empty_cells_.push_back(current());
        unlock();
    }

    void unlock() override {
        current_.reset();
        cells_.hold(std::nullopt);
    }

    void rewind() override {
        unlock();
        next_cell_ = 0;
        last_read_.reset();
    }

    void go_to_record(std::int64_t number) override {
        next_cell_ = number - 1;
        is_positioned_ = true;
    }

    void go_to_key(std::optional<std::size_t> key, const std::optional<KeySearch>& search) override {
        require_io(key.value_or(key_) < cells_.header().key_count, FOR$_INVKEYSPE);
        if (key.value_or(key_) != key_) last_read_.reset();
        key_ = key.value_or(key_);
        search_ = search;
    }

    std::string close() override {
        unlock();
        const Result<std::string> path = follow_file(identity_);
        return path.ok() ? *path : "";
    }

private:
    [[nodiscard]] bool is_indexed() const { return cells_.header().key_count != 0; }
    [[nodiscard]] const KeyField& field(std::size_t key) const { return cells_.header().keys.at(key); }
    [[nodiscard]] std::size_t end_of(std::size_t key) const { return field(key).offset + field(key).size; }

    [[nodiscard]] std::int64_t current() const {
        require_io(current_.has_value(), FOR$_NO_CURREC);
        return current_.value_or(0);
    }

    [[nodiscard]] Place place_of(std::size_t key, const CellFile::Cell& cell) const {
        require_io(cell.record.size() >= end_of(key), FOR$_INVKEYSPE);
        return {sortable(field(key), cell.record.substr(field(key).offset, field(key).size)), cell.age};
    }

    /// A record too short for a key is not in that key's index.
    void note(std::int64_t index, const CellFile::Cell& cell, bool is_present) {
        for (std::size_t key = 0; key < indexes_.size(); ++key) {
            if (cell.record.size() < end_of(key)) continue;
            indexes_[key].erase(place_of(key, cell));
            if (is_present) indexes_[key][place_of(key, cell)] = index;
        }
    }

    void refresh() {
        if (!is_indexed() || indexed_at_ == cells_.header().change_count) return;
        indexes_.assign(cells_.header().key_count, {});
        empty_cells_.clear();
        for (std::int64_t index = cells_.cell_count() - 1; index >= 0; --index) {
            const std::optional<CellFile::Cell> cell = cells_.read(index);
            cell ? note(index, *cell, true) : empty_cells_.push_back(index);
        }
        indexed_at_ = cells_.header().change_count;
    }

    void change(std::int64_t index, const CellFile::Cell& cell) {
        refresh();
        const CellFile::Cell old = cells_.read(index).value_or(CellFile::Cell());
        cells_.write(index, cell);
        note(index, old, false);
        note(index, cell, true);
        indexed_at_ = cells_.header().change_count;
    }

    std::optional<std::int64_t> next_by_number() {
        if (std::exchange(is_positioned_, false)) {
            if (!cells_.read(next_cell_)) throw IoFailure{FOR$_ATTACCNON, RMS$_RNF};
            return next_cell_;
        }
        for (std::int64_t index = next_cell_; index < cells_.cell_count(); ++index) {
            if (cells_.read(index)) return index;
        }
        return std::nullopt;
    }

    std::optional<std::int64_t> next_by_key() {
        refresh();
        const auto& index = indexes_[key_];
        const std::optional<KeySearch> search = std::exchange(search_, std::nullopt);
        if (!search) {
            const auto next = last_read_ ? index.upper_bound(*last_read_) : index.begin();
            return next != index.end() ? std::optional(next->second) : std::nullopt;
        }
        const KeyField& key = field(key_);
        require_io(search->number.has_value() == key.is_integer && search->text.size() <= key.size, FOR$_INVKEYSPE);
        // A short key stands for all that begin with it.
        const std::string wanted = sortable(key, search->text, search->number);
        const auto found = index.lower_bound(
            {search->match == KeySearch::Match::next ? wanted + std::string(key.size + 1, '\xFF') : wanted, 0});
        if (found == index.end() ||
            (search->match == KeySearch::Match::equal && !found->first.first.starts_with(wanted))) {
            throw IoFailure{FOR$_ATTACCNON, RMS$_RNF};
        }
        return found->second;
    }

    CellFile cells_;
    FoundFile identity_;
    std::vector<std::map<Place, std::int64_t>> indexes_;
    std::vector<std::int64_t> empty_cells_;
    std::optional<std::uint64_t> indexed_at_;
    std::size_t key_ = 0;
    std::optional<KeySearch> search_;
    std::optional<Place> last_read_;
    std::optional<std::int64_t> current_;
    std::int64_t next_cell_ = 0;
    bool is_positioned_ = false;
};

CellFile::Header new_header(const Connection& connection) {
    const bool is_indexed = connection.organization == "INDEXED";
    const bool is_fixed = connection.record_type == "FIXED" || (connection.record_type.empty() && !is_indexed);
    require_io(connection.record_size != 0 || (is_indexed && !is_fixed), FOR$_INCRECLEN);
    require_io(connection.keys.empty() != is_indexed && connection.keys.size() <= CellFile::most_keys, FOR$_INVKEYSPE);
    CellFile::Header header{.record_size = static_cast<std::uint32_t>(
                                connection.record_size != 0 ? connection.record_size : usual_record_size),
                            .key_count = static_cast<std::uint16_t>(connection.keys.size()),
                            .has_fixed_records = is_fixed};
    std::ranges::copy(connection.keys, header.keys.begin());
    return header;
}

}  // namespace

std::unique_ptr<Records> open_keyed_file(Connection& connection) {
    const bool is_asked_for = connection.organization == "RELATIVE" || connection.organization == "INDEXED";
    const bool may_exist = connection.status == "OLD" || connection.status == "UNKNOWN";
    const Result<FoundFile> old =
        may_exist ? look_up_file(connection.name, {connection.default_name}, translate_for_open, Naming::unneeded)
                  : Status{RMS$_FNF};
    if (old.ok() ? !CellFile::is_one(old->path) : !is_asked_for) {
        if (old.ok() && is_asked_for && access(old->path.c_str(), R_OK) != 0) fail(file_error_status(errno));
        require_io(!old.ok() || (!is_asked_for && connection.access != "KEYED"), FOR$_INCFILORG);
        return nullptr;
    }
    require(!connection.user_open, RMS$_ORG);
    std::optional<CellFile::Header> header;
    const FileUse use =
        FileUse::of(connection.is_read_only ? FAB$M_GET : FAB$M_PUT, connection.is_shared ? FAB$M_SHRPUT : 0);
    FoundFile identity;
    UniqueFd fd;
    if (old.ok() || connection.status == "OLD") {
        identity = or_fail(old);
        identity.specification = to_specification(identity.path, identity.disk);
        fd = or_fail(open_found_file(identity, connection.is_read_only ? O_RDONLY : O_RDWR, use));
    } else {
        header = new_header(connection);
        CreatedFile file = or_fail(create_named_file(
            name_new_file(connection.name, {connection.default_name}, translate_for_open), {.sharing = use.sharing}));
        identity = identify_created(file);
        fd = std::move(file.fd);
        if (connection.status == "SCRATCH") connection.disposition = "DELETE";
    }
    CellFile cells(std::move(fd), !connection.is_read_only);
    if (header) cells.initialise(*header);
    auto records = std::make_unique<KeyedFile>(std::move(cells), std::move(identity));
    records->describe(connection);
    return records;
}

}  // namespace vms::fortran
