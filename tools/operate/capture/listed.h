#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "common/logical_names.h"
#include "operate/capture/remarks.h"

// What the listings say, before any of it is judged.

namespace vms::operate {

/// One qualifier, as in `/CHAR=(1,2)`, with no blanks outside quotes.
struct Phrase {
    Place place;
    std::string text;
};

struct Listed {
    Place place;
    std::string name;
    std::vector<Phrase> phrases;  ///< None unless the listing was made with /FULL.
};

struct ListedQueue : Listed {
    std::string kind;  ///< BATCH, PRINTER, SERVER or TERMINAL.
    bool is_generic = false;
    bool is_closed = false;
    std::string on;
    std::string mounted_form;
    std::string assigned_to;
    std::string description;
    std::vector<Phrase> acl;
    bool hides_security = false;
};

/// A form or a characteristic.
struct ListedNumber : Listed {
    std::string number;
    std::string stock;
    std::string description;
};

struct ListedName : Listed {
    std::string table;
    std::vector<Equivalence> values;
};

struct Capture {
    std::vector<ListedNumber> characteristics;
    std::vector<ListedNumber> forms;
    std::vector<ListedQueue> queues;
    std::vector<ListedName> names;

    [[nodiscard]] bool empty() const {
        return characteristics.empty() && forms.empty() && queues.empty() && names.empty();
    }
};

/// Adds what a file of listings holds. `text` is clean.
void read_capture(const std::string& file, std::string_view text, Capture& capture, Remarks& remarks);

}  // namespace vms::operate
