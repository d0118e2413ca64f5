pkg_check_modules(cppunit REQUIRED IMPORTED_TARGET cppunit)

# Tests are not worth optimising, and compile in half the time without it.
add_compile_options(-O0)
vms_add_precompiled_header(vms_test_headers ${CMAKE_CURRENT_SOURCE_DIR}/support/common_headers.h)

function(vms_add_test_library target)
  add_library(${target} STATIC ${ARGN})
  vms_compile_quickly(${target} vms_test_headers)
endfunction()

vms_targets_of(base base)
file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
vms_add_test_library(vms_test_support ${support_sources})
target_include_directories(vms_test_support PUBLIC .)
target_compile_definitions(vms_test_support PRIVATE VMS_SOURCE_DIRECTORY="${PROJECT_SOURCE_DIR}")
target_link_libraries(vms_test_support PUBLIC ${base} PkgConfig::cppunit)

add_library(jobctl_parts INTERFACE)
target_link_libraries(jobctl_parts INTERFACE vms_cluster)

# A test that can do nothing here says so, and exits with this.
set(skip_code 77)

# Makes a suite of the *_test.cpp files in the current folder and under it, linked with the given libraries.
# Link vms_model to reach the library's insides, or vms to use it as a program does.
function(vms_add_suite)
  cmake_path(GET CMAKE_CURRENT_SOURCE_DIR FILENAME name)
  file(GLOB_RECURSE tests CONFIGURE_DEPENDS *_test.cpp)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  list(APPEND sources ${tests})
  list(REMOVE_DUPLICATES sources)
  add_executable(${name}_tests ${sources})
  vms_compile_quickly(${name}_tests vms_test_headers)
  target_link_libraries(${name}_tests PRIVATE vms_test_support ${ARGN})
  set_target_properties(${name}_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/suites)
  add_test(NAME ${name} COMMAND ${name}_tests)
  set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE ${skip_code})
endfunction()

# The reference values and the conformance kits are no part of the project, so their tests run only where they lie
# beside it. The further arguments are those of Python.
set(reference ${PROJECT_SOURCE_DIR}/../shared)
function(vms_add_reference_test name)
  add_test(NAME ${name} COMMAND ${PROJECT_SOURCE_DIR}/tests/with_reference.sh ${name} ${reference}
                                ${Python3_EXECUTABLE} -B ${ARGN})
  set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE ${skip_code})
endfunction()

# Builds a program with vmscc. Further arguments are its options.
function(vms_add_legacy_program target output source)
  cmake_path(ABSOLUTE_PATH source)
  add_custom_command(
    OUTPUT ${output}
    COMMAND vmscc -O -g ${ARGN} -o ${output} ${source}
    DEPENDS ${source} vmscc vms32_start)
  add_custom_target(${target} DEPENDS ${output})
endfunction()

file(GLOB lists CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(list IN LISTS lists)
  cmake_path(GET list PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()

set(run_services ${reference}/conformance/run-services --bin ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
vms_add_reference_test(conformance_services ${run_services} ${reference}/conformance/services.cases)
vms_add_reference_test(conformance_services_native ${run_services} --cc-flags --native
                       ${reference}/conformance/services.cases)

# The cases that mount, or act as other users, have tests of our own, which skip where they may not.
foreach(subject files jobs)
  file(GLOB all_cases CONFIGURE_DEPENDS ${reference}/conformance/cases/${subject}/*.case)
  set(cases)
  foreach(case IN LISTS all_cases)
    file(STRINGS ${case} privileged REGEX "unshare|cgroup|setpriv|runuser|--system|[Nn]eeds root")
    if(NOT privileged)
      list(APPEND cases ${case})
    endif()
  endforeach()
  add_test(NAME conformance_${subject}
           COMMAND ${PROJECT_SOURCE_DIR}/tests/with_reference.sh conformance_${subject} ${reference}
                   ${reference}/conformance/run-cases -v ${CMAKE_RUNTIME_OUTPUT_DIRECTORY} ${cases})
  set_tests_properties(conformance_${subject} PROPERTIES SKIP_RETURN_CODE ${skip_code})
endforeach()
