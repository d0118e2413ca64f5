#include <algorithm>
#include <array>
#include <random>

#include "base/linux/io.h"
#include "base/text/text.h"
#include "files/application_disk.h"
#include "files/directory_model.h"
#include "support/c_programs.h"

namespace vms::test {
namespace {

using Model = DirectoryModel;

/// Does one step through the C library or through RMS: `C CREATE name text`, `RMS RENAME old new`.
const std::string step_program = c_prelude + R"(#include rms
static struct FAB *fab(char *name) {
    struct FAB *block = malloc(sizeof *block);
    *block = cc$rms_fab; block->fab$l_fna = name; block->fab$b_fns = strlen(name); block->fab$b_rat = FAB$M_CR;
    return block;
}
int main(int count, char **words) {
    int by_c = toupper(*words[1]) == 'C';
    struct RAB rab = cc$rms_rab;
    FILE *file;
    switch (toupper(*words[2])) {
    case 'C':
        if (by_c) { if (file = fopen(words[3], "w")) fprintf(file, "%s\n", words[4]); break; }
        rab.rab$l_fab = fab(words[3]); rab.rab$l_rbf = words[4]; rab.rab$w_rsz = strlen(words[4]);
        if (sys$create(rab.rab$l_fab) & 1) { OK(sys$connect(&rab)); OK(sys$put(&rab)); OK(sys$close(rab.rab$l_fab)); }
        break;
    case 'D': by_c ? remove(words[3]) : sys$erase(fab(words[3])); break;
    case 'R': by_c ? rename(words[3], words[4]) : sys$rename(fab(words[3]), 0, 0, fab(words[4])); break;
    case 'S': { struct dsc$descriptor_s text = {strlen(words[3]), 0, 0, words[3]}; sys$setddir(&text, 0, 0); }
    }
    return 1;
})";

const std::string model_procedure_start = R"($ SET MESSAGE/NOFACILITY/NOSEVERITY/NOIDENTIFICATION/NOTEXT
$ STEP := $SYS$LOGIN:PROGRAM
$ CREATE/DIRECTORY [A.B]
$ CREATE/DIRECTORY/VERSION_LIMIT=3 [FEW]
$ LIST: SUBROUTINE
$ NEXT: NAME = F$SEARCH("APP:[000000...]%.DAT;*")
$ IF NAME .EQS. "" THEN EXIT
$ OPEN F 'NAME'
$ READ F LINE
$ CLOSE F
$ SAY F$EDIT(NAME, "UPCASE"), " ", LINE
$ GOTO NEXT
$ ENDSUBROUTINE
)";

/// Chooses steps at random, does each to the model, and writes the command that does it to the disk.
class Scenario {
public:
    explicit Scenario(unsigned seed) : random_(seed) {}

    [[nodiscard]] const Model& model() const { return model_; }

    std::string next_command() {
        switch (below(12)) {
            case 0: return set_default();
            case 1: return purge();
            case 2:
            case 3: return erase();
            case 4:
            case 5: return copy();
            case 6:
            case 7: return rename();
            default: return create();
        }
    }

private:
    int below(std::size_t count) { return static_cast<int>(random_() % count); }
    Model::Path any_directory() { return below(2) == 0 ? here_ : directories_[below(directories_.size())]; }
    Model::Name any_file() { return {any_directory(), below(3) == 0 ? "X.DAT" : "Y.DAT"}; }
    int any_new_number() { return below(3) == 0 ? below(9) + 1 : 0; }
    Model::Version any_version() { return std::array{0, 0, -1, Model::oldest, below(6) + 1}.at(below(5)); }
    std::string by_program(const std::string& words) { return (below(2) == 0 ? "STEP C " : "STEP RMS ") + words; }

    static std::string text_of(Model::Version version) {
        return version == Model::oldest ? ";-0" : fmt::format(";{}", version);
    }

    std::string any_spelling(const Model::Path& directory) {
        if (below(2) == 0) return (below(2) == 0 ? "APP:" : "") + Model::absolute(directory);
        const auto [left, entered] = std::ranges::mismatch(here_, directory);
        std::string text(here_.end() - left, '-');
        for (auto name = entered; name != directory.end(); ++name) text += '.' + *name;
        return '[' + text + ']';
    }

    /// `implied` is the directory that it has if none is written.
    std::string any_spelling(const Model::Name& file, const Model::Path& implied) {
        return (file.directory == implied && below(3) != 0 ? "" : any_spelling(file.directory)) + file.name;
    }

    std::string set_default() {
        const Model::Path directory = directories_[below(directories_.size())];
        const std::string text = any_spelling(directory);
        here_ = directory;
        return below(2) == 0 ? "SET DEFAULT " + text : "STEP RMS SETDDIR " + text;
    }

