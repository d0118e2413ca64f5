#include "vmsfortran/meaning/initial_values.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.h"
#include "driver/error.h"
#include "vmsfortran/meaning/expressions.h"
#include "vmsfortran/meaning/loops.h"

namespace vms::cc::fortran {
namespace {

constexpr std::size_t most_targets = 1'000'000;

struct Target {
    std::string code;
    Type type;
    std::vector<Extent> extents;
    bool is_shared = false;
    /// Only one part of a name can stand for many elements.
    bool is_in_array = false;

    [[nodiscard]] std::string element(std::int64_t index) const {
        Words subscripts;
        for (const Extent& extent : extents) {
            subscripts.push_back(std::to_string(extent.lower + index % extent.count()));
            index /= extent.count();
        }
        return extents.empty() ? code : code + '(' + join(subscripts, ",") + ')';
    }
};

class Initialiser {
public:
    explicit Initialiser(Unit& unit) : unit_(unit) {}

    Initialisation run() {
        for (auto& [name, symbol] : unit_.symbols) {
            if (!symbol.type || !symbol.type->is_record() || symbol.is_dummy || !symbol.pointer.empty()) continue;
            if (!symbol.is_used && !symbol.is_shared) continue;
            unit_.where = symbol.where;
            initialise_fields({symbol.code, *symbol.type, {}, symbol.is_shared, !symbol.bounds.empty()}, symbol);
        }
        for (const DataList& list : unit_.data_lists) {
            unit_.where = list.where;
            std::vector<Target> targets;
            add_targets(split_list(list.objects), targets);
            assign(targets, list.values);
        }
        return std::move(result_);
    }

private:
    void initialise_fields(const Target& record, Symbol& owner) {
        for (const Field& field : record.type.structure->fields) {
            const Target target{record.code + '%' + name_code(field.name), field.type, field.extents, record.is_shared,
                                record.is_in_array};
            if (!field.initial_values.empty()) {
                owner.is_saved = true;
                assign({target}, field.initial_values);
            }
            for (std::int64_t index = 0; field.type.is_record() && index < element_count(field.extents); ++index) {
                initialise_fields({target.element(index), field.type, {}, record.is_shared, record.is_in_array}, owner);
            }
        }
    }

    void add_targets(const std::vector<std::string_view>& objects, std::vector<Target>& targets) {
        for (const std::string_view object : objects) {
            if (targets.size() > most_targets) throw Error("the DATA statement is too large");
            const std::optional<ImpliedLoop> loop = implied_loop(object);
            if (!loop) {
                targets.push_back(target_for(parse_expression(object)));
                continue;
            }
            const LoopControl& control = loop->control;
            const std::int64_t last = constant_number(unit_, control.last);
            const std::int64_t step = constant_number(unit_, control.step);
            if (step == 0) throw Error("the step of a loop cannot be 0");
            for (std::int64_t at = constant_number(unit_, control.first); step > 0 ? at <= last : at >= last;
                 at += step) {
                unit_.data_loop_values[control.variable.text] = at;
                add_targets(loop->items, targets);
            }
            unit_.data_loop_values.erase(control.variable.text);
        }
    }

    Target target_for(const Expression& object) {
        const Value value = variable(unit_, object);
        Symbol& symbol = unit_.symbol(base_name(object));
        if (symbol.is_dummy || symbol.is_result || !symbol.pointer.empty())
            throw Error(symbol.name + " cannot have an initial value");
        symbol.is_saved = true;
        Target target{value.code, value.type, {}, symbol.is_shared};
        if (!value.is_array) return target;
        std::optional<std::vector<Extent>> extents;
        if (object.is(Expression::Kind::name)) extents = constant_extents(unit_, symbol.bounds);
        if (object.is(Expression::Kind::member)) {
            const Value record = evaluate(unit_, object.operands[0]);
            if (!record.is_array)
                extents = std::ranges::find(record.type.structure->fields, object.text, &Field::name)->extents;
        }
        if (!extents) throw Error("initial values for this part of an array are not supported");
        target.extents = *extents;
        return target;
    }

    void store(const Target& target, std::int64_t first, std::int64_t count, const Expression& value) {
        std::vector<Line>& lines = target.is_shared ? result_.shared : result_.local;
        const std::string assigned = '=' + value_for(unit_, value, target.type).code;
        if (count > 1 && !target.is_in_array && count == element_count(target.extents)) {
            lines.push_back({unit_.where, target.code + assigned});
        } else if (count > 1 && !target.is_in_array && target.extents.size() == 1) {
            const std::int64_t start = target.extents[0].lower + first;
            lines.push_back({unit_.where, fmt::format("{}({}:{}){}", target.code, start, start + count - 1, assigned)});
        } else {
            for (std::int64_t at = first; at < first + count; ++at)
                lines.push_back({unit_.where, target.element(at) + assigned});
        }
    }

    /// As DEC allows, the values may run out early.
    void assign(const std::vector<Target>& targets, const std::vector<InitialValue>& values) {
        auto target = targets.begin();
        std::int64_t done = 0;
        for (const InitialValue& initial : values) {
            if (evaluate(unit_, initial.value).is_variable) throw Error("an initial value must be a constant");
            std::int64_t left = !initial.repeat ? 1
                                : initial.repeat->is(Expression::Kind::omitted)
                                    ? element_count(target->extents)
                                    : constant_number(unit_, *initial.repeat);
            while (left > 0) {
                if (target == targets.end()) throw Error("there are more initial values than places for them");
                const std::int64_t count = std::min(left, element_count(target->extents) - done);
                store(*target, done, count, initial.value);
                left -= count;
                done += count;
                if (done < element_count(target->extents)) continue;
                ++target;
                done = 0;
            }
        }
    }

    Unit& unit_;
    Initialisation result_;
};

Expression take_signed(Cursor& cursor) {
    if (cursor.take("-")) return {Expression::Kind::unary, "-", {parse_primary(cursor)}};
    cursor.take("+");
    return parse_primary(cursor);
}

}  // namespace

std::vector<InitialValue> take_initial_values(Cursor& cursor) {
    cursor.expect("/");
    std::vector<InitialValue> values;
    do {
        InitialValue initial{.value = take_signed(cursor)};
        if (cursor.take("*")) initial = {initial.value, take_signed(cursor)};
        values.push_back(std::move(initial));
    } while (cursor.take(","));
    cursor.expect("/");
    return values;
}

Initialisation initialisation_of(Unit& unit) { return Initialiser(unit).run(); }

}  // namespace vms::cc::fortran
