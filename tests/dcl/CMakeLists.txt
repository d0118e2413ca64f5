vms_add_suite(vms_dcl_commands vms_test_client)

file(GLOB transcripts CONFIGURE_DEPENDS ${reference}/conformance/commands/*.transcript)
vms_add_reference_test(conformance_commands ${reference}/conformance/run-transcripts
                       --bin ${CMAKE_RUNTIME_OUTPUT_DIRECTORY} ${transcripts})