    std::string create() {
        const Model::Name file = any_file();
        const int number = any_new_number();
        const std::string text = std::to_string(++files_made_);
        model_.create(file, number, text);
        const std::string name = any_spelling(file, here_) + (number == 0 ? "" : text_of(number));
        return below(2) == 0
                   ? by_program(fmt::format("CREATE {} {}", name, text))
                   : fmt::format("OPEN/WRITE F {}\n$ IF $STATUS THEN WRITE F {}\n$ CLOSE/NOLOG F", name, text);
    }

    std::string erase() {
        const Model::Name file = any_file();
        const std::string name = any_spelling(file, here_);
        if (below(8) == 0) {
            for (const int number : model_.numbers_of(file)) model_.take(file, number);
            return "DELETE " + name + ";*";
        }
        const Model::Version version = any_version();
        if (const std::optional<int> number = model_.find(file, version)) model_.take(file, *number);
        const std::string command = "DELETE " + name + text_of(version);
        return below(2) == 0 ? command : by_program(command);
    }

    std::string purge() {
        const Model::Name file = any_file();
        const std::size_t keep = below(2) + 1;
        while (model_.numbers_of(file).size() > keep) model_.take(file, model_.numbers_of(file).back());
        return fmt::format("PURGE/KEEP={} {}", keep, any_spelling(file, here_));
    }

    std::string copy() {
        const Model::Name from = any_file();
        const Model::Version version = any_version();
        const bool keeps_name = below(2) == 0;
        const Model::Name to = keeps_name ? Model::Name{any_directory(), from.name} : any_file();
        int new_number = keeps_name ? 0 : any_new_number();
        const std::string output = keeps_name ? any_spelling(to.directory)
                                              : any_spelling(to, here_) + (new_number == 0 ? "" : text_of(new_number));
        if (const std::optional<int> number = model_.find(from, version)) {
            if (keeps_name && *number > model_.find(to, 0).value_or(0)) new_number = *number;
            model_.create(to, new_number, std::string(model_.text_of(from, *number)));
        }
        return fmt::format("COPY {}{} {}", any_spelling(from, here_), text_of(version), output);
    }

    std::string rename() {
        const Model::Name from = any_file();
        const Model::Name to = any_file();
        const std::string input = any_spelling(from, here_);
        if (below(5) == 0) {
            const std::vector<int> numbers = model_.numbers_of(from);
            for (auto number = numbers.rbegin(); number != numbers.rend(); ++number)
                model_.rename(from, *number, to, *number);
            return fmt::format("RENAME {};* {}", input, any_spelling(to, from.directory));
        }
        const Model::Version version = any_version();
        const int new_number = any_new_number();
        if (const std::optional<int> number = model_.find(from, version)) model_.rename(from, *number, to, new_number);
        // $RENAME alone takes nothing from the old name.
        const std::string verb = std::array{"RENAME", "STEP C RENAME", "STEP RMS RENAME"}.at(below(3));
        const std::string output = any_spelling(to, verb == "STEP RMS RENAME" ? here_ : from.directory);
        return fmt::format("{} {}{} {}{}", verb, input, text_of(version), output,
                           new_number == 0 ? "" : text_of(new_number));
    }

    std::mt19937 random_;
    const std::vector<Model::Path> directories_{{}, {"A"}, {"A", "B"}, {"FEW"}, {"A", "MISSING"}};
    Model model_{{{{}, 0}, {{"A"}, 0}, {{"A", "B"}, 0}, {{"FEW"}, 3}}};
    Model::Path here_;
    int files_made_ = 0;
};

/// Set VMS_TEST_SEEDS to try more.
TEST(dclRmsAndCAgreeWithAModelOfOpenVmsDirectories) {
    build_c(step_program);
    const std::string asked = environment_value("VMS_TEST_SEEDS");
    for (int seed = 0; seed < (asked.empty() ? 6 : std::stoi(asked)); ++seed) {
        std::filesystem::remove_all("disk");
        lay_out({"A/"});
        // A large directory is read through its summary.
        for (int number = 0; seed % 3 == 2 && number < 1500; ++number)
            write_file(fmt::format("disk/A/Filler_{:06}.Txt", number), "");
        Scenario scenario(seed);
        std::string procedure = model_procedure_start;
        std::vector<std::string> expected;
        for (int step = 0; step < 200; ++step) {
            const std::string command = scenario.next_command();
            procedure += "$ " + command + "\n$ CALL LIST\n$ SAY \"|\"\n";
            expected.push_back(fmt::format("seed {}, step {}: {}\n", seed, step, command));
            expected.push_back(scenario.model().listing());
        }
        const std::vector<std::string> found = split(printed_on_disk(procedure), '|');
        for (std::size_t step = 0; step < expected.size() / 2; ++step) {
            CHECK_EQUAL(expected[2 * step] + expected[2 * step + 1],
                        expected[2 * step] + found.at(step).substr(step == 0 ? 0 : 1));
        }
    }
}

}  // namespace
}  // namespace vms::test
