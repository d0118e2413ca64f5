# The suite gives the properties seeded input. `./dev fuzz` builds the target `fuzzer`, which gives them libFuzzer's.
vms_add_suite(vms_dcl)

# Only the parsers are compiled again, by Clang with sanitizers. Their objects take the place of the libraries' own.
file(GLOB instrumented CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/tools/dcl/language/*.cpp)
foreach(name fao file_search spec_expansion spec_syntax text time_text)
  list(APPEND instrumented ${PROJECT_SOURCE_DIR}/compat/lib/base/${name}.cpp)
endforeach()
list(APPEND instrumented ${PROJECT_SOURCE_DIR}/tools/dcl/lexicals/strings.cpp ${CMAKE_CURRENT_SOURCE_DIR}/properties.cpp
     ${CMAKE_CURRENT_SOURCE_DIR}/driver/entry.cpp)

set(clang clang++ -std=c++20 -O1 -g -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
set(objects)
foreach(source IN LISTS instrumented)
  cmake_path(GET source STEM name)
  list(APPEND objects ${CMAKE_CURRENT_BINARY_DIR}/${name}.o)
  add_custom_command(
    OUTPUT ${name}.o
    COMMAND ${clang} "-I$<JOIN:$<TARGET_PROPERTY:fuzz_tests,INCLUDE_DIRECTORIES>,;-I>" -MD -MF ${name}.d -c ${source}
            -o ${CMAKE_CURRENT_BINARY_DIR}/${name}.o
    DEPENDS ${source} vms_generated
    DEPFILE ${name}.d
    COMMAND_EXPAND_LISTS VERBATIM)
endforeach()

set(libraries vms_dcl vms_tools vms_wire vms_base vms)
list(TRANSFORM libraries REPLACE ".+" "$<TARGET_FILE:\\0>" OUTPUT_VARIABLE library_files)
add_custom_command(
  OUTPUT ${PROJECT_BINARY_DIR}/suites/fuzzer
  COMMAND ${clang} ${objects} ${library_files} -lfmt -ledit -lzmq -Wl,-rpath,${CMAKE_LIBRARY_OUTPUT_DIRECTORY}
          -o ${PROJECT_BINARY_DIR}/suites/fuzzer
  DEPENDS ${objects} ${libraries}
  VERBATIM)
add_custom_target(fuzzer DEPENDS ${PROJECT_BINARY_DIR}/suites/fuzzer)
