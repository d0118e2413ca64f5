#include "vmsfortran/unit_writer.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.h"
#include "driver/error.h"
#include "driver/object_symbols.h"
#include "driver/system_names.h"
#include "vmsfortran/meaning/argument_counts.h"
#include "vmsfortran/meaning/calls.h"
#include "vmsfortran/meaning/expressions.h"
#include "vmsfortran/meaning/initial_values.h"
#include "vmsfortran/meaning/storage.h"

namespace vms::cc::fortran {
namespace {

using Kind = Expression::Kind;
using Lines = std::vector<Line>;

void append(Lines& lines, const Lines& more) { lines.insert(lines.end(), more.begin(), more.end()); }

std::string declaration(const Type& type, const std::string& declarator) {
    return type_code(type) + (type.is_record() ? " " : " :: ") + declarator;
}

/// Fields that overlap go into different maps of one union, each after the filling that puts it in its place.
void write_structure(Lines& lines, const Structure& structure, const Location& where) {
    struct Map {
        Words members;
        std::int64_t size = 0;
    };
    std::vector<Map> maps(1);
    int filling_count = 0;
    const auto fill = [&](Map& map, std::int64_t size) {
        if (size > map.size)
            map.members.push_back(fmt::format("integer(1) :: vms$fill{}({})", ++filling_count, size - map.size));
    };
    for (const Field& field : structure.fields) {
        const auto free = std::ranges::find_if(maps, [&](const Map& each) { return each.size <= field.offset; });
        Map& map = free != maps.end() ? *free : maps.emplace_back();
        Words bounds;
        for (const Extent& extent : field.extents) bounds.push_back(fmt::format("{}:{}", extent.lower, extent.upper));
        fill(map, field.offset);
        map.members.push_back(
            declaration(field.type, name_code(field.name) + (bounds.empty() ? "" : '(' + join(bounds, ",") + ')')));
        map.size = field.offset + field.size();
    }
    fill(maps.front(), structure.size);
    Words words;
    for (const Map& map : maps)
        words = words + (maps.size() > 1 ? Words{"map"} + map.members + Words{"end map"} : map.members);
    if (maps.size() > 1) words = Words{"union"} + words + Words{"end union"};
    for (const std::string& word : Words{"structure /" + structure.code + '/'} + words + Words{"end structure"})
        lines.push_back({where, word});
}

class Writer {
public:
    Writer(Unit& unit, Location start) : unit_(unit), start_(std::move(start)) {}

    Lines write() {
        const Lines equivalences = equivalence_lines(unit_);
        const Initialisation initialisation = initialisation_of(unit_);
        Lines lines;
        if (!initialisation.shared.empty()) append(lines, start_up_routine(equivalences, initialisation.shared));

        const bool is_function = unit_.kind == Unit::Kind::function;
        lines.push_back(
            {start_, (is_function ? "function " : "subroutine ") + heading_code(unit_, unit_.entries.front())});
        append(lines, declarations(false));
        append(lines, equivalences);
        for (const std::string& code : unit_.extra_declarations) lines.push_back({start_, code});
        const bool initialises = !initialisation.local.empty();
        if (initialises) lines.push_back({start_, "logical, save :: vms$is_ready = .false."});
        append(lines, unit_.statement_functions);
        unit_.body.insert(unit_.body.begin(), {start_, std::string(initialisation_mark)});
        for (const Line& line : unit_.body) {
            line.code == initialisation_mark ? enter(lines, line.where, initialises) : lines.push_back(line);
        }
        const Location end = lines.back().where;
        if (initialises) {
            lines.push_back({start_, "contains; subroutine vms$initialise"});
            append(lines, initialisation.local);
            lines.push_back({start_, "vms$is_ready = .true.; end subroutine"});
        }
        lines.push_back({end, "end"});
        unit_.where = start_;
        add_glue();
        return lines;
    }

private:
    /// What a call of the next entry point does first.
    void enter(Lines& lines, const Location& where, bool initialises) {
        if (unit_.counts_arguments) lines.push_back({where, argument_count_statement(unit_)});
        if (initialises) lines.push_back({where, "if (.not.vms$is_ready) call vms$initialise"});
        // A result is a local variable like any other, so a function that never sets it returns zero.
        const auto result = unit_.result_names.find(unit_.entries.at(entries_written_++).name);
        if (result != unit_.result_names.end() && unit_.type_of(unit_.symbol(result->second)).is_number())
            lines.push_back({where, unit_.symbol(result->second).code + "=0"});
    }

