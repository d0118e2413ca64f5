#pragma once

#include <array>
#include <map>
#include <set>
#include <utility>

#include "driver/glue.h"
#include "driver/sources.h"
#include "vmsfortran/source/system_modules.h"

// What is known while one program unit is translated.

namespace vms::cc::fortran {

struct Alignment {
    bool of_records = false;
    std::int64_t in_commons = 1;  ///< The largest boundary to which a member is moved.
};

struct Dialect {
    Alignment alignment;
    /// A single-precision constant keeps all its digits when it is given to a wider variable, as in DEC Fortran 77.
    bool extends_constants = true;
    bool is_recursive = false;
    /// In numbers read from an internal file, or from a unit that no OPEN has opened.
    bool takes_blanks_as_zeros = false;
    /// Fortran 90's intrinsic functions, whose names older programs use for their own.
    bool has_later_intrinsics = true;
    std::int64_t integer_size = 4;
};

/// What the units of one source file share.
struct SourceFile {
    Dialect dialect;
    std::set<std::string> defined_routines;
    std::set<std::string> common_blocks;
    std::set<std::string> called_routines;
    /// Called with arguments of which none has `%VAL` or `%REF`, so hardly meant for C.
    std::set<std::string> plainly_called_routines;
    std::set<std::string> later_intrinsics_used;
    Glue glue;
    /// From gfortran's name for a symbol to the linker's.
    std::map<std::string, std::string> renames;
    /// One for each `CDEC$ OPTIONS` that has not ended.
    std::vector<Alignment> earlier_alignments;
    int name_count = 0;

    /// One that no program has.
    std::string new_name(std::string_view purpose);
};

/// An omitted upper bound is `*`.
struct Bounds {
    Expression lower;
    Expression upper;
};

struct Symbol {
    std::string name;
    std::string code;  ///< Its name in the translation.
    Location where;
    std::optional<Type> type;
    std::optional<Expression> length;  ///< Of a CHARACTER whose length is known only at run time.
    std::vector<Bounds> bounds;
    std::optional<Expression> definition;  ///< Of a PARAMETER.
    std::optional<Value> constant;
    std::optional<std::vector<Type>> statement_parameters;  ///< Of a statement function.
    std::string pointer;                                    ///< That points to it.
    std::int64_t alignment_in_common = 1;
    bool takes_type_of_definition = false;
    bool is_being_evaluated = false;
    bool is_dummy = false;
    bool is_result = false;
    bool is_external = false;
    bool is_intrinsic = false;
    bool is_used = false;
    bool is_shared = false;  ///< In a common block, or equivalenced to something that is.
    bool is_saved = false;
    bool is_automatic = false;
    bool is_volatile = false;
};

struct Line {
    Location where;
    std::string code;
};

struct EntryPoint {
    std::string name;
    std::string code;
    Words dummies;  ///< `*` for an alternate return.
};

struct DataList {
    Location where;
    std::string objects;
    std::vector<InitialValue> values;
};

/// A STRUCTURE, UNION or MAP that has not ended yet.
struct OpenGroup {
    enum class Kind : std::uint8_t { structure, overlay, map };
    Kind kind;
    std::string name;
    std::string field_list;  ///< Of a structure inside another.
    Structure contents;
};

struct OpenLoop {
    int last_label;  ///< 0 if an END DO ends it.
    std::string name;
    std::size_t first_line;  ///< In the unit's body.
};

struct Unit {
    enum class Kind : std::uint8_t { main_program, subroutine, function, block_data };

    explicit Unit(SourceFile& source_file);

    Symbol& symbol(const std::string& name);
    Symbol* find(const std::string& name);
    /// Declared or implicit. Throws `Error` if it has none.
    Type type_of(const Symbol& symbol) const;
    void emit(std::string code) { body.push_back({where, std::move(code)}); }
    /// A new variable, which is on the stack so that an AST can run the same routine.
    std::string temporary(const Type& type);
    /// One that the program does not use.
    int new_label();
    /// A name for a routine of compat/lib/fortran, which returns `result` if it is a function.
    std::string runtime(const std::string& name, const std::optional<Type>& result = std::nullopt);

    SourceFile& file;
    Dialect dialect;
    Kind kind = Kind::main_program;
    Location where;  ///< Of the present statement.
    std::vector<EntryPoint> entries;
    /// By the name of a function's entry point, the variable for its result.
    std::map<std::string, std::string> result_names;

    std::map<std::string, Symbol> symbols;
    std::array<std::optional<Type>, 26> implicit_types;
    SystemDefinitions system;
    std::map<std::string, std::shared_ptr<const Structure>> structures;
    std::vector<std::shared_ptr<const Structure>> structures_in_order;
    std::vector<OpenGroup> open_groups;
    std::map<std::string, Words> common_blocks;
    std::vector<std::pair<Location, std::vector<Expression>>> equivalences;
    std::vector<DataList> data_lists;
    std::map<std::string, std::int64_t> data_loop_values;
    std::map<std::string, Words> namelists;
    std::map<int, std::string> formats;
    std::set<int> labels;
    std::set<int> assigned_labels;
    bool counts_arguments = false;
    bool saves_all = false;
    bool has_actions = false;

    std::vector<OpenLoop> open_loops;
    std::set<std::string> extra_declarations;
    std::vector<Line> statement_functions;
    std::vector<Line> body;
};

/// As gfortran declares it.
std::string type_code(const Type& type);

/// A program's name in the translation, which keeps clear of the intrinsic functions that the translation calls.
std::string name_code(const std::string& name);
std::string common_code(const std::string& block);

}  // namespace vms::cc::fortran
