#pragma once

#include <map>
#include <set>

#include "driver/glue.h"
#include "vmscobol/tokens.h"

// What is known while one program is translated.

namespace vms::cc::cobol {

enum class Usage : std::uint8_t { display, binary, packed, floating };

struct DataItem {
    int level = 0;
    Words names;  ///< Its own, then those of the groups that hold it.
    std::string picture;
    Usage usage = Usage::display;
    bool repeats = false;
    bool is_text = true;  ///< Its usage is DISPLAY, and so is that of all that it holds.
    std::string file;     ///< Whose record it is in.

    [[nodiscard]] bool is_number() const;
};

/// What the programs of one source file share.
struct SourceFile {
    Glue glue;
    std::set<std::string> contained_programs;
    /// The names that the programs give to their data, files and paragraphs.
    std::set<std::string> own_names;
    /// By the name in SELECT, what supplies the parts that a VALUE OF ID lacks.
    std::map<std::string, std::string> default_file_names;
    /// What the names from SPECIAL-NAMES stand for, where GnuCOBOL cannot give them.
    std::map<std::string, std::string> mnemonics;
    /// The GLOBAL files so far that are stored as lines.
    std::set<std::string> global_text_files;
    /// Of the programs so far, latest first. A contained program sees those that are GLOBAL.
    std::vector<DataItem> earlier_items;
    char decimal_point = '.';
    bool has_screen_section = false;
    int name_count = 0;

    /// A new C function's name, for the glue to define.
    std::string new_function();
};

struct FileDescription {
    bool is_text = true;
    bool is_for_sorting = false;
    bool is_global = false;
    bool is_advanced = false;       ///< Some WRITE has ADVANCING.
    bool is_read_in_order = false;  ///< By START or READ NEXT.
    Words starting_keys;
    Tokens updates;  ///< Its name in each OPEN I-O, and its record's in each REWRITE.
    Tokens name;     ///< From VALUE OF ID.
    Tokens clauses;  ///< Those of the FD that GnuCOBOL wants in SELECT.
};

/// GnuCOBOL 3.2 would compile it, and fail on any record that has grown.
constexpr const char* update_of_lines = "OPEN I-O and REWRITE are not allowed on a file that is stored as lines";

struct Program {
    SourceFile& file;
    Token name;
    bool is_contained = false;
    bool may_be_main = false;
    /// GnuCOBOL's RETURN-CODE carries the status out of every program; some also use it by name.
    bool uses_return_code = false;

    Tokens environment, data, procedure;  ///< Each division, without its heading.
    std::vector<DataItem> items;
    std::map<std::string, FileDescription> files;
    Tokens own_data;          ///< Entries for WORKING-STORAGE.
    Tokens first_statements;  ///< To run when the program is first called.
    std::size_t argument_count = 0;

    /// Returns the name of a new item with these clauses.
    std::string add_item(const std::string& clauses);
    /// Null for anything but a whole data item.
    [[nodiscard]] const DataItem* find_item(const Tokens& operand) const;
};

// In this order.

void translate_data(Program& program);
void translate_file_use(Program& program);
void separate_selections(Program& program);
/// An unsigned item gets the size of a negative sum, where GnuCOBOL would wrap it around.
void keep_sums_unsigned(Program& program);
void translate_environment(Program& program);
void translate_procedure(Program& program);
void measure_parts_of_items(Program& program);

// Each appends the translation of the statement whose verb has just been taken.

void translate_call(Program& program, TokenStream& stream, Tokens& output);
void translate_cancel(Program& program, TokenStream& stream, Tokens& output);
void translate_display(Program& program, TokenStream& stream, Tokens& output);
/// Up to its AT END or ON EXCEPTION.
void translate_accept(Program& program, TokenStream& stream, Tokens& output);

/// What GnuCOBOL is told that a program is called.
std::string inner_name(const Token& program);
/// Refuses a result that would be in floating point.
void check_result(const Program& program, const Tokens& operand);
/// A statement that stores the address of `operand` in `target`.
Tokens address_assignment(const Tokens& operand, const Tokens& target);

/// Whether the word ends a list of operands.
bool ends_operands(const Token& token);

}  // namespace vms::cc::cobol
