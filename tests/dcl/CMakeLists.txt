vms_add_suite(vms_dcl vms_test_client)

set(kit ${PROJECT_SOURCE_DIR}/../shared/conformance)
if(EXISTS ${kit})
  file(GLOB transcripts CONFIGURE_DEPENDS ${kit}/commands/*.transcript)
  add_test(NAME conformance_commands
           COMMAND Python3::Interpreter -B ${kit}/run-transcripts --bin ${CMAKE_RUNTIME_OUTPUT_DIRECTORY} ${transcripts})
endif()
