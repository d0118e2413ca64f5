vms_add_test_library(cluster_rig rig/relay.cpp rig/cluster.cpp)
target_link_libraries(cluster_rig PUBLIC vms_test_client)

vms_add_suite(cluster_rig)
set_tests_properties(cluster PROPERTIES LABELS cluster COST 300)
