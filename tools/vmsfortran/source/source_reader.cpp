#include "vmsfortran/source/source_reader.h"

#include <algorithm>
#include <charconv>

#include "base/text/text.h"
#include "driver/error.h"
#include "vmsfortran/source/system_modules.h"
#include "vmsfortran/syntax/cursor.h"
#include "vmsfortran/syntax/fixed_form.h"
#include "vmsfortran/syntax/squeezer.h"

namespace vms::cc::fortran {
namespace {

constexpr int deepest_include = 20;

/// What follows `CDEC$` or `!DEC$`.
std::optional<std::string_view> directive_in(std::string_view line, bool is_free_form) {
    if (trim(line).starts_with('!')) line = trim(line);
    const bool is_comment = line.find_first_of(is_free_form ? "!" : "Cc*!") == 0;
    return is_comment && equal_ignoring_case(line.substr(1, 4), "DEC$") ? std::optional(line.substr(5)) : std::nullopt;
}

/// An error that has its place already.
struct PlacedError : Error {
    using Error::Error;
};

class Reader {
public:
    Reader(std::vector<Statement>& statements, SourceForm form, const Options& options, int depth)
        : statements_(statements), form_(form), options_(options), depth_(depth) {}

    void read(const std::string& path, const std::string& text) try {
        const std::vector<std::string> lines = split(text, '\n');
        margin_ = form_.width != 0 ? RightMargin(form_.width) : RightMargin(lines);
        here_ = {path, 0};
        for (std::string_view line : lines) {
            ++here_.line;
            while (line.starts_with('\f')) line.remove_prefix(1);
            read_line(line);
        }
        finish_statement();
    } catch (const PlacedError&) {
        throw;
    } catch (const Error& error) {
        throw PlacedError((start_ ? start_->where : here_).report(error.what()));
    }

private:
    void read_line(std::string_view line) {
        if (line.starts_with('#')) return read_marker(line);
        if (const std::optional<std::string_view> directive = directive_in(line, form_.is_free)) {
            std::string text = to_upper(directive->substr(0, directive->find('!')));
            std::erase_if(text, [](char c) { return c == ' ' || c == '\t'; });
            return directives_.push_back({here_, 0, '!' + text});
        }
        if (form_.is_free) return read_free_line(trim(line), line);
        const std::optional<FixedLine> parts = fixed_line(line, form_.has_debug_lines);
        if (!parts) return;
        const std::string_view code = margin_.code_of(*parts);
        if (!parts->continues && trim(parts->label).empty() && trim(code).empty()) return;
        if (!parts->continues) start_statement(parts->label);
        if (!start_) throw Error("a continuation line has nothing to continue");
        squeezer_.add_line(code);
    }

    void read_free_line(std::string_view code, std::string_view whole_line) {
        if (code.empty() || code.front() == '!') return;
        if (!start_) {
            const std::size_t label_size = std::min(code.find_first_not_of("0123456789"), code.size());
            start_statement(code.substr(0, label_size));
            code.remove_prefix(label_size);
        } else {
            code = code.front() == '&' ? code.substr(1) : whole_line;
        }
        if (!squeezer_.add_line(code, true)) finish_statement();
    }

    /// `# 12 "FILE"`
    void read_marker(std::string_view line) {
        const std::size_t open = line.find('"');
        int number = 0;
        if (open == npos || std::from_chars(line.data() + 2, line.data() + open, number).ec != std::errc()) {
            finish_statement();
            throw Error("a preprocessor directive cannot be in a file that INCLUDE brings in");
        }
        here_ = {std::string(line.substr(open + 1, line.rfind('"') - open - 1)), number - 1};
    }

    void start_statement(std::string_view label_field) {
        finish_statement();
        std::string label(label_field);
        std::erase(label, ' ');
        if (label.size() > 5 || !std::ranges::all_of(label, is_digit)) {
            throw Error("columns 1 to 5 hold something other than a label; a file in free form needs -ffree-form");
        }
        start_ = {here_, label.empty() ? 0 : std::stoi(label)};
    }

    void finish_statement() {
        if (start_) {
            for (std::string& text : squeezer_.finish()) {
                Statement statement{start_->where, std::exchange(start_->label, 0), std::move(text)};
                if (statement.text.empty() && statement.label != 0) statement.text = "CONTINUE";
                if (statement.text.starts_with("OPTIONS/") && statement.text.find("/NOEXT") != npos)
                    margin_ = RightMargin(standard_width);
                if (statement.text.starts_with("INCLUDE'")) {
                    include(statement);
                } else if (!statement.text.empty()) {
                    statements_.push_back(std::move(statement));
                }
            }
        }
        start_.reset();
        for (Statement& directive : std::exchange(directives_, {})) statements_.push_back(std::move(directive));
    }

    void include(const Statement& statement) {
        Cursor cursor(statement.text);
        cursor.take("INCLUDE");
        std::string name(trim(cursor.take_literal()));
        cursor.expect_end();
        if (statement.label != 0) statements_.push_back({statement.where, statement.label, "CONTINUE"});
        if (const std::size_t slash = name.rfind('/'); slash != npos) {
            const std::string qualifier = to_upper(trim(name.substr(slash + 1)));
            if (std::string_view("LIST").starts_with(qualifier) || std::string_view("NOLIST").starts_with(qualifier)) {
                name = trim(name.substr(0, slash));
            }
        }
        const std::size_t open = name.ends_with(')') ? name.rfind('(') : npos;
        const std::string module(open != npos ? trim(std::string_view(name).substr(open + 1, name.size() - open - 2))
                                              : "");
        if (is_system_module(to_upper(module)))
            return statements_.push_back({statement.where, 0, '@' + to_upper(module)});

        const Words types{".FOR", ".F", ".INC", ".F90", ".TXT"};
        const auto find = [&](const std::string& file) {
            return find_included(file, statement.where.file, options_, types);
        };
        std::optional<std::string> path = find(open == npos ? name : module);
        // A text library has become a directory of its modules.
        if (open != npos && open > 0) {
            const std::size_t start = name.find_last_of(":]>", open) + 1;
            const std::string library = name.substr(start, name.find_first_of(".(", start) - start);
            if (const std::optional<std::string> member = find("[." + library + ']' + module)) path = member;
        }
        const std::size_t start = name.find_last_of(":]>") + 1;
        const std::string as_module = '$' + to_upper(name.substr(start, name.find('.', start) - start));
        if (!path && to_upper(name).starts_with("SYS$") && is_system_module(as_module)) {
            return statements_.push_back({statement.where, 0, '@' + as_module});
        }
        if (!path) throw Error((open == npos ? "cannot find the file " : "vmscompat does not have the module ") + name);
        if (depth_ == deepest_include) throw Error("includes are nested too deeply");
        Reader(statements_, form_, options_, depth_ + 1).read(*path, load_source(*path));
    }

    std::vector<Statement>& statements_;
    SourceForm form_;
    const Options& options_;
    int depth_;
    RightMargin margin_;
    Location here_;
    std::optional<Statement> start_;
    /// Like comments they may lie among a statement's lines, and they take effect after it.
    std::vector<Statement> directives_;
    Squeezer squeezer_;
};

}  // namespace

std::vector<Statement> read_statements(const std::string& path, const std::string& text, SourceForm form,
                                       const Options& options) {
    std::vector<Statement> statements;
    Reader(statements, form, options, 0).read(path, text);
    return statements;
}

}  // namespace vms::cc::fortran
