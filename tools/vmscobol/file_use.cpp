// What the procedure division does with files: it shows how they must be stored, and has phrases that GnuCOBOL lacks.

#include <fmt/core.h>

#include "vmscobol/program.h"

namespace vms::cc::cobol {
namespace {

/// A file that is being written is not shared here, so there are no locks on its records.
Tokens without_locking(Tokens tokens) {
    Tokens output;
    for (TokenStream stream(std::move(tokens)); !stream.at_end();) {
        if (stream.take("ALLOWING")) {
            while (stream.next().is_any({"NO", "OTHERS", "ALL", "READERS", "WRITERS", "UPDATERS"})) stream.take();
        } else if (stream.take("REGARDLESS")) {
            stream.take("OF");
            stream.take("LOCK");
        } else if (!stream.next(1).is("RECORDS") || !stream.take("ALL")) {
            output.push_back(stream.take());
        }
    }
    return output;
}

class FileUse {
public:
    explicit FileUse(Program& program) : program_(program) {}

    void translate() {
        const Tokens tokens = without_locking(std::move(program_.procedure));
        for (TokenStream stream(tokens); !stream.at_end();) study(stream);
        // A file may be sorted into another that is sorted in its turn.
        for (std::size_t round = 0; round < sorted_.size(); ++round) {
            for (const auto& [work, file] : sorted_) work->is_text = file->is_text = work->is_text && file->is_text;
        }
        Tokens output;
        for (TokenStream stream(with_registers(tokens)); !stream.at_end();) {
            output.push_back(stream.take());
            if (output.back().is("PRIOR") && output.size() > 2 && output.end()[-3].is("READ"))
                output.back().text = "PREVIOUS";
            if (output.back().is("WRITE")) complete_write(stream, output);
        }
        program_.procedure = std::move(output);
    }

private:
    /// Null unless the operand is in a record of one of the program's own files.
    FileDescription* file_of(const Tokens& operand) {
        const DataItem* item = program_.find_item(operand);
        return item != nullptr ? file_named(item->file) : nullptr;
    }

    FileDescription* file_named(const std::string& name) {
        const auto found = program_.files.find(name);
        return found != program_.files.end() ? &found->second : nullptr;
    }

    /// A group is copied as it is, so its numbers would end a line wherever a byte is a line feed.
    void note_copy(const Tokens& record, const Tokens& operand) {
        const DataItem* item = program_.find_item(operand);
        if (item == nullptr || item->is_text || item->is_number()) return;
        const DataItem* part = program_.find_item(record);
        const std::string& name = part != nullptr ? part->file : record[0].text;
        if (FileDescription* file = file_named(name)) {
            file->is_text = false;
        } else if (program_.is_contained && program_.file.global_text_files.contains(name)) {
            operand[0].refuse("a GLOBAL file of text cannot hold binary or packed items here; put them in its record");
        }
    }

    void study_sort(TokenStream& stream) {
        FileDescription* work = file_named(stream.take().text);
        while (work != nullptr && (!ends_operands(stream.next()) || stream.next().is_any({"ON", "GIVING"}))) {
            if (FileDescription* file = file_named(stream.take().text)) sorted_.emplace_back(work, file);
        }
    }

    void note_update(const std::string& name, const Token& place) {
        if (FileDescription* file = file_named(name)) {
            file->updates.push_back(place);
        } else if (program_.is_contained && program_.file.global_text_files.contains(name)) {
            place.refuse(update_of_lines);
        }
    }

    void study_open(TokenStream& stream) {
        for (bool is_for_update = false; !stream.at_end() && !ends_operands(stream.next());) {
            const Token word = stream.take();
            if (word.is_any({"INPUT", "OUTPUT", "EXTEND", "I-O"})) is_for_update = word.is("I-O");
            if (is_for_update) note_update(word.text, word);
        }
    }

