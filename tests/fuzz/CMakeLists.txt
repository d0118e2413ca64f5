# Each suite gives its properties seeded input. `./dev fuzz` builds a fuzzer for it, which gives them libFuzzer's.
# Only SOURCES are compiled again, by Clang with sanitizers. The libraries hold them too, in one object for
# each folder, so the linker is told to take the first of two definitions.
function(vms_add_fuzzer target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" SUITE "SOURCES;LIBRARIES;FLAGS")
  set(clang clang++ -std=c++20 -O1 -g1 -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
  set(objects)
  foreach(source IN LISTS arg_SOURCES ITEMS ${CMAKE_CURRENT_SOURCE_DIR}/properties.cpp
                                            ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/driver/entry.cpp)
    cmake_path(GET source STEM name)
    set(object ${CMAKE_CURRENT_BINARY_DIR}/${name}.o)
    list(APPEND objects ${object})
    add_custom_command(
      OUTPUT ${object}
      COMMAND ${clang} "-I$<JOIN:$<TARGET_PROPERTY:${arg_SUITE},INCLUDE_DIRECTORIES>,;-I>" -DMSGPACK_NO_BOOST
              -DVMS_POINTER_BITS=64 -MD -MF ${object}.d -c ${source} -o ${object}
      DEPENDS ${source} vms_generated
      DEPFILE ${object}.d
      COMMAND_EXPAND_LISTS VERBATIM)
  endforeach()

  get_property(archives GLOBAL PROPERTY VMS_ARCHIVES)
  list(APPEND arg_LIBRARIES ${archives})
  list(TRANSFORM arg_LIBRARIES REPLACE ".+" "$<TARGET_FILE:\\0>" OUTPUT_VARIABLE library_files)
  add_custom_command(
    OUTPUT ${PROJECT_BINARY_DIR}/suites/${target}
    COMMAND ${clang} ${objects} -Wl,--start-group ${library_files} -Wl,--end-group ${arg_FLAGS} -lfmt -Wl,--gc-sections
            -Wl,--allow-multiple-definition -Wl,-rpath,${CMAKE_LIBRARY_OUTPUT_DIRECTORY} -o ${PROJECT_BINARY_DIR}/suites/${target}
    DEPENDS ${objects} ${arg_LIBRARIES}
    VERBATIM)
  add_custom_target(${target} DEPENDS ${PROJECT_BINARY_DIR}/suites/${target})
endfunction()

vms_add_suite(vms_dcl_commands)

file(GLOB instrumented CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/tools/dcl/language/*.cpp)
foreach(name messages/fao files/file_search files/spec_expansion files/spec_syntax text/text time/time_text)
  list(APPEND instrumented ${PROJECT_SOURCE_DIR}/compat/lib/base/${name}.cpp)
endforeach()
vms_add_fuzzer(fuzzer SUITE fuzz_tests SOURCES ${instrumented} ${PROJECT_SOURCE_DIR}/tools/dcl/lexicals/strings.cpp
               LIBRARIES vms)

add_subdirectory(requests)
