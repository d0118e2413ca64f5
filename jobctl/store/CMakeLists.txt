vms_folder(USES base queues/model wire LINKS SQLite::SQLite3)
target_include_directories(${target} SYSTEM PRIVATE ${libpq_INCLUDE_DIRS})