    void study(TokenStream& stream) {
        const Token verb = stream.take();
        if (verb.is("OPEN")) return study_open(stream);
        if (verb.is_any({"SORT", "MERGE"})) return study_sort(stream);
        if (!verb.is_any({"MOVE", "WRITE", "REWRITE", "RELEASE", "READ", "RETURN", "START"})) return;
        const Tokens subject = stream.take_operand();
        if (verb.is("MOVE")) {
            for (const bool is_whole = stream.take("TO"); is_whole && !ends_operands(stream.next());) {
                const Tokens target = stream.take_operand();
                note_copy(subject, target);
                note_copy(target, subject);
            }
            return;
        }
        const bool is_in_order =
            verb.is("START") || stream.take("NEXT") || stream.take("PRIOR") || stream.take("PREVIOUS");
        stream.take("RECORD");
        if (stream.take("FROM") || stream.take("INTO")) note_copy(subject, stream.take_operand());
        FileDescription* file = verb.is_any({"READ", "START"}) ? file_named(subject[0].text) : file_of(subject);
        if (file == nullptr) return;
        if (verb.is("REWRITE")) file->updates.push_back(subject[0]);
        file->is_read_in_order |= is_in_order;
        file->is_advanced |= stream.next().is_any({"BEFORE", "AFTER"});
        while (verb.is("START") &&
               (!ends_operands(stream.next()) || (stream.next().is("NOT") && !stream.next(1).is("INVALID"))))
            file->starting_keys.push_back(stream.take().text);
    }

    /// In a printed file a plain WRITE advances first. GnuCOBOL would add the record to the last line.
    void complete_write(TokenStream& stream, Tokens& output) {
        const std::ptrdiff_t verb_at = std::ssize(output) - 1;
        const Tokens record = stream.take_operand();
        append(output, record);
        if (stream.next().is("FROM")) {
            output.push_back(stream.take());
            append(output, stream.take_operand());
        }
        if (stream.next().is("BEFORE")) {
            const Tokens call = tokens_of("CALL STATIC 'vms_write_before' RETURNING OMITTED END-CALL", record[0].where);
            output.insert(output.begin() + verb_at, call.begin(), call.end());
        }
        const FileDescription* file = file_of(record);
        if (file != nullptr && file->is_advanced && !stream.next().is_any({"BEFORE", "AFTER"}))
            append(output, tokens_of("AFTER 1", record[0].where));
    }

    /// The name of the group that holds a file's registers or, for "", the current ones.
    std::string registers_of(const std::string& file, const Location& where) {
        std::string& group = registers_[file];
        if (!group.empty()) return group;
        const std::string pointer = program_.add_item("USAGE POINTER");
        group = program_.add_item(
            "BASED. 03 VMS--STS PIC S9(9) COMP. 03 VMS--STV PIC S9(9) COMP. 03 VMS--FILENAME PIC X(255)");
        for (const char* name : {"VMS--STS", "VMS--STV"})
            program_.items.push_back({3, {name, group}, "S9(9)", Usage::binary});
        append(
            program_.first_statements,
            tokens_of(
                fmt::format("CALL STATIC 'vms_registers_of' USING {0} RETURNING {1} END-CALL SET ADDRESS OF {2} TO {1}",
                            file.empty() ? "OMITTED" : file, pointer, group),
                where));
        return group;
    }

    Tokens with_registers(const Tokens& tokens) {
        Tokens output;
        for (TokenStream stream(tokens); !stream.at_end();) {
            const Token token = stream.take();
            std::string file;
            if (token.is_any({"RMS-STS", "RMS-STV", "RMS-FILENAME"})) {
                const bool is_qualified = stream.take("OF") || stream.take("IN");
                if (!is_qualified && program_.files.size() != 1) token.refuse(token.text + " needs the name of a file");
                file = is_qualified ? stream.take().text : program_.files.begin()->first;
                if (file_named(file) == nullptr && !program_.is_contained) token.refuse(file + " is not a file");
            } else if (!token.is_any({"RMS-CURRENT-STS", "RMS-CURRENT-STV", "RMS-CURRENT-FILENAME"})) {
                output.push_back(token);
                continue;
            }
            append(output, tokens_of(fmt::format("VMS-{} OF {}", token.text.substr(token.text.rfind('-')),
                                                 registers_of(file, token.where)),
                                     token.where));
        }
        return output;
    }

    Program& program_;
    std::map<std::string, std::string> registers_;
    /// Each sort file, with each that it is USING or GIVING.
    std::vector<std::pair<FileDescription*, FileDescription*>> sorted_;
};

}  // namespace

void translate_file_use(Program& program) { FileUse(program).translate(); }

}  // namespace vms::cc::cobol
