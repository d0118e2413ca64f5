#pragma once

#include <cstddef>
#include <deque>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "base/files/spec_syntax.h"
#include "dcl/language/substitution.h"

namespace vms::dcl {

constexpr std::size_t no_record = static_cast<std::size_t>(-1);

/// The commands that give a procedure its structure. They count only when they come first on their line.
enum class Keyword { none, then, otherwise, endif, subroutine, endsubroutine, deck, eod };

/// One line of a procedure. Whether it is a command or an image's data is known only when it is reached.
struct Record {
    std::string text;
    LineParts parts;
    bool has_dollar = false;
    bool has_apostrophe = false;
    Keyword keyword = Keyword::none;
    /// An ELSE, ENDIF or ENDSUBROUTINE with nothing to close.
    bool is_stray = false;
    /// The ELSE or ENDIF of a THEN; the ENDIF of an ELSE; the end of a SUBROUTINE or a DECK.
    std::size_t partner = no_record;
    /// The SUBROUTINE that it is in.
    std::size_t scope = no_record;
};

/// The lines of a procedure, with an index of their labels and blocks, so that no jump has to search.
class Source {
public:
    enum class Origin { file, argument, stream, terminal };
    /// Gives the next line, or nothing at the end. Its argument tells that the line continues a command.
    using Supplier = std::function<std::optional<std::string>(bool)>;

    /// Lines are asked for only when they are needed.
    Source(Origin origin, std::string path, Supplier supplier);
    /// `text` is clean already.
    Source(Origin origin, std::string path, std::string_view text);
    Source(const Source&) = delete;
    Source& operator=(const Source&) = delete;

    [[nodiscard]] Origin origin() const { return origin_; }
    [[nodiscard]] const std::string& path() const { return path_; }

    /// The device by which its file was reached.
    [[nodiscard]] const Disk& disk() const { return disk_; }
    void set_disk(Disk disk) { disk_ = std::move(disk); }

    /// Null past the end.
    const Record* find(std::size_t index);
    std::size_t partner_of(std::size_t index);
    /// In `scope`, the last such label before `position`, else the first one after it.
    std::size_t find_label(const std::string& label, std::size_t scope, std::size_t position);

private:
    bool read_more();
    void add(std::string text);
    void outline(Record& record, Scanner scanner);
    /// Makes the last record the partner of the innermost block, if that is of this kind.
    bool close_block(Keyword opener);
    [[nodiscard]] bool ends_deck(const Record& record) const;

    Origin origin_;
    std::string path_;
    Disk disk_;
    Supplier supplier_;
    std::deque<Record> records_;
    std::unordered_map<std::string, std::vector<std::size_t>> labels_;
    std::vector<std::size_t> open_blocks_;
    std::size_t scope_ = no_record;
    std::size_t open_deck_ = no_record;
    std::string deck_end_;  ///< Empty for `$ EOD`.
    bool uses_dollars_ = false;
};

}  // namespace vms::dcl
