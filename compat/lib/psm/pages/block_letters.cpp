#include "psm/pages/block_letters.h"

#include <array>

#include "base/text/text.h"

namespace vms::symbiont {
namespace {

constexpr std::size_t glyph_width = 5;
constexpr std::size_t pitch = glyph_width + 1;

struct Sheet {
    std::string_view characters;
    std::array<std::string_view, block_letter_height> rows;
};

constexpr std::array<Sheet, 3> sheets{{
    {"ABCDEFGHIJKLMN",
     {".###. ####. .#### ####. ##### ##### .#### #...# ##### ..### #...# #.... #...# #...#",
      "#...# #...# #.... #...# #.... #.... #.... #...# ..#.. ....# #..#. #.... ##.## ##..#",
      "#...# #...# #.... #...# #.... #.... #.... #...# ..#.. ....# #.#.. #.... #.#.# ##..#",
      "##### ####. #.... #...# ####. ####. #..## ##### ..#.. ....# ###.. #.... #.#.# #.#.#",
      "#...# #...# #.... #...# #.... #.... #...# #...# ..#.. ....# #..#. #.... #...# #..##",
      "#...# #...# #.... #...# #.... #.... #...# #...# ..#.. #...# #...# #.... #...# #..##",
      "#...# ####. .#### ####. ##### #.... .#### #...# ##### .###. #...# ##### #...# #...#"}},
    {"OPQRSTUVWXYZ$_",
     {".###. ####. .###. ####. .#### ##### #...# #...# #...# #...# #...# ##### ..#.. .....",
      "#...# #...# #...# #...# #.... ..#.. #...# #...# #...# #...# #...# ....# .#### .....",
      "#...# #...# #...# #...# #.... ..#.. #...# #...# #...# .#.#. .#.#. ...#. #.#.. .....",
      "#...# ####. #...# ####. .###. ..#.. #...# #...# #.#.# ..#.. ..#.. ..#.. .###. .....",
      "#...# #.... #.#.# #..#. ....# ..#.. #...# .#.#. #.#.# .#.#. ..#.. .#... ..#.# .....",
      "#...# #.... #..#. #...# ....# ..#.. #...# .#.#. ##.## #...# ..#.. #.... ####. .....",
      ".###. #.... .##.# #...# ####. ..#.. .###. ..#.. #...# #...# ..#.. ##### ..#.. #####"}},
    {"0123456789-.;?",
     {".###. ..#.. ####. ####. #..#. ##### .###. ##### .###. .###. ..... ..... ..... .###.",
      "#...# ###.. ....# ....# #..#. #.... #.... ....# #...# #...# ..... ..... .##.. #...#",
      "#..## ..#.. ....# ....# #..#. #.... #.... ...#. #...# #...# ..... ..... .##.. ....#",
      "#.#.# ..#.. .###. .###. ##### ####. ####. ...#. .###. .#### ##### ..... ..... ..##.",
      "##..# ..#.. #.... ....# ...#. ....# #...# ..#.. #...# ....# ..... ..... .##.. ..#..",
      "#...# ..#.. #.... ....# ...#. ....# #...# ..#.. #...# ....# ..... .##.. .##.. .....",
      ".###. ##### ##### ####. ...#. ####. .###. ..#.. .###. .###. ..... .##.. #.... ..#.."}},
}};

std::string_view glyph_row(char character, std::size_t row) {
    if (character == ' ') return ".....";
    for (const Sheet& sheet : sheets) {
        const std::size_t index = sheet.characters.find(character);
        if (index != std::string_view::npos) return sheet.rows[row].substr(index * pitch, glyph_width);
    }
    return glyph_row('?', row);
}

}  // namespace

std::vector<std::string> block_letters(std::string_view text, std::size_t width) {
    const std::size_t scale = text.size() * pitch * 2 <= width ? 2 : 1;
    std::vector<std::string> rows(block_letter_height);
    for (const char character : to_upper(text.substr(0, (width + 1) / pitch))) {
        const char ink = is_name_character(character) && character != '_' ? character : '#';
        for (std::size_t row = 0; row < rows.size(); ++row) {
            if (!rows[row].empty()) rows[row].append(scale, ' ');
            for (const char dot : glyph_row(character, row)) rows[row].append(scale, dot == '#' ? ink : ' ');
        }
    }
    return rows;
}

}  // namespace vms::symbiont