    [[nodiscard]] bool is_equivalenced(const std::string& name) const {
        return std::ranges::any_of(
            unit_.equivalences, [&](const auto& set) { return std::ranges::count(set.second, name, base_name) != 0; });
    }

    std::string bounds_code(const Symbol& symbol) {
        Words codes;
        for (const Bounds& each : symbol.bounds) {
            codes.push_back((each.lower.is(Kind::omitted) ? "" : whole_code(unit_, each.lower) + ':') +
                            (each.upper.is(Kind::omitted) ? "*" : whole_code(unit_, each.upper)));
        }
        return codes.empty() ? "" : '(' + join(codes, ",") + ')';
    }

    /// What has a size that depends on other variables comes after them, in `later`.
    void declare(Symbol& symbol, Lines& lines, Lines& later) {
        unit_.where = symbol.where;
        // All that matters of a routine that is an argument is its address.
        if (symbol.is_dummy && !symbol.type && (symbol.is_external || !symbol.is_used) && !unit_.implicit_types[0])
            symbol.type = longword;
        const Type type = symbol.is_external ? longword : unit_.type_of(symbol);
        const bool has_fixed_size = !symbol.length && constant_extents(unit_, symbol.bounds);
        const std::string declarator = symbol.code + bounds_code(symbol);
        Lines& place = has_fixed_size && symbol.pointer.empty() ? lines : later;
        place.push_back({symbol.where, symbol.length
                                           ? "character(" + whole_code(unit_, *symbol.length) + ") :: " + declarator
                                           : declaration(type, declarator)});
        if (symbol.is_volatile) place.push_back({symbol.where, "volatile " + symbol.code});
        if (!symbol.pointer.empty())
            return place.push_back(
                {symbol.where, "pointer (" + unit_.symbol(symbol.pointer).code + ',' + symbol.code + ')'});
        // As on a VAX, a local variable keeps its value between calls and starts as zeros.
        const bool is_static =
            symbol.is_saved || unit_.saves_all || !(symbol.is_automatic || unit_.dialect.is_recursive);
        if (is_static && !symbol.is_dummy && !symbol.is_result && !symbol.is_shared && !symbol.statement_parameters &&
            (has_fixed_size || has_constant_size(unit_, symbol))) {
            place.push_back({symbol.where, "save " + symbol.code});
        }
    }

    Lines declarations(bool for_start_up) {
        Lines lines{{start_, "implicit none"}};
        for (const auto& structure : unit_.structures_in_order) write_structure(lines, *structure, start_);
        Lines later;
        for (auto& [name, symbol] : unit_.symbols) {
            const bool is_needed = symbol.is_used || symbol.is_dummy || symbol.is_result || symbol.statement_parameters;
            if (symbol.is_shared || (for_start_up ? is_equivalenced(name) : is_needed)) declare(symbol, lines, later);
        }
        append(lines, later);
        append(lines, common_lines(unit_));
        return lines;
    }

    Lines start_up_routine(const Lines& equivalences, const Lines& assignments) {
        const std::string name = unit_.entries.front().code + "$start";
        unit_.file.glue.add_text(
            fmt::format("void {0}_(void);\n__attribute__((constructor)) static void {0}(void) {{ {0}_(); }}", name));
        Lines lines{{start_, "subroutine " + name}};
        append(lines, declarations(true));
        append(lines, equivalences);
        append(lines, assignments);
        lines.push_back({start_, "end"});
        return lines;
    }

    void add_glue() {
        // EXTERNAL is how a program has the linker fetch a BLOCK DATA from a library.
        for (const auto& [name, symbol] : unit_.symbols) {
            if (symbol.is_external && !symbol.is_dummy && name.find('$') == std::string::npos) {
                unit_.file.glue.add_text("__asm__(\".globl " + external_name(name) + "\");");
            }
        }
        if (unit_.kind != Unit::Kind::main_program) {
            for (const EntryPoint& entry : unit_.entries) define_entry(unit_, entry);
            return;
        }
        unit_.file.glue.add_text(
            fmt::format("void {0}_(void);\nint decc$main(void) {{ {0}_(); return 1; }}", unit_.entries.front().code));
    }

    Unit& unit_;
    Location start_;
    std::size_t entries_written_ = 0;
};

}  // namespace

std::string heading_code(Unit& unit, const EntryPoint& entry) {
    Words codes;
    for (const std::string& dummy : entry.dummies) codes.push_back(dummy == "*" ? dummy : unit.symbol(dummy).code);
    return entry.code + '(' + join(codes, ",") + ')';
}

std::vector<Line> write_unit(Unit& unit, const Location& start) { return Writer(unit, start).write(); }

}  // namespace vms::cc::fortran
