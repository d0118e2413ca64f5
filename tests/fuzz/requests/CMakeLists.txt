set(model ${PROJECT_SOURCE_DIR}/tests/queues/model.cpp)
vms_add_suite(vms_model jobctl_parts)
target_sources(requests_tests PRIVATE ../properties_test.cpp ${model})

file(GLOB_RECURSE instrumented CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/jobctl/queues/*.cpp)
foreach(name base/instance/queue_names entries/layouts sys/queues/job_request_reader sys/queues/query_call wire/codec
             wire/zmtp)
  list(APPEND instrumented ${PROJECT_SOURCE_DIR}/compat/lib/${name}.cpp)
endforeach()
vms_add_fuzzer(request_fuzzer SUITE requests_tests SOURCES ${instrumented} ${model}
               LIBRARIES vms_test_support FLAGS -lcppunit)
