#pragma once

#include <map>
#include <set>

#include "driver/glue.h"
#include "vmscobol/tokens.h"

// What is known while one program is translated.

namespace vms::cc::cobol {

/// What the programs of one source file share.
struct SourceFile {
    Glue glue;
    std::set<std::string> contained_programs;
    /// The names that the programs give to their data, files and paragraphs.
    std::set<std::string> own_names;
    /// By the name in SELECT, what supplies the parts that a VALUE OF ID lacks.
    std::map<std::string, std::string> default_file_names;
    char decimal_point = '.';
    int name_count = 0;

    /// A new C function's name, for the glue to define.
    std::string new_function();
};

struct DataItem {
    int level = 0;
    Words names;  ///< Its own, then those of the groups that hold it.
    std::string picture;
    bool is_binary = false;
    bool repeats = false;
};

struct FileDescription {
    bool is_text = true;
    Tokens name;  ///< From VALUE OF ID.
};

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
};

void translate_data(Program& program);
/// After the data.
void translate_environment(Program& program);
void translate_procedure(Program& program);

/// Appends the translation of the CALL statement whose verb has just been taken.
void translate_call(Program& program, TokenStream& stream, Tokens& output);
/// A statement that stores the address of `operand` in `target`.
Tokens address_assignment(const Tokens& operand, const Tokens& target);

/// Whether the word ends a list of operands.
bool ends_operands(const Token& token);

}  // namespace vms::cc::cobol
