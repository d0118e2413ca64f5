#pragma once

#include <string>
#include <vector>

// Linux cannot find a file by its number without privilege. So the instance keeps notes of the directories worth
// searching: one file for each, in `places`, that holds the path. Format 1 is the 1 in a note's name.

namespace vms {

/// Why a directory is noted. The letter starts the name of the note.
enum class PlaceKind : char {
    identified = 'i',  ///< A program was given the identification of a file in it.
    renamed_into = 'r',
    renamed_tree = 't',  ///< It was renamed itself, with all that is under it.
};

struct NotedPlace {
    std::string directory;
    PlaceKind kind;
};

/// The path ends with a slash. A note that cannot be made is left out.
void note_place(const std::string& directory, PlaceKind kind);

/// Those that the caller may read, the latest first.
std::vector<NotedPlace> noted_places();

}  // namespace vms
