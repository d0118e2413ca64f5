#include "dcl/language/assignment.h"

#include <algorithm>

#include "dcl/language/errors.h"
#include "dcl/language/limits.h"

namespace vms::dcl {
namespace {

constexpr std::size_t bits_per_byte = 8;
constexpr std::size_t max_field_bits = 32;

struct Field {
    std::size_t offset;
    std::size_t size;
};

Field evaluate_field(std::string_view text, Vocabulary& vocabulary) {
    Scanner scanner(text);
    const std::int32_t offset = evaluate(scanner, vocabulary).integer();
    if (!scanner.skip_blanks().accept(',')) refuse(CLI$_SYMDEL);
    const std::int32_t size = evaluate(scanner, vocabulary).integer();
    expect_end(scanner);
    if (offset < 0 || size < 0) refuse(CLI$_INVRANGE);
    return {static_cast<std::size_t>(offset), static_cast<std::size_t>(size)};
}

void lengthen(std::string& text, std::size_t length, char fill) {
    if (length > max_string_length) refuse(CLI$_INVRANGE);
    if (text.size() < length) text.resize(length, fill);
}

std::string overlay_text(std::string text, Field field, std::string replacement) {
    lengthen(text, field.offset + field.size, ' ');
    replacement.resize(field.size, ' ');
    return text.replace(field.offset, field.size, replacement);
}

std::string overlay_bits(std::string text, Field field, std::uint32_t bits) {
    if (field.size > max_field_bits) refuse(CLI$_INVRANGE);
    lengthen(text, (field.offset + field.size + bits_per_byte - 1) / bits_per_byte, '\0');
    for (std::size_t bit = field.offset; bit < field.offset + field.size; ++bit, bits >>= 1) {
        char& byte = text[bit / bits_per_byte];
        const unsigned mask = 1U << bit % bits_per_byte;
        byte = static_cast<char>((bits & 1) != 0 ? byte | mask : byte & ~mask);
    }
    return text;
}

Value source_value(const Assignment& assignment, Vocabulary& vocabulary) {
    Scanner scanner(assignment.source);
    if (assignment.is_text) return join(scanner.words(), " ");
    Value value = evaluate(scanner, vocabulary);
    expect_end(scanner);
    return value;
}

}  // namespace

std::optional<Assignment> parse_assignment(Scanner scanner) {
    const std::string_view head = scanner.skip_blanks().name();
    const std::string_view tail = scanner.accept('*') ? scanner.name() : "";
    Assignment assignment;
    if (scanner.skip_blanks().accept('[')) {
        assignment.field = scanner.take(scanner.rest().find(']'));
        scanner.accept(']');
    }
    assignment.is_text = scanner.skip_blanks().accept(':');
    if (head.empty() || !scanner.accept('=')) return std::nullopt;
    assignment.is_global = scanner.accept('=');
    assignment.name = to_upper(head).append(to_upper(tail));
    assignment.shortest = head.size();
    assignment.source = scanner.rest();
    return assignment;
}

void assign(const Assignment& assignment, SymbolTable& table, Vocabulary& vocabulary) {
    check_symbol_name(assignment.name);
    Value value = source_value(assignment, vocabulary);
    if (assignment.field) {
        if (assignment.shortest != assignment.name.size()) refuse(CLI$_SYMABR);
        const Field field = evaluate_field(*assignment.field, vocabulary);
        const Symbol* global = assignment.is_global ? table.find(assignment.name) : nullptr;
        const Value* old = global != nullptr ? &global->value : vocabulary.find_symbol(assignment.name);
        const std::string text = old == nullptr ? "" : old->string();
        value =
            assignment.is_text ? overlay_text(text, field, value.string()) : overlay_bits(text, field, value.integer());
    }
    table.set(assignment.name, assignment.shortest, std::move(value));
}

void check_symbol_name(std::string_view name) {
    if (name.empty() || !starts_name(name[0]) || !std::ranges::all_of(name, is_name_character)) {
        refuse(CLI$_IVSYMB, name);
    }
    if (name.size() > max_element_length) refuse(CLI$_SYMLNG);
}

}  // namespace vms::dcl
