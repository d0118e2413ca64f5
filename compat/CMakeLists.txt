set(generated ${PROJECT_BINARY_DIR}/generated)
file(GLOB_RECURSE generator_inputs CONFIGURE_DEPENDS starlet/tables/*.def starlet/generator/*.py)
file(GLOB_RECURSE routine_headers RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/starlet/tables starlet/tables/routines/*.def)
list(TRANSFORM routine_headers REPLACE "(.*)def$" "${generated}/\\1h")
list(TRANSFORM routine_headers REPLACE ".*/routines/([a-z]+)(/[a-z_]+)?.h$" "${generated}/entries/\\1.cpp" OUTPUT_VARIABLE entry_sources)
list(REMOVE_DUPLICATES entry_sources)
add_custom_command(
  OUTPUT ${generated}/stamp
  BYPRODUCTS ${routine_headers} ${entry_sources} ${generated}/exports.map
             ${generated}/routine_rows.inc ${generated}/condition_rows.inc ${generated}/facility_rows.inc
             ${generated}/constant_rows.inc ${generated}/field_rows.inc ${generated}/module_rows.inc
             ${generated}/rms_blocks.h ${generated}/trace_names.inc
  COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/starlet/generator/generate.py sources ${generated}
  COMMAND ${CMAKE_COMMAND} -E touch ${generated}/stamp
  DEPENDS ${generator_inputs}
  COMMENT "Generating sources from the definition tables")
add_custom_target(vms_generated DEPENDS ${generated}/stamp)

add_library(vms_starlet INTERFACE)
target_include_directories(vms_starlet INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/starlet>
                                                 $<INSTALL_INTERFACE:include/vmscompat>)
set_target_properties(vms_starlet PROPERTIES EXPORT_NAME headers)

# What every folder has.
add_library(vms_defaults INTERFACE)
add_dependencies(vms_defaults vms_generated)
target_include_directories(vms_defaults INTERFACE lib ${PROJECT_BINARY_DIR})
target_link_libraries(vms_defaults INTERFACE vms_starlet fmt::fmt)

vms_add_precompiled_header(vms_headers ${PROJECT_SOURCE_DIR}/cmake/common_headers.h)
# A header that was precompiled at -O2 serves -O1 too, but only up to GCC 12. A parent project may not optimise at all.
if(NOT PROJECT_IS_TOP_LEVEL OR (CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13))
  vms_add_precompiled_header(vms_light_headers ${PROJECT_SOURCE_DIR}/cmake/common_headers.h)
  target_compile_options(vms_light_headers PRIVATE ${vms_light_optimisation})
endif()

vms_add_folders(lib)

# Only the entry points and the layouts of the caller's memory differ between the two data models.
function(vms_add_model library bits)
  add_library(${library}_model INTERFACE)
  target_sources(${library}_model INTERFACE $<TARGET_OBJECTS:vms_entries_${bits}> $<TARGET_OBJECTS:vms_sys_rms_${bits}>)
  target_link_libraries(${library}_model INTERFACE vms_entries_${bits})

  add_library(${library} SHARED)
  target_link_libraries(${library} PRIVATE ${library}_model PUBLIC vms_starlet)
  # Its threads and signal handlers cannot be taken back, so it is never unloaded.
  target_link_options(${library} PRIVATE LINKER:--version-script=${generated}/exports.map LINKER:-z,defs,-z,nodelete)
  set_target_properties(${library} PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION 1
                                              LINK_DEPENDS ${generated}/exports.map)
endfunction()

vms_add_model(vms 64)
vms_add_model(vms32 32)

# The run-time libraries of the VMS model's languages, and the `main` that the drivers link into each program.
target_link_libraries(vms32 PRIVATE vms_crtl vms_fortran vms_cobol)
add_library(vms32_start STATIC lib/crtl/start/main.c)
set_target_properties(vms32_start PROPERTIES ARCHIVE_OUTPUT_DIRECTORY ${CMAKE_LIBRARY_OUTPUT_DIRECTORY})

# The build tree is laid out as an installation is, so that vmscc finds the headers in the same way.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include)
file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/starlet ${PROJECT_BINARY_DIR}/include/vmscompat SYMBOLIC)
