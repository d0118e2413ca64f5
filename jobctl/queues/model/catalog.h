#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <utility>

namespace vms::jobctl {

/// The records that have changed, each as it was before; nothing for a new one.
template <typename Record>
using Earlier = std::map<std::uint32_t, std::optional<Record>>;

/// Objects that have a name and a number. Changes can be undone until they are kept.
template <typename Record>
class Catalog {
public:
    [[nodiscard]] const Record* find(std::uint32_t id) const {
        const auto found = by_id_.find(id);
        return found != by_id_.end() ? &found->second : nullptr;
    }
    [[nodiscard]] const Record* find(const std::string& name) const {
        const auto found = by_name_.find(name);
        return found != by_name_.end() ? find(found->second) : nullptr;
    }
    [[nodiscard]] const Record& at(std::uint32_t id) const { return by_id_.at(id); }
    [[nodiscard]] const std::map<std::uint32_t, Record>& by_id() const { return by_id_; }
    [[nodiscard]] const std::map<std::string, std::uint32_t>& by_name() const { return by_name_; }
    /// Goes up with each change.
    [[nodiscard]] std::uint64_t revision() const { return revision_; }

    /// Its name must stay as it is.
    Record& edit(std::uint32_t id) {
        Record& record = by_id_.at(id);
        earlier_.try_emplace(id, record);
        ++revision_;
        return record;
    }
    void put(Record record) {
        const std::uint32_t id = record.id;
        if (find(id) != nullptr) by_name_.erase(edit(id).name);
        earlier_.try_emplace(id);
        ++revision_;
        by_name_[record.name] = id;
        by_id_[id] = std::move(record);
    }
    void erase(std::uint32_t id) {
        by_name_.erase(edit(id).name);
        by_id_.erase(id);
    }

    [[nodiscard]] const Earlier<Record>& changed() const { return earlier_; }
    void keep_changes() { earlier_.clear(); }
    void undo_changes() {
        for (const auto& [id, earlier] : earlier_) {
            if (find(id) != nullptr) erase(id);
        }
        for (const auto& [id, earlier] : earlier_) {
            if (earlier) put(*earlier);
        }
        keep_changes();
    }

private:
    std::map<std::uint32_t, Record> by_id_;
    std::map<std::string, std::uint32_t> by_name_;
    Earlier<Record> earlier_;
    std::uint64_t revision_ = 0;
};

}  // namespace vms::jobctl
